import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import type { App } from 'vue';
import { createMemoryHistory, createRouter, type RouteRecordRaw } from 'vue-router';
import { eventually, expectShown } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import ForecastApp from './ForecastApp.vue';
import forecastCode from './ForecastApp.vue?raw';
import ForecastPage from './ForecastPage.vue';
import { recordChange, type PageChange } from './record-change.ts';
import TideApp from './TideApp.vue';
import appCode from './TideApp.vue?raw';
import TidePage from './TidePage.vue';

/** `<AnimateRouterView>` takes the place of `<RouterView>`, and changes pages by a preset. */
const meta: Meta = {
  title: 'App motion/Pages',
  tags: ['autodocs'],
  argTypes: controlsOf('AnimateRouterView', ['preset', 'keepAlive']),
  parameters: { actions: { disable: true } },
};
export default meta;

function install(app: App): void {
  const routes = [
    { path: '/', component: TidePage, props: { title: 'Today', seed: 0 } },
    { path: '/routes', component: TidePage, props: { title: 'Routes', seed: 2 } },
  ];
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

/** One page leaves, and then the next enters. Press Back, and they move the other way. */
export const RouterView: StoryObj<{ preset: string; keepAlive: boolean }> = {
  ...example(TideApp, appCode, { stage: 'fill', install }),
  name: 'AnimateRouterView',
  args: { preset: 'page', keepAlive: true },
  play: playTest(async ({ args, scene, one, canvas, userEvent }) => {
    async function changeBy(control: Element): Promise<PageChange> {
      const change = recordChange(scene);
      await userEvent.click(control);
      const played = await change;
      await expectShown(one('article'));
      return played;
    }

    await eventually(() => expect(one('article')).toBeVisible());
    const first = one('h2').textContent;
    await userEvent.type(one('input'), 'Low at six');

    const name = first === 'Today' ? 'Routes' : 'Today';
    const onward = await changeBy(canvas.getByRole('tab', { name }));
    await expect(one('h2')).toHaveTextContent(name);

    const back = await changeBy(canvas.getByRole('button', { name: 'Back' }));
    await expect(one('h2')).toHaveTextContent(first);
    await expect(one('input')).toHaveValue(args.keepAlive ? 'Low at six' : '');
    if (args.preset !== 'page') return;
    const starts = [onward, back].map(({ enter }) => Math.sign(parseFloat(enter.stills[0]!.top!)));
    await expect(starts, 'a page comes from below, and on Back from above').toEqual([1, -1]);
  }),
};

/** While the interaction test has an answer waiting, a page takes that in place of the clock. */
const server: { answer?: Promise<void> } = {};

function installForecast(app: App): void {
  const route = (path: string, title: string, seed: number, ms: number): RouteRecordRaw => {
    const load = (): Promise<void> => server.answer ?? new Promise((done) => setTimeout(done, ms));
    return { path, component: ForecastPage, props: { title, seed, load } };
  };
  const routes = [
    route('/', 'Today', 0, 0),
    route('/week', 'This week', 1, 120),
    route('/season', 'The season', 3, 1800),
  ];
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

/**
 * These pages await their data in `setup`. The week is quick, so the old page stays until it is
 * ready. The season is slow, so the `fallback` slot shows first. Then `after-enter` moves the focus.
 */
export const AsyncPages: StoryObj<{ preset: string; keepAlive: boolean }> = {
  ...example(ForecastApp, forecastCode, { stage: 'fill', install: installForecast }),
  name: 'Async pages',
  args: { preset: 'page', keepAlive: false },
  play: playTest(async ({ args, scene, one, all, canvas, userEvent }) => {
    await eventually(() => expect(one('article')).toBeVisible());
    // A page that has been kept has nothing to wait for.
    if (args.keepAlive) return;
    const name = one('h2').textContent === 'The season' ? 'Today' : 'The season';

    let answer!: () => void;
    server.answer = new Promise((resolve) => (answer = resolve));
    try {
      const toFallback = recordChange(scene);
      await userEvent.click(canvas.getByRole('tab', { name }));
      await toFallback;
      await expectShown(canvas.getByRole('status'));
      await expect(all('article')).toHaveLength(0);

      const toPage = recordChange(scene);
      answer();
      await toPage;
    } finally {
      answer();
      server.answer = undefined;
    }
    await expectShown(one('article'));
    await expect(one('h2')).toHaveTextContent(name);
    await eventually(() => expect(one('h2')).toHaveFocus());
  }),
};
