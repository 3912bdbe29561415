import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import type { TokenKind } from '../../tokens/model.ts';
import DistancesPage from './DistancesPage.vue';
import DurationsPage from './DurationsPage.vue';
import EasingsPage from './EasingsPage.vue';
import StaggerStepsPage from './StaggerStepsPage.vue';
import { tokensOf } from './token-views.ts';

export default { title: 'Foundations', tags: ['page'] } satisfies Meta;

const propertyFor: Record<TokenKind, string> = {
  duration: 'animation-delay',
  easing: 'animation-timing-function',
  distance: 'outline-offset',
  stagger: 'animation-delay',
};

/** A value as the browser reads it, since the minifier respells the variables. */
function computed(property: string, value: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.setProperty(property, value);
  const result = getComputedStyle(probe).getPropertyValue(property);
  probe.remove();
  return result;
}

/** Checks that each token is pictured, and that the variable on offer holds the value shown. */
function picturesEvery(kind: TokenKind): StoryObj['play'] {
  return playTest(async ({ all }) => {
    const offered = all('dd code').map((code) => code.textContent);
    for (const { name, css } of tokensOf(kind)) {
      const variable = `var(--motion-${kind}-${name})`;
      await expect(all(`[data-token="${name}"]`)).toHaveLength(1);
      await expect(offered).toContain(variable);
      await expect(computed(propertyFor[kind], variable)).toBe(computed(propertyFor[kind], css));
    }
  });
}

export const Durations: StoryObj = { ...page(DurationsPage), play: picturesEvery('duration') };
export const Easings: StoryObj = { ...page(EasingsPage), play: picturesEvery('easing') };
export const Distances: StoryObj = { ...page(DistancesPage), play: picturesEvery('distance') };
export const StaggerSteps: StoryObj = {
  ...page(StaggerStepsPage),
  name: 'Stagger steps',
  play: picturesEvery('stagger'),
};
