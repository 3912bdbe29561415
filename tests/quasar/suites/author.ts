import { setMotion } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { compile, createApp, createSSRApp, h, onMounted } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { runtimeSettings } from '../../../src/extension/quasar-motion/option.ts';
import {
  $,
  addStyles,
  afterTimers,
  cleanUp,
  frames,
  install,
  loadStylesheet,
  mount,
  onCleanUp,
} from '../support/app.ts';
import { durationsOn, playedOn, record } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens } from '../support/tokens.ts';

const TOKEN = 30_000;
const OWN = 20_000;
const PANELS = '<QTabPanel name="false">A</QTabPanel><QTabPanel name="true">B</QTabPanel>';
const dialog = (props) => `<QDialog v-model="on" ${props}><QCard>Text</QCard></QDialog>`;

const timedByProp = [
  ['QDialog', dialog(`transition-duration="${OWN}"`), '.q-dialog__inner, .q-dialog__backdrop'],
  [
    'QDialog with a named transition',
    dialog(`transition-show="rotate" :transitionDuration="${OWN}"`),
    '.q-dialog__inner',
  ],
  [
    'QBtnDropdown',
    `<QBtnDropdown v-model="on" transition-duration="${OWN}">Text</QBtnDropdown>`,
    '.q-menu',
  ],
  [
    'QExpansionItem',
    `<QExpansionItem v-model="on" :duration="${OWN}">Text</QExpansionItem>`,
    '.q-expansion-item__content',
  ],
  [
    'QTabPanels',
    `<QTabPanels :model-value="'' + on" animated transition-duration="${OWN}">${PANELS}</QTabPanels>`,
    '.q-panel',
  ],
  [
    'QLinearProgress',
    `<QLinearProgress :value="+on" animation-speed="${OWN}" />`,
    '.q-linear-progress__model',
  ],
  [
    'QCircularProgress',
    `<QCircularProgress :value="on * 50" animation-speed="${OWN}" />`,
    'circle',
  ],
];

/** Turns `on` on, and returns what has played once something has on `selector`. */
async function play(template, selector, options) {
  const played = record();
  const { state } = await mount(template, options);
  state.on = true;
  await expect.poll(() => playedOn(played, selector).length).toBeGreaterThan(0);
  return played;
}

