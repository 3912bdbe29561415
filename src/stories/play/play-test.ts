import type { StoryContext } from '@storybook/vue3-vite';
import { within } from 'storybook/test';
import { nextTick } from 'vue';
import { schemeOf } from '../addon/toolbar.ts';
import { isMotionReduced } from '../shared/reduced-motion.ts';
import { holdEffects } from './clock.ts';

type Context<Args> = Pick<
  StoryContext<Args>,
  'abortSignal' | 'args' | 'canvasElement' | 'globals' | 'tags' | 'userEvent'
>;

export interface PlayContext<Args> extends Pick<Context<Args>, 'args' | 'userEvent'> {
  /** The stage's scroller; on a page, the page. */
  scene: HTMLElement;
  canvas: ReturnType<typeof within>;
  /** The first element in the scene that matches. */
  one: (selector: string) => HTMLElement;
  all: (selector: string) => HTMLElement[];
}

/**
 * Makes a play function that starts from a fresh scene, with every effect held at its first frame.
 * The test moves the clock itself, so the speed of the machine doesn't matter.
 */
export function playTest<Args>(
  test: (context: PlayContext<Args>) => Promise<void>,
): (context: Context<Args>) => Promise<void> {
  return async ({ abortSignal, args, canvasElement, globals, tags, userEvent }) => {
    // These tests are about motion, which a reader may have turned off.
    if (isMotionReduced()) return;
    // The addon's tests read the tokens from the page. The others state the default values.
    if (schemeOf(globals) && !tags.includes('motion-manual')) return;

    // A font that arrives later would move what a test has measured.
    canvasElement.getBoundingClientRect();
    await document.fonts.ready;

    const release = holdEffects(document.body);
    abortSignal.addEventListener('abort', release);
    try {
      canvasElement.querySelector('.stage')?.dispatchEvent(new Event('start-over'));
      await nextTick();

      const scene = canvasElement.querySelector<HTMLElement>('.stage > .scene') ?? canvasElement;
      const all = (selector: string): HTMLElement[] => [
        ...scene.querySelectorAll<HTMLElement>(selector),
      ];
      const one = (selector: string): HTMLElement => {
        const [el] = all(selector);
        if (!el) throw new Error(`Nothing in the scene matches ${selector}.`);
        return el;
      };
      await test({ args, userEvent, scene, canvas: within(scene), one, all });
    } finally {
      release();
    }
  };
}
