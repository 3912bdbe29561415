import * as latest from 'quasar';
import * as oldest from 'quasar-2.18';
import { AnimatePlugin } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { createApp, reactive } from 'vue';
import { $, $$, addHost, addStyles, component, LONG, onCleanUp } from './support/page.ts';
import { poseOf, SLOW_PATTERNS } from './support/patterns.ts';
import { addTransitions } from './support/transitions.ts';

const HOLDERS = { QTabPanels: 'QTabPanel', QStepper: 'QStep', QCarousel: 'QCarouselSlide' };

function mountPanels(quasar, holder, prev, next = prev, attributes = '') {
  addTransitions();
  addStyles(SLOW_PATTERNS);
  const panel = HOLDERS[holder];
  const state = reactive({ name: 'b', prev, next });
  const panels = [...'abc'].map(
    (name) => `<${panel} name="${name}" title="Step"><p id="${name}">Text</p></${panel}>`,
  );
  const template = `<${holder} ref="holder" v-model="name" animated ${attributes}
    :transition-prev="prev" :transition-next="next">${panels.join('')}</${holder}>`;
  const components = { [holder]: quasar[holder], [panel]: quasar[panel] };
  const app = createApp(component(template, state, components))
    .use(quasar.Quasar)
    .use(AnimatePlugin);
  const vm = app.mount(addHost());
  onCleanUp(() => app.unmount());
  return { state, holder: vm.$refs.holder };
}

/** Both panels' looks at a time since the change began. */
function posesAt(panels, time) {
  for (const each of panels.flatMap((panel) => panel.getAnimations())) {
    each.pause();
    each.currentTime = time;
  }
  return panels.map(poseOf);
}

/** How the old panel looks half way out and the new one half way in, which waits for it. */
async function halves(from, to) {
  await expect.poll(() => $('[class*="-enter-to"]')?.getAnimations().length).toBeTruthy();
  const panels = [from, to].map((id) => $(`#${id}`).closest('.q-panel'));
  const [leaving] = posesAt(panels, LONG / 2);
  expect(posesAt(panels, LONG - 1).map(({ opacity }) => opacity)).toEqual([0, 0]);
  const [entering] = posesAt(panels.slice(1), LONG * 2);
  for (const each of panels.flatMap((panel) => panel.getAnimations())) each.finish();
  await expect.poll(() => $$('p').map(({ id }) => id)).toEqual([to]);
  await expect.poll(() => panels[1].className).not.toMatch(/motion|transition/);
  return [leaving, entering];
}

const half = (...poses) => poses.map((pose) => ({ ...pose, opacity: 0.5 }));
const [LEFTWARD, RIGHTWARD] = [half({ x: -15 }, { x: 15 }), half({ x: 15 }, { x: -15 })];

describe.each([
  ['the latest Quasar', latest],
  ['Quasar 2.18', oldest],
])('in %s', (_, quasar) => {
  test.each(Object.keys(HOLDERS).flatMap((holder) => [[holder], [holder, 'keep-alive']]))(
    'one name goes the right way each time in %s %s',
    async (holder, attributes) => {
      const name = 'motion-shared-axis-x';
      const { state } = mountPanels(quasar, holder, name, name, attributes);
      for (const [from, to] of ['ba', 'ac', 'cb', 'ba']) {
        state.name = to;
        expect(await halves(from, to)).toEqual(from < to ? LEFTWARD : RIGHTWARD);
      }
    },
  );
});

test.each([
  ['fade-through', half({}, { scale: 0.96 })],
  ['shared-axis-y', half({ y: -15 }, { y: 15 })],
  ['shared-axis-z', half({ scale: 1.05 }, { scale: 0.9 })],
])('%s plays onward, and reversed on the way back', async (preset, poses) => {
  const { state } = mountPanels(latest, 'QTabPanels', `motion-${preset}`);
  state.name = 'c';
  expect(await halves('b', 'c')).toEqual(poses);
  state.name = 'a';
  expect(await halves('c', 'a')).toEqual(poses.toReversed());
});

test('an infinite carousel goes on the same way from its last slide to its first', async () => {
  const name = 'motion-shared-axis-x';
  const { holder } = mountPanels(latest, 'QCarousel', name, name, 'infinite');
  for (const [from, to] of ['bc', 'ca']) {
    holder.next();
    expect(await halves(from, to)).toEqual(LEFTWARD);
  }
});

test('panels are mirrored in RTL', async () => {
  const { state } = mountPanels(latest, 'QTabPanels', 'motion-shared-axis-x');
  document.documentElement.dir = 'rtl';
  onCleanUp(() => (document.documentElement.dir = 'ltr'));
  state.name = 'c';
  expect(await halves('b', 'c')).toEqual(RIGHTWARD);
});

test('two names each play as they are, and the names may change', async () => {
  const { state } = mountPanels(latest, 'QTabPanels', 'motion-shared-axis-x', 'motion-card');
  state.name = 'a';
  expect(await halves('b', 'a')).toEqual(LEFTWARD);
  Object.assign(state, { next: state.prev, name: 'c' });
  await halves('a', 'c');
  state.name = 'b';
  expect(await halves('c', 'b')).toEqual(RIGHTWARD);
});

test("Quasar's own transitions are left as they are", async () => {
  const { state } = mountPanels(latest, 'QTabPanels', 'fade', 'fade', 'transition-duration="9999"');
  state.name = 'a';
  await expect
    .poll(() => $('#a')?.closest('.q-panel').className)
    .toBe('q-panel scroll q-transition--fade-enter-active q-transition--fade-enter-to');
});
