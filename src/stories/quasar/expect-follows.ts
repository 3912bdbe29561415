import { expect } from 'storybook/test';
import { findPart } from '../../quasar/index.ts';
import { timingOf, type Run } from '../play/clock.ts';
import { eventually } from '../play/expectations.ts';
import { isSameEasing } from '../shared/easing-curve.ts';
import { toCurve, toMs } from '../shared/page-tokens.ts';
import { isLeftAlone, partNamed } from './parts.ts';
import { afterPopupTimer } from './popup-timer.ts';
import { motionsOf, type Motion, type Way } from './timings.ts';
import { targetOf, onAnimationsStart } from './animation-starts.ts';

type Expected = Partial<Pick<Run, 'duration' | 'easing'>>;

/** It probes the page, and so must not run in `eventually`, which would be woken by that. */
const toExpected = ({ duration, easing }: Motion): Expected => ({
  duration: duration === undefined ? undefined : toMs(duration),
  easing: easing && toCurve(easing),
});

const matches = (run: Run, { duration = run.duration, easing }: Expected): boolean =>
  Math.abs(run.duration - duration) < 1 &&
  (!easing || !run.easing || isSameEasing(run.easing, easing));

/** Does something, and checks that each of these parts then moves by the time and curve of its tokens. */
export async function expectFollows(
  names: string[],
  act: () => unknown,
  way: Way = 'enter',
): Promise<void> {
  const played: { part?: string; run: Run; animation: Animation }[] = [];
  const stop = onAnimationsStart((animations) => {
    for (const animation of animations) {
      const part = findPart(targetOf(animation)!, animation)?.name;
      played.push({ part, run: timingOf(animation), animation });
    }
  });

  try {
    if (way === 'leave' && names.some((name) => partNamed(name).preset)) await afterPopupTimer();
    await act();
    for (const part of names.map(partNamed).filter((each) => !isLeftAlone(each))) {
      const motions = motionsOf(part, way);
      const expected = motions.map(toExpected);
      // A browser starts no transition that takes no time.
      if (expected.some(({ duration }) => duration === 0)) continue;
      const wanted = motions.map(({ duration, easing }) => `${duration}, ${easing}`).join(' or ');
      await eventually(() => {
        const runs = played.filter((each) => each.part === part.name).map(({ run }) => run);
        const found = runs.map(({ duration, easing }) => `${duration}ms ${easing}`).join('; ');
        return expect(
          runs.some((run) => expected.some((each) => matches(run, each))),
          `${part.name} moves by ${wanted} (it played ${found || 'nothing'})`,
        ).toBe(true);
      });
    }
  } finally {
    stop();
  }
  // The Motion panel lists only what has had a frame.
  await new Promise(requestAnimationFrame);
  // A transition that is turned round in mid-run takes only a part of its time.
  for (const { animation } of played) {
    const isEndless = animation.effect?.getTiming().iterations === Infinity;
    if (animation.playState === 'running' && !isEndless) animation.finish();
  }
  // Quasar hears of their end in the next frame.
  await new Promise(requestAnimationFrame);
}
