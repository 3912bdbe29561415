import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h } from 'vue';
import type { Family } from '../../quasar/index.ts';
import { playTest } from '../play/play-test.ts';
import { describedStory } from '../shared/page.ts';
import { familyStories } from './family-stories.ts';
import FamilyScene from './FamilyScene.vue';
import NeedsQuasar from './NeedsQuasar.vue';

type Args = { family: Family };

export const storyOf = (family: Family): StoryObj =>
  describedStory({ family }, familyStories[family].caption);

export default {
  parameters: {
    stage: 'fill',
    quasar: true,
    controls: { disable: true },
    docs: { codePanel: false },
  },
  render: ({ family }) => ({
    render: () =>
      h(NeedsQuasar, () => h(FamilyScene, { family }, () => h(familyStories[family].demo))),
  }),
  play: playTest(async (context) => {
    if (context.all('.needs-quasar').length > 0) return;
    await familyStories[context.args.family].test(context);
  }),
} satisfies Meta<Args>;
