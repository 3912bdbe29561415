import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect, screen } from 'storybook/test';
import type { App } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { runOf, seekShare, skipToEnd } from '../play/clock.ts';
import {
  eventually,
  expectAllEnter,
  expectEntrance,
  expectShown,
  expectState,
  expectWaiting,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { scrollToCenter } from '../play/scroll.ts';
import { example } from '../shared/example.ts';
import { recordChange } from '../transitions/record-change.ts';
import CardGrid from './CardGrid.vue';
import cardGridCode from './CardGrid.vue?raw';
import EndlessFeed from './EndlessFeed.vue';
import endlessFeedCode from './EndlessFeed.vue?raw';
import LandingPage from './LandingPage.vue';
import landingPageCode from './LandingPage.vue?raw';
import PackingList from './PackingList.vue';
import packingListCode from './PackingList.vue?raw';
import { publishedStory } from './published-story.ts';
import RouteChange from './RouteChange.vue';
import routeChangeCode from './RouteChange.vue?raw';
import RoutePage from './RoutePage.vue';
import ShareDialog from './ShareDialog.vue';
import shareDialogCode from './ShareDialog.vue?raw';
import TrailNotes from './TrailNotes.vue';
import trailNotesCode from './TrailNotes.vue?raw';
import TripTimeline from './TripTimeline.vue';
import tripTimelineCode from './TripTimeline.vue?raw';

/** Built on Quasar’s own components. “Show code” gives the very file that runs here, to paste. */
const meta: Meta = {
  title: 'Recipes',
  tags: ['autodocs'],
  parameters: { stage: 'fill', controls: { disable: true }, actions: { disable: true } },
};
export default meta;

/** Checks that the last match waits below the fold, and that each enters as it is scrolled to. */
function entersOnScroll(selector: string): StoryObj['play'] {
  return playTest(async ({ scene, all }) => {
    const elements = all(selector);
    await expectWaiting(elements.at(-1)!);
    for (const el of elements) {
      scrollToCenter(scene, el);
      await expectAllEnter([el]);
    }
  });
}

/** A preset for each kind of content, and a short delay between the opening lines. */
export const Landing: StoryObj = {
  ...example(LandingPage, landingPageCode),
  name: 'Landing page',
  play: entersOnScroll('[data-animate-state]'),
};

/** Each batch of cards that comes into view rises in its own wave, at any number of columns. */
export const Cards: StoryObj = {
  ...example(CardGrid, cardGridCode),
  name: 'Card grid',
  play: entersOnScroll('.q-card'),
};

/** The directive goes on the list, and its items are the members. */
export const List: StoryObj = {
  ...example(PackingList, packingListCode),
  name: 'QList',
  play: playTest(async ({ scene, all }) => {
    const items = all('.q-item');
    await expectState(items[2]!, 'running');
    await expect(items.slice(0, 3).map((item) => Math.round(runOf(item).delay))).toEqual([
      0, 40, 80,
    ]);
    await expectAllEnter(items.slice(0, 3));
    scrollToCenter(scene, items.at(-1)!);
    await expectAllEnter(items);
  }),
};

/** Rows of a later page join the group, and don't wait for those that came before. */
export const InfiniteScroll: StoryObj = {
  ...example(EndlessFeed, endlessFeedCode),
  name: 'QInfiniteScroll',
  play: playTest(async ({ scene, all }) => {
    await expectAllEnter(all('.q-card').slice(0, 2));
    const firstPage = all('.q-card').length;
    scene.scrollTop = scene.scrollHeight;
    await eventually(() => expect(all('.q-card').length).toBeGreaterThan(firstPage));

    const arrival = all('.q-card')[firstPage + 4]!;
    await expectWaiting(arrival);
    scrollToCenter(scene, arrival);
    await expectEntrance(arrival);
  }),
};

/** Each entry comes from its own side once half of it shows. The sides swap in RTL. */
export const Timeline: StoryObj = {
  ...example(TripTimeline, tripTimelineCode),
  name: 'QTimeline',
  play: entersOnScroll('.q-timeline__entry'),
};

/** A dialog's content plays each time that it opens, with no set-up. */
export const Dialog: StoryObj = {
  ...example(ShareDialog, shareDialogCode, { stage: 'center' }),
  name: 'QDialog',
  play: playTest(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Save route' }));
    const dialog = await screen.findByRole('dialog', {}, { timeout: 15_000 });
    await expectEntrance(dialog.querySelector('.q-avatar')!);
    await expectAllEnter([...dialog.querySelectorAll('.q-btn')]);
  }),
};

/** `collapseIn` opens each answer to its own height, padding and margin too, and the rest makes way. */
export const Collapse: StoryObj = {
  ...example(TrailNotes, trailNotesCode),
  name: 'Open and close',
  play: playTest(async ({ one, canvas, userEvent }) => {
    const question = canvas.getByRole('button', { name: /How long/ });
    const next = canvas.getByRole('button', { name: /What should/ });
    const gap = (): number =>
      next.getBoundingClientRect().top - question.getBoundingClientRect().bottom;
    const gapsOf = (answer: Element): number[] =>
      [0, 0.4, 1].map((share) => (seekShare(answer, share), gap()));
    const closed = gap();

    await userEvent.click(question);
    const answer = one('.answer');
    await expectState(answer, 'running');
    const opening = gapsOf(answer);
    await expectAllEnter([answer]);
    const open = gap();
    await expect(open).toBeGreaterThan(closed + answer.offsetHeight);

    await userEvent.click(question);
    await expectState(answer, 'running');
    const closing = gapsOf(answer).toReversed();
    skipToEnd(answer);
    await eventually(() => expect(answer).not.toBeInTheDocument());

    // What follows jumps at neither end, and is on its way in between.
    for (const [start, middle, end] of [opening, closing]) {
      await expect(start).toBeCloseTo(closed, 0);
      await expect(end).toBeCloseTo(open, 0);
      await expect(middle).toBeGreaterThan(closed + 4);
      await expect(middle).toBeLessThan(open - 4);
    }
  }),
};

/** Six motions of other design systems, from one token file and no CSS. The test compares each way, frame by frame, with what they publish. */
export const Published: StoryObj = { ...publishedStory, name: 'Fluent and Material' };

function installRouter(app: App): void {
  const pages = { '/': 'Today', '/routes': 'Routes', '/saved': 'Saved' };
  const routes = Object.entries(pages).map(([path, title], seed) => ({
    path,
    component: RoutePage,
    props: { title, seed },
  }));
  app.use(createRouter({ history: createMemoryHistory(), routes }));
}

/** The old page lifts away, the router scrolls, and then the new page rises. */
export const Route: StoryObj = {
  ...example(RouteChange, routeChangeCode, { install: installRouter }),
  name: 'Route change',
  play: playTest(async ({ scene, one, canvas, userEvent }) => {
    const showsPage = (title: string): Promise<void> =>
      eventually(() => expect(one('article h2')).toHaveTextContent(title));
    await showsPage('Today');

    const change = recordChange(scene);
    await userEvent.click(canvas.getByRole('tab', { name: 'Routes' }));
    const { leave, enter } = await change;
    await expect(Number(leave.stills.at(-1)!.opacity)).toBeCloseTo(0);
    await expect(Number(enter.stills[0]!.opacity)).toBe(0);
    await showsPage('Routes');
    await expectShown(one('article'));
  }),
};
