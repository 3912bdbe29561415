import { setMotion } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { quasarParts } from '../../../src/quasar/index.ts';
import { installed } from '../support/app.ts';
import { scenes } from '../support/scenes.ts';
import { setDistinctTokens, tokensOf } from '../support/tokens.ts';
import { tour, TOUR_TIMEOUT } from '../support/tour.ts';

/** What docs/quasar.md says is left. */
const isLeft = ({ scene, what }) => scene === 'morph' || what.includes('q-notif-progress');

const kindOf = ({ part, what }) => `${part?.name ?? 'No part'}: ${what}`;
const kindsOf = (played) => [...new Set(played.map(kindOf))].sort();

function isOnItsTokens({ part, tokens }) {
  const { durations = [], easings = [] } = part ? tokensOf(part) : {};
  return durations.includes(tokens.duration) && easings.includes(tokens.easing);
}

export function testTour() {
  test(
    'under two sets of tokens, every part plays by the duration and the curve that the table gives it',
    async ({ annotate }) => {
      const tours = [
        await tour(() => setDistinctTokens(1)),
        await tour(() => setDistinctTokens(2)),
      ];
      const played = tours.flat();
      const strays = played.filter((each) => !isOnItsTokens(each));
      const [all, left] = [kindsOf(played).length, kindsOf(strays).length];
      await annotate(`Quasar ${installed.quasar.Quasar.version}: ${all - left} of ${all} kinds`);

      expect
        .soft(
          strays
            .filter((each) => !isLeft(each))
            .map((each) => `${each.scene}, ${kindOf(each)}, ${each.duration} ${each.easing}`),
        )
        .toEqual([]);
      for (const one of tours) {
        const unseen = quasarParts.filter((part) => !one.some((each) => each.part === part));
        expect.soft(unseen.map(({ name }) => name)).toEqual([]);
        const stillScenes = Object.keys(scenes).filter(
          (name) => !one.some(({ scene }) => scene === name),
        );
        expect.soft(stillScenes).toEqual([]);
      }

      expect((all - left) / all).toBeGreaterThanOrEqual(0.95);
    },
    TOUR_TIMEOUT,
  );

  test(
    'with reduced motion, nothing travels or scales, and colours still change',
    async () => {
      await commands.emulateMedia({ reducedMotion: 'reduce' });
      const played = await tour(() => void setDistinctTokens(1)).finally(() =>
        commands.emulateMedia({ reducedMotion: 'no-preference' }),
      );
      const isPaint = (name) => /color$|^(opacity|boxShadow|fill|stroke)$/i.test(name);
      const moving = played.filter((each) => !isLeft(each) && !each.properties.every(isPaint));
      expect(kindsOf(moving)).toEqual([]);
      expect(kindsOf(played)).toContain('List item: q-item color');
    },
    TOUR_TIMEOUT,
  );

  test(
    "with setMotion('off'), nothing plays at all",
    async () => {
      setMotion('off');
      const played = await tour(() => void setDistinctTokens(1));
      expect(kindsOf(played.filter((each) => !isLeft(each)))).toEqual([]);
    },
    TOUR_TIMEOUT,
  );
}
