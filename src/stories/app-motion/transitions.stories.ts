import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect, screen } from 'storybook/test';
import type { App } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { eventually, expectShown } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import RoutePage from '../recipes/RoutePage.vue';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import PresetDialog from './PresetDialog.vue';
import dialogCode from './PresetDialog.vue?raw';
import PresetMenus from './PresetMenus.vue';
import menusCode from './PresetMenus.vue?raw';
import PresetPanels from './PresetPanels.vue';
import panelsCode from './PresetPanels.vue?raw';
import PresetRoutes from './PresetRoutes.vue';
import routesCode from './PresetRoutes.vue?raw';
import PresetToggle from './PresetToggle.vue';
import toggleCode from './PresetToggle.vue?raw';

/** Every preset is also a transition named `motion-<preset>`, for Vue and for Quasar. */
const meta: Meta = {
  title: 'App motion/Transitions',
  tags: ['autodocs'],
  argTypes: controlsOf('AnimateOptions', ['preset']),
  parameters: { stage: 'center', actions: { disable: true } },
};
export default meta;

/**
 * Does something, and gives the element that a preset's transition then starts on. It looks as the
 * class arrives, since on a busy machine a short transition may be over before a poll.
 */
async function expectTransition(
  way: 'enter' | 'leave',
  action: () => Promise<void>,
): Promise<Element> {
  let moved: Element | undefined;
  const observer = new MutationObserver(() => {
    const matches = document.querySelectorAll(`[class*='motion-'][class*='-${way}-active']`);
    moved ??= [...matches].find((el) => el.getAnimations().length > 0);
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ['class'] });
  try {
    await action();
    await eventually(() => expect(moved).toBeDefined());
    return moved!;
  } finally {
    observer.disconnect();
  }
}

const expectGone = (el: Element): Promise<void> => eventually(() => expect(el).not.toBeVisible());

/** It enters by the preset’s `effect` and leaves by its `exit`. Press twice quickly: it turns round. */
export const Vue: StoryObj = {
  ...example(PresetToggle, toggleCode),
  name: 'Transition',
  args: { preset: 'card' },
  play: playTest(async ({ canvas, userEvent }) => {
    const toggle = (): Promise<void> => userEvent.click(canvas.getByRole('button'));
    await expectGone(await expectTransition('leave', toggle));
    await expectShown(await expectTransition('enter', toggle));
  }),
};

/** An exit is fitted into Quasar’s `transition-duration`, so it is over before `hide` fires. */
export const Dialog: StoryObj = {
  ...example(PresetDialog, dialogCode),
  name: 'QDialog',
  args: { preset: 'dialog' },
  play: playTest(async ({ canvas, userEvent }) => {
    const opener = canvas.getByRole('button');
    const dialog = await expectTransition('enter', () => userEvent.click(opener));
    await expectShown(dialog);
    await eventually(() => expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus());
    await expectTransition('leave', () => userEvent.click(screen.getByText('Save')));
    await expectGone(dialog);
  }),
};

/** The same two props serve QMenu, QSelect and QTooltip. */
export const Menus: StoryObj = {
  ...example(PresetMenus, menusCode),
  name: 'QMenu, QSelect, QTooltip',
  args: { preset: 'menu' },
  play: playTest(async ({ canvas, userEvent }) => {
    const click = (el: Element) => (): Promise<void> => userEvent.click(el);
    await expectShown(await expectTransition('enter', click(canvas.getByText('Share'))));
    await expectGone(await expectTransition('leave', click(screen.getByText('Copy a link'))));

    await expectShown(await expectTransition('enter', click(canvas.getByText('North cove'))));
    const option = await screen.findByRole('option', { name: 'Seal point' });
    await expectGone(await expectTransition('leave', click(option)));
  }),
};

/** The two panels share one place while they change over. */
export const Panels: StoryObj = {
  ...example(PresetPanels, panelsCode),
  name: 'QTabPanels',
  args: { preset: 'page' },
  play: playTest(async ({ one, canvas, userEvent }) => {
    const tab = canvas.getByRole('tab', { name: 'Sunday' });
    await expectGone(await expectTransition('leave', () => userEvent.click(tab)));
    await eventually(() => expect(one('.q-panel')).toHaveTextContent('11:15'));
    await expectShown(one('.q-panel'));
  }),
};

function install(app: App): void {
  const routes = [
    { path: '/', component: RoutePage, props: { title: 'Today', seed: 0 } },
    { path: '/routes', component: RoutePage, props: { title: 'Routes', seed: 2 } },
  ];
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

/** The transition alone, as Nuxt’s `pageTransition` takes it. `<AnimateRouterView>` also times the scroll. */
export const Routes: StoryObj = {
  ...example(PresetRoutes, routesCode, { stage: 'fill', install }),
  name: 'RouterView',
  args: { preset: 'page' },
  play: playTest(async ({ one, canvas, userEvent }) => {
    await eventually(() => expect(one('article')).toBeVisible());
    const [name] = ['Today', 'Routes'].filter((title) => one('h2').textContent !== title);
    const tab = canvas.getByRole('tab', { name });
    const page = await expectTransition('enter', () => userEvent.click(tab));
    await expect(page).toHaveTextContent(name!);
    await expectShown(page);
  }),
};
