import type { AnimateState } from 'quasar-app-extension-animate';
import { expect, waitFor } from 'storybook/test';
import { seekShare, skipToEnd } from './clock.ts';
import { atRest, poseOf } from './pose.ts';

export const stateOf = (el: Element): string | null => el.getAttribute('data-animate-state');

/** Polls, with patience for a busy machine. */
export async function eventually(check: () => unknown): Promise<void> {
  await waitFor(check, { timeout: 15_000, interval: 20, onTimeout: (error) => error });
}

export async function expectState(el: Element, state: AnimateState): Promise<void> {
  await eventually(() => expect(stateOf(el)).toBe(state));
}

/** Resolves once the browser has told its observers where the element is, and a frame has passed. */
export async function observersSettled(el: Element): Promise<void> {
  await new Promise<void>((resolve) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect();
      resolve();
    });
    observer.observe(el);
  });
  await new Promise(requestAnimationFrame);
}

/** The longest that the runtime may put off a start during a fast scroll, with room to spare. */
const batchTime = 150;

/** Checks that the element is hidden, and that its trigger has had its chance and has not fired. */
export async function expectWaiting(el: Element): Promise<void> {
  await observersSettled(el);
  await document.documentElement.animate(null, batchTime).finished;
  await expect([stateOf(el), poseOf(el).opacity]).toEqual(['waiting', '0']);
}

export async function expectShown(el: Element): Promise<void> {
  await eventually(() => expect(poseOf(el)).toEqual(atRest));
}

/** Checks that a held effect is somewhere between its two ends in mid-run. */
export async function expectUnderWay(el: Element): Promise<void> {
  const poseAt = (share: number): string => {
    seekShare(el, share);
    return JSON.stringify(poseOf(el));
  };
  const ends = [poseAt(0), poseAt(0.9999), JSON.stringify(atRest)];
  // Not a half: that is where an effect that swings passes through its rest.
  await expect(ends).not.toContain(poseAt(0.37));
}

export async function finish(el: Element, state: AnimateState = 'done'): Promise<void> {
  skipToEnd(el);
  await expectState(el, state);
}

/** Follows an entrance from its trigger, through its middle, to its end. */
export async function expectEntrance(el: Element): Promise<void> {
  await expectState(el, 'running');
  await expectUnderWay(el);
  await finish(el);
  await expectShown(el);
}

/** Runs each element's entrance to its end as it starts, in whatever order, until all are shown. */
export async function expectAllEnter(elements: Element[]): Promise<void> {
  await expect(elements.length).toBeGreaterThan(0);
  await eventually(() => {
    elements.forEach(skipToEnd);
    return expect(elements.map(stateOf)).toEqual(elements.map(() => 'done'));
  });
  await expect(elements.map(poseOf)).toEqual(elements.map(() => atRest));
}