export function testAuthor() {
  test.each(timedByProp)(
    'a time given to %s wins over the tokens',
    async (_name, template, selector) => {
      setAllTokens(TOKEN);
      expect(durationsOn(await play(template, selector), selector)).toEqual([OWN]);
    },
  );

  test('reduced motion still reaches components that were given a time', async () => {
    setMotion('reduce');
    const played = record();
    const { state } = await mount(timedByProp.map(([, template]) => template).join(''));
    state.on = true;
    await frames(1);
    await afterTimers(110);
    await frames(4);
    const isPaint = (name) => /color$|^opacity$/i.test(name);
    expect(
      played.filter(({ properties }) => !properties.every(isPaint)).map(({ what }) => what),
    ).toEqual([]);
  });

  test('a time that is given later wins, and the token is back when it is taken away', async () => {
    setAllTokens(TOKEN);
    const { state } = await mount('<QLinearProgress :animation-speed="speed" />', {
      state: { speed: undefined },
    });
    const time = () => getComputedStyle($('.q-linear-progress__model')).transitionDuration;
    expect(time()).toBe('30s');
    state.speed = 500;
    await expect.poll(time).toBe('0.5s');
    state.speed = undefined;
    await expect.poll(time).toBe('30s');
  });

  test("a named transition of Quasar's keeps its effect, in the preset's time", async () => {
    setAllTokens(TOKEN);
    const played = await play(dialog('transition-show="slide-up"'), '.q-dialog__inner');
    expect(playedOn(played, '.q-dialog__inner')).toMatchObject([
      { properties: ['transform'], duration: TOKEN },
    ]);
  });

  test("an app's own transition for a popup keeps its timing", async () => {
    setAllTokens(TOKEN);
    addStyles(`.q-transition--fade-slowly-enter-active { transition: opacity 20s ease-in }
      .q-transition--fade-slowly-enter-from { opacity: 0 }`);
    const played = await play(dialog('transition-show="fade-slowly"'), '.q-dialog__inner');
    expect(playedOn(played, '.q-dialog__inner')).toMatchObject([
      { duration: OWN, easing: 'ease-in' },
    ]);
  });

  test.each([
    ['.q-item', '<QItem :active="on">Text</QItem>', 'color 20s'],
    ['.q-toggle__thumb', '<QToggle v-model="on" />', 'left 20s'],
    ['.q-dialog__backdrop', dialog(''), 'opacity 20s'],
    [
      '.q-panel',
      `<QTabPanels :model-value="'' + on" animated>${PANELS}</QTabPanels>`,
      'transform 20s',
    ],
  ])("an app's rule for %s wins, with one class as before", async (selector, template, value) => {
    setAllTokens(TOKEN);
    addStyles(`${selector} { transition: ${value} linear }`);
    const played = playedOn(await play(template, selector), selector);
    expect(played.find(({ what }) => !what.includes('::'))).toMatchObject({
      duration: OWN,
      easing: 'linear',
    });
  });

  test.each([
    ['QDrawer', 'drawer', '.q-drawer, .q-page-container'],
    ['QDialog', 'dialog', '.q-dialog *'],
    ['QSelect', 'select', '.q-menu, .q-select__dropdown-icon'],
    ['QBtnDropdown', 'dropdown button', '.q-menu'],
    ['QPopupEdit', 'popup editor', '.q-menu'],
    ['QExpansionItem', 'expansion item', '.q-expansion-item__content'],
    ['QTabPanels', 'tab panels', '.q-panel'],
    ['QStepper', 'vertical stepper', '.q-stepper__step-content'],
    ['QDate', 'date', '.q-date__calendar-days'],
  ])('except leaves %s exactly as Quasar has it', async (name, scene, selector) => {
    const timings = [];
    for (const except of [false, [name]]) {
      setAllTokens(TOKEN, 'ease-in');
      const { template, state, steps } = scenes[scene];
      const app = await mount(template, { state, except });
      // A layout measures its header on a timer, and then moves to make room for it.
      if ($('.q-header'))
        await expect
          .poll(() => parseFloat($('.q-page-container').style.paddingTop))
          .toBeGreaterThan(0);
      await expect.poll(() => document.getAnimations()).toEqual([]);
      const played = record();
      await steps[0](app);
      await expect.poll(() => playedOn(played, selector).length).toBeGreaterThan(0);
      await frames(4);
      timings.push(
        playedOn(played, selector)
          .map(({ what, duration, easing }) => `${what} ${duration} ${easing}`)
          .sort(),
      );
      await cleanUp();
    }
    expect(timings[1]).toEqual(timings[0]);
  });

  test('components that a later Quasar has changed still render and fire their events', async () => {
    const names = Object.keys(runtimeSettings([]).adapters);
    const events = [];
    const changed = (name) => ({
      name,
      emits: ['beforeShow', 'show', 'beforeHide', 'hide'],
      setup(_props, { emit }) {
        onMounted(() =>
          ['beforeShow', 'show', 'beforeHide', 'hide'].forEach((event) => emit(event)),
        );
        return () => h('p', name);
      },
    });
    const render = () => names.map((name) => h(changed(name), { onHide: () => events.push(name) }));
    const host = document.body.appendChild(document.createElement('div'));
    const app = install(createApp({ render }));
    app.mount(host);
    onCleanUp(() => (app.unmount(), host.remove()));
    await frames(2);
    expect([events, [...host.children].map((each) => each.textContent)]).toEqual([names, names]);
  });

  test('a page that was rendered without the script hydrates with no warning, and follows', async () => {
    setAllTokens(TOKEN);
    await loadStylesheet();
    const template = `<div><QTabPanels model-value="true" animated>${PANELS}</QTabPanels>
      <QStepper model-value="a" animated><QStep name="a" title="A">A</QStep></QStepper>
      <QStepper model-value="a" animated vertical><QStep name="a" title="A">A</QStep></QStepper>
      <QLinearProgress :value="0.5" /><QCircularProgress :value="50" /><QInnerLoading showing />
    </div>`;
    const page = { render: compile(template) };
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = await renderToString(install(createSSRApp(page), false));
    const app = install(createSSRApp(page));
    app.mount(host);
    onCleanUp(() => (app.unmount(), host.remove()));
    expect(getComputedStyle($('.q-linear-progress__model')).transitionDuration).toBe('30s');
  });
}
