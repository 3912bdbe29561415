import type { StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { h } from 'vue';
import type { MotionModel } from '../../tokens/model/model.ts';
import { runOf, seek, skipToEnd } from '../play/clock.ts';
import { eventually, expectState, finish } from '../play/expectations.ts';
import { lookOf } from '../play/look.ts';
import { playTest } from '../play/play-test.ts';
import { publishedMotions, type PublishedLook, type PublishedWay } from './published-motion.ts';
import tokenFile from './published.tokens.json?raw';
import PublishedMotion from './PublishedMotion.vue';
import { useTokenFile } from './use-token-file.ts';

/** Shares of a run. Material's fade is over by the third. */
const SHARES = [0, 0.01, 0.03, 0.06, 0.11, 0.24, 0.37, 0.5, 0.62, 0.74, 0.9, 0.97, 1];

/** A spring is played as a line through some of its points, which may stray by 0.5% of the way. */
const TOLERANCES: PublishedLook = {
  opacity: 0.01,
  scale: 0.001,
  rotate: 0.1,
  blur: 0.02,
  y: 0.25,
  size: 0.005,
};

/** Says where the frames of a held element stray from the published ones. */
function compareFrames(el: Element, published: PublishedWay): string[] {
  const { duration } = runOf(el);
  const looks = SHARES.map((share) => {
    seek(el, duration * share);
    return { ms: duration * share, ...lookOf(el) };
  });
  const fullHeight = Math.max(...looks.map(({ height }) => height));

  const strays = looks.flatMap(({ ms, scaleX, height, ...look }) => {
    const played = { ...look, scale: scaleX, size: height / fullHeight };
    return (Object.entries(published.lookAt(ms)) as [keyof PublishedLook, number][])
      .filter(([key, value]) => !(Math.abs(played[key] - value) <= TOLERANCES[key]))
      .map(([key, value]) => `${key} at ${ms}ms is ${played[key]}, not ${value}`);
  });
  const isTimed = Math.round(duration) === (published.duration ?? Math.round(duration));
  return isTimed ? strays : [`it takes ${duration}ms, not ${published.duration}ms`, ...strays];
}

async function readTokenFile(): Promise<{ model: MotionModel }> {
  const { readTokens } = await import('../../tokens/read/read-tokens.ts');
  const content = new TextEncoder().encode(tokenFile);
  return readTokens([{ name: 'published.motion.tokens.json', content }]);
}

export const publishedStory: StoryObj = {
  loaders: [readTokenFile],
  parameters: { docs: { source: { code: tokenFile, language: 'json' } } },
  render: (_, { loaded }) => ({
    setup() {
      useTokenFile(loaded.model);
      return () => h(PublishedMotion);
    },
  }),
  play: playTest(async ({ one, canvas, userEvent }) => {
    for (const { title, preset, enter, leave } of publishedMotions) {
      const subject = one(`[data-preset="${preset}"]`);
      await expectState(subject, 'running');
      await expect(compareFrames(subject, enter), `${title}, entering`).toEqual([]);
      await finish(subject);

      await userEvent.click(canvas.getByRole('switch', { name: `Show ${title}` }));
      await expectState(subject, 'running');
      await expect(compareFrames(subject, leave), `${title}, leaving`).toEqual([]);
      skipToEnd(subject);
      await eventually(() => expect(subject).not.toBeInTheDocument());
    }
  }),
};
