import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import type { App } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { eventually, expectShown } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import { routes } from './harbour-routes.ts';
import routesCode from './harbour-routes.ts?raw';
import HarbourApp from './HarbourApp.vue';
import PatternPanels from './PatternPanels.vue';
import panelsCode from './PatternPanels.vue?raw';
import { recordChange, type PageChange } from './record-change.ts';

/** Material's four ways from one page to the next. They serve routes, and Quasar's panels too. */
const meta: Meta = {
  title: 'App motion/Page patterns',
  tags: ['autodocs'],
  argTypes: controlsOf('AnimateRouterView', ['preset']),
  parameters: { actions: { disable: true } },
};
export default meta;

function install(app: App): void {
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

const startOf = ({ enter }: PageChange): Record<string, string> => enter.stills[0]!;

/**
 * Each route's `meta.animate` says how it relates to the others. Tabs slide from their own side, a
 * card zooms into its page, the log fades through, and Back reverses whichever led there.
 */
export const Routes: StoryObj<{ preset: string }> = {
  ...example(HarbourApp, routesCode, {
    stage: 'fill',
    install,
    docs: { source: { code: routesCode, language: 'ts' } },
  }),
  name: 'meta.animate',
  args: { preset: 'shared-axis-x' },
  play: playTest(async ({ args, scene, one, canvas, userEvent }) => {
    async function arrivalBy(role: string, name: string | RegExp): Promise<Record<string, string>> {
      const change = recordChange(scene);
      await userEvent.click(canvas.getByRole(role, { name }));
      const start = startOf(await change);
      await expectShown(one('article'));
      return start;
    }

    await eventually(() => expect(one('article')).toBeVisible());
    if (one('h2').textContent !== 'Coves') await arrivalBy('tab', 'Coves');
    const sides = [await arrivalBy('tab', 'Capes'), await arrivalBy('tab', 'Islands')].map(
      ({ translate }) => Math.sign(parseFloat(translate!)),
    );
    if (args.preset === 'shared-axis-x') {
      const end = getComputedStyle(scene).getPropertyValue('--motion-rtl') === '1' ? -1 : 1;
      await expect(sides, 'each tab comes from its own side').toEqual([end, -end]);
    }

    const scales = [await arrivalBy('link', /Gull island/), await arrivalBy('button', 'Back')];
    await expect(scales.map(({ scale }) => scale)).toEqual(['0.8', '1.1']);
    await expect(one('h2')).toHaveTextContent('Islands');
  }),
};

function panelStory(
  preset: string,
  component: string,
): StoryObj<{ preset: string; component: string }> {
  return {
    ...example(PatternPanels, panelsCode, { stage: 'center' }),
    args: { preset, component },
    argTypes: {
      component: { control: 'inline-radio', options: ['QTabPanels', 'QStepper', 'QCarousel'] },
    },
    play: playTest(async ({ args, scene, one, all, canvas, userEvent }) => {
      async function changeBy(name: string): Promise<PageChange> {
        const change = recordChange(scene);
        await userEvent.click(canvas.getByRole('button', { name }));
        const played = await change;
        await eventually(() => expect(all('.q-panel')).toHaveLength(1));
        await expectShown(one('.q-panel'));
        return played;
      }

      if (canvas.getByRole('button', { name: 'Later' }).matches(':disabled')) {
        await changeBy('Earlier');
      }
      const [onward, back] = [await changeBy('Later'), await changeBy('Earlier')];
      if ((args as { preset?: string }).preset !== preset) return;
      await expect(onward.enter.run.delay, 'the new panel waits').toBe(onward.leave.run.duration);
      await expect(startOf(back), 'the way back differs').not.toEqual(startOf(onward));
    }),
  };
}

/** For content that is unrelated. The old fades away, and then the new grows into place. */
export const FadeThrough = { ...panelStory('fade-through', 'QTabPanels'), name: 'fade-through' };
/** For content side by side. One name in both of Quasar's props goes the right way each time. */
export const SharedAxisX = { ...panelStory('shared-axis-x', 'QTabPanels'), name: 'shared-axis-x' };
/** For steps that follow one another down the page. */
export const SharedAxisY = { ...panelStory('shared-axis-y', 'QStepper'), name: 'shared-axis-y' };
/** For going deeper, and coming back out. */
export const SharedAxisZ = { ...panelStory('shared-axis-z', 'QCarousel'), name: 'shared-axis-z' };
