import { setMotion } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { $, addStyles, afterTimers, drag, frames, installed, mount } from '../support/app.ts';
import { durationsOn, playedOn, record, recordEnds } from '../support/record.ts';
import { setAllTokens, setDurations } from '../support/tokens.ts';

const EVENTS = `@show="log('show')" @hide="log('hide')"`;
const drawer = (props) =>
  `<QLayout><QDrawer v-model="on" ${EVENTS} ${props}>Links</QDrawer><QPageContainer><QPage>Text</QPage></QPageContainer></QLayout>`;
const DRAWER_AND_ITEM = drawer('behavior="desktop"').replace(
  'Text',
  `<QExpansionItem v-model="on" @after-show="log('open')" @after-hide="log('shut')"><p>Text</p></QExpansionItem>`,
);
/** The older Quasar may end a slide once more, within a frame, and any new one with it. */
const afterSlideTimer = () => frames(2).then(() => afterTimers(0));
/** By that second end, it also fires the slide's event twice, with or without the option. */
const distinct = (events) => (installed.packageName === 'quasar' ? events : [...new Set(events)]);
const visibilityOf = (selector) => getComputedStyle($(selector)).visibility;

/** Mounts a template whose events say whether all that has played is over. */
async function mountTimed(template, state = {}) {
  const timed = {};
  const onLog = (name) => `${name} ${timed.haveEnded() ? 'after' : 'too early'}`;
  const app = await mount(template, { state, onLog });
  await frames(2);
  return Object.assign(timed, app, recordEnds());
}

