import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import type { App } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { eventually } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { codeFrom } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import { flightControls, sharedAttribute, type FlightOptions } from './flight-options.ts';
import { holdFlights } from './hold-flights.ts';
import PlaceGrid from './PlaceGrid.vue';
import PlaceLists from './PlaceLists.vue';
import PlacePage from './PlacePage.vue';
import PlacesApp from './PlacesApp.vue';
import PlacesDialog from './PlacesDialog.vue';

/** Give two elements one id. When one goes and the other comes, the first turns into the second. */
const meta: Meta = {
  title: 'App motion/Shared elements',
  tags: ['autodocs'],
  argTypes: flightControls,
  args: { preset: 'shared' },
  parameters: { stage: 'scroll', actions: { disable: true } },
};
export default meta;

const real = (selector: string): HTMLElement =>
  document.querySelector(`${selector}:not(animate-flight *)`)!;

async function expectSameBox(el: Element, { x, y, width, height }: DOMRect): Promise<void> {
  const box = el.getBoundingClientRect();
  const gaps = [box.x - x, box.y - y, box.width - width, box.height - height];
  await expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1);
}

/** Presses a control, and checks that a flight leaves `from` and lands where `to` then rests. */
async function expectFlight(control: HTMLElement, from: Element, to: string): Promise<void> {
  // A scene that starts over has the ids of the last one, and so has flights of its own.
  await eventually(() => expect(document.querySelector('animate-flight')).toBeNull());
  const start = from.getBoundingClientRect();
  const held = holdFlights();
  control.click();
  const { frame, seek, finish } = (await held)!;
  seek(0);
  await expectSameBox(frame, start);
  seek(1);
  await eventually(() => expectSameBox(frame, real(to).getBoundingClientRect()));
  finish();
  await eventually(() => expect(document.querySelector('animate-flight')).toBeNull());
  await expect(getComputedStyle(real(to)).filter).toBe('none');
}

/** Opens the second card, and closes it again. */
const opensAndCloses = playTest(async ({ scene }) => {
  const [card, details] = ['.place-card:nth-child(2)', '.place-details'];
  await eventually(() => expect(real(card)).toBeVisible());
  scene.scrollIntoView({ block: 'nearest' });
  // Only what has been painted can fly.
  await new Promise(requestAnimationFrame);
  await expectFlight(real(card), real(card), details);
  await expect(real(`${details} h2`)).toHaveTextContent('Glass Tarn');
  await expectFlight(real(`${details} button`), real(details), card);
});

function install(app: App): void {
  const scrolls = new Map<string, number>();
  const scene = (): Element | null | undefined =>
    real('.place-grid, .place-page')?.closest('.scene');
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [
      { path: '/', component: PlaceGrid },
      { path: '/places/:id', component: PlacePage, props: true },
    ],
    // The stage scrolls here, in place of the window.
    scrollBehavior: (to) => scene()?.scrollTo(0, to.path === '/' ? (scrolls.get('/') ?? 0) : 0),
  });
  router.beforeEach((_, from) => void scrolls.set(from.path, scene()?.scrollTop ?? 0));
  app.use(router);
}

const ends = (args: FlightOptions, indent: string): string =>
  `${indent}<article ${sharedAttribute('`card-${place.id}`', args)}>
${indent}  <img ${sharedAttribute('`picture-${place.id}`', args)} :src="place.picture" />
${indent}  …
${indent}</article>`;

/** Open a card: it grows into its page, and its picture flies by itself. Back puts it in its place. */
export const Page: StoryObj = {
  name: 'A card opens into its page',
  parameters: {
    install,
    docs: codeFrom(
      (args: FlightOptions) => `<!-- In the grid, and again on the page -->\n${ends(args, '')}`,
    ),
  },
  render: withOptions(PlacesApp),
  play: opensAndCloses,
};

/** The card stays mounted, and is hidden while the dialog has it. Close it in mid-flight to turn it round. */
export const Dialog: StoryObj = {
  name: 'Into a dialog',
  args: { duration: 'fast', easing: 'spring-snappy' },
  parameters: {
    docs: codeFrom(
      (args: FlightOptions) =>
        `${ends(args, '')}\n\n<q-dialog v-model="isOpen">\n${ends(args, '  ')}\n</q-dialog>`,
    ),
  },
  render: withOptions(PlacesDialog),
  play: opensAndCloses,
};

const listCode = (args: FlightOptions): string =>
  `<ul v-for="list in lists" v-animate-list>
  <li v-for="row in list" :key="row.id" ${sharedAttribute('row.id', args)}>…</li>
</ul>`;

/** Press a row. It flies in place of its exit and its entrance, and the other rows glide. */
export const Lists: StoryObj = {
  name: 'Between two lists',
  parameters: { docs: codeFrom(listCode) },
  render: withOptions(PlaceLists),
  play: playTest(async ({ scene, one }) => {
    scene.scrollIntoView({ block: 'nearest' });
    await new Promise(requestAnimationFrame);
    const row = one('[aria-label="To walk"] button');
    await expectFlight(row, row, '[aria-label=Walked] button');
    await expect(one('[aria-label=Walked] button')).toHaveTextContent('Ember Ridge');
  }),
};
