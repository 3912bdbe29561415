import { expect, screen } from 'storybook/test';
import type { Component } from 'vue';
import type { Family } from '../../quasar/index.ts';
import { eventually } from '../play/expectations.ts';
import type { PlayContext } from '../play/play-test.ts';
import ButtonsDemo from './demos/ButtonsDemo.vue';
import ContentDemo from './demos/ContentDemo.vue';
import ControlsDemo from './demos/ControlsDemo.vue';
import ExpansionDemo from './demos/ExpansionDemo.vue';
import FeedbackDemo from './demos/FeedbackDemo.vue';
import FieldsDemo from './demos/FieldsDemo.vue';
import LayoutDemo from './demos/LayoutDemo.vue';
import PopupsDemo from './demos/PopupsDemo.vue';
import TabsDemo from './demos/TabsDemo.vue';
import { expectFollows } from './expect-follows.ts';

interface FamilyStory {
  demo: Component;
  caption: string;
  test(context: PlayContext<unknown>): Promise<void>;
}

const expectGone = (selector: string): Promise<void> =>
  eventually(() => expect(document.querySelector(selector)).toBeNull());

/** For each family of the table, something to try, and a test that tries it. */
export const familyStories: Record<Family, FamilyStory> = {
  Popups: {
    demo: PopupsDemo,
    caption: 'Each enters and leaves by a preset. A backdrop keeps time with its dialog.',
    async test({ canvas }) {
      for (const name of ['Dialog', 'Sheet']) {
        await expectFollows([name], () => canvas.getByText(name, { selector: 'button *' }).click());
        const close = await screen.findByText('Close');
        await expectFollows([name], () => close.click(), 'leave');
        await expectGone('.q-dialog');
      }
      await expectFollows(['Menu'], () => canvas.getByRole('button', { name: 'Menu' }).click());
      const item = await screen.findByText('Rename');
      await expectFollows(['Menu'], () => item.click(), 'leave');
      await expectGone('.q-menu');

      const tooltip = canvas.getByRole('button', { name: 'Tooltip' });
      await expectFollows(['Tooltip'], () => tooltip.click());
      await expectFollows(['Tooltip'], () => tooltip.click(), 'leave');
      await expectGone('.q-tooltip');

      // The project may not have installed the Notify plugin.
      const notify = canvas.queryByRole('button', { name: 'Notification' });
      if (!notify) return;
      await expectFollows(['Notification'], () => notify.click());
      const dismiss = await screen.findByText('Dismiss');
      await expectFollows(['Notification'], () => dismiss.click(), 'leave');
      await expectGone('.q-notification');
    },
  },
  Layout: {
    demo: LayoutDemo,
    caption: 'The drawer, the header and the page move as one, and close faster than they open.',
    async test({ canvas }) {
      const toggle = (): void => canvas.getByRole('button', { name: 'Drawer' }).click();
      await expectFollows(['Drawer', 'Layout'], toggle);
      await expectFollows(['Drawer', 'Layout'], toggle, 'leave');
    },
  },
  'Tabs and panels': {
    demo: TabsDemo,
    caption: 'Panels and slides keep their direction, and take their timing from the tokens.',
    async test({ canvas, one }) {
      await expectFollows(['Tab indicator', 'Tab panel'], () =>
        canvas.getByRole('tab', { name: 'Saturday' }).click(),
      );
      await expectFollows(['Carousel'], () => one('.q-carousel__next-arrow button').click());
    },
  },
  Expansion: {
    demo: ExpansionDemo,
    caption: 'Every slide of height opens by one token and closes by another.',
    async test({ canvas }) {
      const toggle = (): void => canvas.getByText('How long is the walk?').click();
      await expectFollows(['Expansion item', 'Expansion arrow'], toggle);
      await expectFollows(['Expansion item'], toggle, 'leave');
      await expectFollows(['Tree', 'Tree node'], () => canvas.getByText('Kit').click());
    },
  },
  Fields: {
    demo: FieldsDemo,
    caption: 'Focus a field, or type more than twelve letters as the name.',
    async test({ canvas, userEvent }) {
      await expectFollows(['Field'], () => userEvent.type(canvas.getByLabelText('Name'), 'Ada'));
    },
  },
  Controls: {
    demo: ControlsDemo,
    caption: 'Small things cross a small distance, so they share one quick token.',
    async test({ canvas }) {
      await expectFollows(['Checkbox'], () => canvas.getByRole('checkbox').click());
      await expectFollows(['Radio'], () => canvas.getByRole('radio', { name: 'Cycle' }).click());
      await expectFollows(['Toggle'], () => canvas.getByRole('switch').click());
    },
  },
  'Buttons and lists': {
    demo: ButtonsDemo,
    caption: 'Hover, focus and press them. Colours follow one token, and shapes another.',
    async test({ canvas, one }) {
      await expectFollows(['List item'], () => canvas.getByText('Sands').click());
      await expectFollows(['Floating action button'], () => one('.q-fab > .q-btn').click());
    },
  },
  Feedback: {
    demo: FeedbackDemo,
    caption: 'Progress and covers follow the tokens. Spinners and other loops stay as they are.',
    async test({ canvas }) {
      await expectFollows(['Linear progress', 'Circular progress'], () =>
        canvas.getByRole('button', { name: 'Walk on' }).click(),
      );
      const toggle = (): void => canvas.getByRole('switch').click();
      await expectFollows(['Inner loading'], toggle);
      await expectFollows(['Inner loading'], toggle, 'leave');
      await expectGone('.q-inner-loading');
    },
  },
  Content: {
    demo: ContentDemo,
    caption: 'Sort the table, or show the warning, which names one of Quasar’s own transitions.',
    async test({ canvas }) {
      await expectFollows(['Table'], () => canvas.getByText('Kilometres').click());
      await expectFollows(['Named transition'], () => canvas.getByRole('switch').click());
    },
  },
};