export function testTimers() {
  test.each(['desktop', 'mobile'])(
    'a %s drawer plays whole by its two tokens, in sight, and then fires show and hide',
    async (behavior) => {
      setDurations({ 'traverse-large-area-open': 700, 'traverse-large-area-close': 1500 });
      const { state, events, played, cut } = await mountTimed(drawer(`behavior="${behavior}"`));
      state.on = true;
      await expect.poll(() => events).toEqual(['show after']);
      state.on = false;
      await frames(1);
      await afterTimers(200);
      await frames(1);
      expect(visibilityOf('.q-drawer')).toBe('visible');
      await expect.poll(() => events).toEqual(['show after', 'hide after']);

      const partner = behavior === 'mobile' ? '.q-drawer__backdrop' : '.q-page-container';
      // The older Quasar renders its backdrop anew each time, so it never fades.
      const isFaded = behavior === 'desktop' || installed.packageName === 'quasar';
      expect(durationsOn(played, '.q-drawer')).toEqual([700, 1500]);
      expect(durationsOn(played, partner)).toEqual(isFaded ? [700, 1500] : []);
      expect(cut).toEqual([]);
      await expect.poll(() => visibilityOf('.q-drawer')).toBe('hidden');
      expect(document.elementFromPoint(600, 100)).toBe($('.q-page'));
    },
  );

  test('by the built-in tokens, an opening drawer is a third of the way after 50 ms', async () => {
    const { state } = await mount(drawer('behavior="desktop"'));
    const played = record(({ animation }) => animation.pause());
    state.on = true;
    await expect.poll(() => playedOn(played, '.q-drawer')).not.toEqual([]);
    played.forEach(({ animation }) => (animation.currentTime = 50));
    const { right, width } = $('.q-drawer').getBoundingClientRect();
    expect(right / width).toBeGreaterThanOrEqual(1 / 3);
  });

  test('a drawer on the right brings up no scrollbar as it opens', async () => {
    setAllTokens(60_000);
    const { state } = await mountTimed(drawer('behavior="desktop" side="right"'));
    state.on = true;
    await frames(1);
    await afterTimers(200);
    await frames(1);
    const { scrollWidth, clientWidth } = document.documentElement;
    expect(scrollWidth).toBe(clientWidth);
  });

  test('a drawer follows a drag at once, also while it is opening', async () => {
    setAllTokens(60_000);
    const { state } = await mountTimed(drawer('behavior="mobile"'));
    state.on = true;
    await frames(1);
    await afterTimers(200);
    const letGo = await drag($('.q-drawer__backdrop'), -100, 0, false);
    expect($('.q-drawer').getBoundingClientRect().left).toBe(-100);
    letGo();
    await expect.poll(() => state.on).toBe(false);
  });

  test.each([
    [
      'an expansion item',
      `<QExpansionItem v-model="on" @after-show="log('show')" @after-hide="log('hide')"><p>Text</p></QExpansionItem>`,
    ],
    [
      'a slide transition',
      `<QSlideTransition ${EVENTS}><div v-show="on"><p>Text</p></div></QSlideTransition>`,
    ],
  ])('%s plays whole by its two tokens, and then fires its events', async (_name, template) => {
    setDurations({ 'traverse-medium-area-open': 400, 'traverse-medium-area-close': 900 });
    const { state, events, played, cut } = await mountTimed(template);
    state.on = true;
    await expect.poll(() => distinct(events)).toEqual(['show after']);
    // On a busy page, the older Quasar's timer for this slide runs out well after the slide has.
    await afterTimers(400);
    state.on = false;
    await expect.poll(() => distinct(events)).toEqual(['show after', 'hide after']);
    const slides = played.filter(({ properties }) => properties.includes('height'));
    expect([slides.map(({ duration }) => duration), cut]).toEqual([[400, 900], []]);
    await expect.poll(() => $('p').offsetHeight).toBe(0);
  });

  test('an expansion item and a drawer play a spring whole', async () => {
    setAllTokens(600);
    addStyles(
      ':root:root { --motion-easing-standard: var(--motion-easing-spring-bouncy); --motion-easing-decelerate: var(--motion-easing-spring-bouncy) }',
    );
    const { state, events, played, cut } = await mountTimed(DRAWER_AND_ITEM);
    state.on = true;
    await expect.poll(() => distinct(events).length).toBe(2);
    await afterSlideTimer();
    state.on = false;
    await expect.poll(() => distinct(events).length).toBe(4);
    const moves = playedOn(played, '.q-drawer, .q-expansion-item__content');
    expect(moves.map(({ duration, easing }) => `${duration} ${easing.slice(0, 7)}`)).toEqual(
      Array(4).fill('600 linear('),
    );
    expect(cut).toEqual([]);
  });

  test('an expansion item and a drawer that turn round half way end closed', async () => {
    setAllTokens(600);
    const { state, events, played } = await mountTimed(DRAWER_AND_ITEM);
    state.on = true;
    await expect.poll(() => playedOn(played, '.q-expansion-item__content')).not.toEqual([]);
    state.on = false;
    await expect.poll(() => events.join()).toContain('hide');
    await expect
      .poll(() => [$('p').offsetHeight, visibilityOf('.q-drawer')])
      .toEqual([0, 'hidden']);
    expect(events.filter((name) => /^(show|open)/.test(name))).toEqual([]);
  });

  test.each([
    ['tokens of 0', () => setAllTokens(0)],
    ['only an exit token of 0', () => setDurations({ 'traverse-medium-area-close': 0 })],
    ["setMotion('reduce')", () => setMotion('reduce')],
  ])('with %s, an expansion item and a drawer still open and close', async (_name, prepare) => {
    prepare();
    const { state, events } = await mount(DRAWER_AND_ITEM);
    state.on = true;
    await expect.poll(() => distinct(events).toSorted()).toEqual(['open', 'show']);
    expect($('p').offsetHeight).toBeGreaterThan(0);
    await afterSlideTimer();
    state.on = false;
    await expect.poll(() => distinct(events).toSorted()).toEqual(['hide', 'open', 'show', 'shut']);
    await expect
      .poll(() => [$('p').offsetHeight, visibilityOf('.q-drawer')])
      .toEqual([0, 'hidden']);
  });

  test.each(['', 'transition-next="motion-page"'])(
    'tab panels play whole, and then fire transition %s',
    async (props) => {
      setAllTokens(700);
      const { state, events, played, cut } = await mountTimed(
        `<QTabPanels v-model="tab" animated ${props} @transition="log('transition')"><QTabPanel name="a">A</QTabPanel><QTabPanel name="b">B</QTabPanel></QTabPanels>`,
        { tab: 'a' },
      );
      state.tab = 'b';
      await expect.poll(() => events).toEqual(['transition after']);
      expect(new Set(played.map(({ target }) => target)).size).toBe(2);
      expect([durationsOn(played, '.q-panel'), cut]).toEqual([[700], []]);
    },
  );

  test('a swiped item follows the drag at once, and fires its action when it has gone', async () => {
    setAllTokens(700);
    const { events, played } = await mountTimed(
      `<QSlideItem @action="log('action')"><template #left>Done</template><p>Text</p></QSlideItem>`,
    );
    const letGo = await drag($('.q-slide-item__content'), 200, 0, false);
    expect([$('.q-slide-item__content').getBoundingClientRect().left, played]).toEqual([200, []]);
    letGo();
    await expect.poll(() => events).toEqual(['action after']);
    expect(durationsOn(played, '.q-slide-item__content')).toEqual([700]);
  });

  test('a long ripple spreads to its end, and is then removed', async () => {
    setAllTokens(1500);
    const { played, cut } = await mountTimed('<p v-ripple class="relative-position">Text</p>');
    $('p').click();
    await expect.poll(() => durationsOn(played, '.q-ripple__inner')).toContain(1500);
    await expect.poll(() => $('.q-ripple')).toBeNull();
    expect(cut.filter((what) => what.endsWith('transform'))).toEqual([]);
  });

  test("a persistent dialog's long shake outlives its class", async () => {
    setDurations({ 'shape-change': 60_000 });
    const played = record();
    const { refs, events } = await mount(
      `<QDialog ref="dialog" v-model="on" ${EVENTS} persistent><QCard>Text</QCard></QDialog>`,
      { state: { on: true } },
    );
    await expect.poll(() => events).toEqual(['show']);
    refs.dialog.shake();
    await expect.poll(() => $('.q-animate--scale')).toBeNull();
    const running = playedOn(played, '.q-dialog__inner').filter(
      ({ animation }) => animation.playState === 'running',
    );
    expect(running.map(({ duration }) => duration)).toEqual([60_000]);
  });
}
