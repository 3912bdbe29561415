import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { model } from 'virtual:animate-storybook';
import type { Component } from 'vue';
import type { TokenKind } from '../../tokens/model/model.ts';
import { playTest } from '../play/play-test.ts';
import { page } from '../shared/page.ts';
import DistancesPage from './DistancesPage.vue';
import DurationsPage from './DurationsPage.vue';
import EasingsPage from './EasingsPage.vue';
import SchemesPage from './SchemesPage.vue';
import StaggerStepsPage from './StaggerStepsPage.vue';

const pages = {
  Durations: ['duration', DurationsPage],
  Easings: ['easing', EasingsPage],
  Distances: ['distance', DistancesPage],
  'Stagger steps': ['stagger', StaggerStepsPage],
} satisfies Record<string, [TokenKind, Component]>;

const schemesStory: StoryObj = {
  ...page(SchemesPage),
  // A scheme is shown only if its rules have reached the page.
  play: playTest(async ({ all }) => {
    const shown = all('.scheme-sample').map(({ dataset }) => dataset.motionScheme);
    await expect(shown).toEqual(expect.arrayContaining(Object.keys(model.schemes ?? {})));
  }),
};

export function storyOf(name: keyof typeof pages | 'Schemes'): StoryObj {
  if (name === 'Schemes') return schemesStory;
  const [kind, component] = pages[name];
  return { ...page(component), args: { kind } };
}

export default {
  // A token is pictured only if its variable has reached the page.
  play: playTest(async ({ args, all }) => {
    const pictured = all('[data-token]').map(({ dataset }) => dataset.token);
    await expect(pictured).toEqual(expect.arrayContaining(Object.keys(model.tokens[args.kind])));
  }),
} satisfies Meta<{ kind: TokenKind }>;
