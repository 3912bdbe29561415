// What the tour visits: each of Quasar's components and plugins that moves, and how to make it.

import { commands, userEvent } from 'vitest/browser';
import { $, addStyles, afterTimers, drag, onCleanUp } from './app.ts';

const set = (values) => (app) => void Object.assign(app.state, values);
const [on, off] = [set({ on: true }), set({ on: false })];
const click = (selector) => () => $(selector).click();
const focus = (selector) => () => $(selector).focus();
const hover = (selector) => async () => {
  onCleanUp(() => commands.parkMouse());
  await userEvent.hover($(selector), { force: true });
};
const addClass = (selector, name) => () => $(selector).classList.add(name);
/** For a step after which Quasar waits before it moves. */
const late =
  (step, ms = 110) =>
  async (app) => {
    await step(app);
    await afterTimers(0);
    await afterTimers(ms);
  };

/** For a component that measures itself first. */
const wait = late(() => {});

const toggled = (template) => ({ template, steps: [on, off] });
const slid = (template) => ({ template, steps: [late(on), late(off)] });
const changed = (template, from, to) => ({
  template,
  state: { value: from },
  steps: [late(set({ value: to }))],
});
const field = (props) => ({
  template: `<QInput model-value="" label="Name" prefix="$" hint="Hint" ${props} :error="on" error-message="Wrong" />`,
  steps: [focus('input'), on],
});
const dialog = (props) => toggled(`<QDialog v-model="on" ${props}><QCard>Text</QCard></QDialog>`);
const layout = (inside) =>
  `<QLayout>${inside}<QPageContainer><QPage><QPageSticky>Up</QPageSticky></QPage></QPageContainer></QLayout>`;
const panels = (parent, child, props = '') =>
  changed(
    `<${parent} v-model="value" animated ${props}><${child} name="a" title="A">A</${child}><${child} name="b" title="B">B</${child}></${parent}>`,
    'a',
    'b',
  );

/** Opens something with a plugin, and closes it by what the plugin returns. */
function plugin(open, close = (handle) => handle.hide(), ...between) {
  let handle;
  return {
    template: '<p />',
    steps: [late(({ $q }) => void (handle = open($q))), ...between, (app) => close(handle, app)],
  };
}

const PIXEL = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')}`;
const NOTE = { message: 'Saved', timeout: 0 };
const NAMED = ['fade', 'scale', 'rotate', 'slide-up', 'jump-down', 'flip-left'];

export const scenes = {
  dialog: dialog(''),
  sheet: dialog('position="right"'),
  'dialog by a named transition': dialog('transition-show="jump-up" transition-hide="scale"'),
  'persistent dialog': {
    template: '<QDialog ref="dialog" v-model="on" persistent><QCard>Text</QCard></QDialog>',
    steps: [on, ({ refs }) => refs.dialog.shake()],
  },
  'Dialog plugin': plugin(($q) => $q.dialog({ message: 'Sure?', ok: false })),
  'BottomSheet plugin': plugin(($q) => $q.bottomSheet({ message: 'Share', actions: [] })),
  menu: toggled('<button>Open<QMenu v-model="on">Text</QMenu></button>'),
  tooltip: toggled('<button>Open<QTooltip v-model="on">Text</QTooltip></button>'),
  'dropdown button': toggled('<QBtnDropdown v-model="on" label="Open">Text</QBtnDropdown>'),
  select: {
    template: `<QSelect ref="select" model-value="a" :options="['a', 'b']" behavior="menu" />`,
    steps: [({ refs }) => refs.select.showPopup(), ({ refs }) => refs.select.hidePopup()],
  },
  'popup editor': {
    template: '<p>Name<QPopupEdit ref="editor" model-value="a">Text</QPopupEdit></p>',
    steps: [({ refs }) => refs.editor.show(), ({ refs }) => refs.editor.hide()],
  },
  Notify: plugin(
    ($q) => $q.notify(NOTE),
    (dismiss) => dismiss(),
    ({ $q }) => onCleanUp($q.notify({ ...NOTE, message: 'Sent' })),
  ),
  'repeated notification': {
    template: '<p />',
    steps: [({ $q }) => void $q.notify(NOTE), ({ $q }) => onCleanUp($q.notify(NOTE))],
  },
  'notification with a countdown': plugin(
    ($q) => $q.notify({ ...NOTE, timeout: 9000, progress: true }),
    (dismiss) => dismiss(),
  ),
  Loading: plugin(
    ($q) => $q.loading.show(),
    (hide) => hide(),
  ),

  drawer: toggled(layout('<QHeader>Top</QHeader><QDrawer v-model="on" behavior="desktop" />')),
  'mini drawer': toggled(
    layout('<QDrawer model-value :mini="on" behavior="desktop" />').replace(
      'model-value',
      ':model-value="true"',
    ),
  ),
  'mobile drawer': toggled(layout('<QDrawer v-model="on" behavior="mobile" />')),
  'header and footer': toggled(
    layout('<QHeader v-model="on">Top</QHeader><QFooter v-model="on">End</QFooter>'),
  ),

  tabs: changed(
    '<QTabs v-model="value" active-color="red"><QTab name="a" label="A" /><QTab name="b" label="B" /></QTabs>',
    'a',
    'b',
  ),
  'tab panels': panels('QTabPanels', 'QTabPanel'),
  'tab panels kept alive': panels('QTabPanels', 'QTabPanel', 'keep-alive'),
  carousel: panels('QCarousel', 'QCarouselSlide', 'thumbnails'),
  stepper: panels('QStepper', 'QStep'),
  'vertical stepper': panels('QStepper', 'QStep', 'vertical'),

  'expansion item': slid('<QExpansionItem v-model="on" popup label="More">Text</QExpansionItem>'),
  tree: {
    template: `<QTree ref="tree" node-key="label" :nodes="[{ label: 'a', children: [{ label: 'b' }] }]" />`,
    steps: [late(({ refs }) => refs.tree.expandAll()), late(({ refs }) => refs.tree.collapseAll())],
  },
  'slide transition': slid('<QSlideTransition><p v-if="on">Text</p></QSlideTransition>'),

  'standard field': field(''),
  'filled field': field('filled'),
  'outlined field': field('outlined'),
  'standout field': field('standout'),
  date: {
    template: '<QDate ref="date" model-value="2026/01/10" />',
    steps: [
      ({ refs }) => refs.date.offsetCalendar('month'),
      ({ refs }) => refs.date.setView('Months'),
    ],
  },
  time: {
    template: '<QTime model-value="10:30" />',
    steps: [() => document.querySelectorAll('.q-time__link')[1].click()],
  },
  'colour picker': {
    template: '<QColor model-value="#ff0000" />',
    steps: [
      () => {
        const input = $('.q-color-picker__header-banner input');
        input.value = 'wrong';
        input.dispatchEvent(new Event('input'));
      },
    ],
  },

  checkbox: {
    template: '<QCheckbox v-model="on" />',
    steps: [on, set({ on: null }), hover('.q-checkbox')],
  },
  radio: { template: '<QRadio v-model="on" :val="true" />', steps: [on, hover('.q-radio')] },
  toggle: { template: '<QToggle v-model="on" />', steps: [on, hover('.q-toggle')] },
  slider: {
    template: '<QSlider v-model="value" label />',
    state: { value: 10 },
    steps: [set({ value: 60 }), addClass('.q-slider__thumb', 'q-slider--focus')],
  },
  range: changed('<QRange v-model="value" vertical />', { min: 1, max: 9 }, { min: 20, max: 60 }),
  rating: changed('<QRating v-model="value" />', 1, 4),
  knob: {
    template: '<QKnob v-model="value" />',
    state: { value: 10 },
    steps: [set({ value: 60 }), () => $('.q-knob').focus({ focusVisible: true })],
  },

  button: {
    template: '<QBtn label="Go" :loading="on" :percentage="value"><template #loading /></QBtn>',
    state: { value: 10 },
    steps: [hover('.q-btn'), addClass('.q-btn', 'q-btn--active'), on, set({ value: 60 }), off],
  },
  'push button': {
    template:
      '<QBtn push label="Go" /><QBtnGroup push><QBtn id="second" push label="Go" /></QBtnGroup>',
    steps: [addClass('.q-btn', 'q-btn--active'), addClass('#second', 'q-btn--active')],
  },
  ripple: {
    template: '<p v-ripple class="relative-position">Text</p>',
    steps: [late(click('p')), () => afterTimers(250)],
  },
  'floating action button': toggled(
    '<QFab v-model="on" label="New" external-label><QFabAction label="A" /><QFabAction label="B" /></QFab>',
  ),
  item: toggled('<QItem clickable :active="on">Text</QItem><QSeparator :dark="on" />'),
  'slide item': {
    template: '<QSlideItem><template #left>Done</template><p>Text</p></QSlideItem>',
    steps: [() => drag($('.q-slide-item__content'), 200, 0)],
  },

  'linear progress': changed('<QLinearProgress :value="value" stripe />', 0.1, 0.6),
  'circular progress': changed('<QCircularProgress :value="value" />', 10, 60),
  'ajax bar': {
    template: '<QAjaxBar ref="bar" skip-hijack />',
    steps: [late(({ refs }) => refs.bar.start(0)), ({ refs }) => refs.bar.increment(30)],
  },
  'inner loading': toggled('<QInnerLoading :showing="on">Wait</QInnerLoading>'),
  'pull to refresh': {
    template: '<QPullToRefresh><p>Text</p></QPullToRefresh>',
    steps: [wait, () => drag($('p'), 0, 120)],
  },

  image: {
    template: `<QImg :src="on ? src : undefined" loading="eager" width="50px" />`,
    state: { src: PIXEL },
    steps: [late(on, 200)],
  },
  intersection: {
    template: `<QIntersection transition="scale" :style="{ height: '50px', translate: on ? 'none' : '-200%' }">Text</QIntersection>`,
    steps: [late(on)],
  },
  table: {
    template: `<QTable ref="table" :rows="[{ a: 1 }]" hide-bottom />
      <QTable grid selection="single" row-key="a" :rows="[{ a: 1 }]" :selected="on ? [{ a: 1 }] : []" hide-bottom />`,
    steps: [click('th'), click('th'), on],
  },
  'scroll area': {
    template:
      '<QScrollArea :visible="on" :delay="0" style="height: 50px"><p style="height: 200px" /></QScrollArea>',
    steps: [wait, on, off],
  },
  timeline: {
    template: '<QTimeline><QTimelineEntry title="A" /></QTimeline>',
    steps: [() => addStyles('.q-timeline__dot::before { background: red }')],
  },
  'page scroller': {
    template: layout('').replace(
      '<QPageSticky>Up</QPageSticky>',
      '<p style="height: 3000px" /><QPageScroller :scroll-offset="10">Up</QPageScroller>',
    ),
    steps: [late(() => scrollTo(0, 100)), late(() => scrollTo(0, 0))],
  },
  'named transitions': toggled(
    NAMED.map(
      (name) =>
        `<Transition name="q-transition--${name}"><p v-if="on" class="q-by-${name}">Text</p></Transition>`,
    ).join(''),
  ),
  morph: {
    template: `<p class="q-morph" v-morph:a="value">A</p><p class="q-morph" v-morph:b="value" style="height: 99px">B</p>`,
    state: { value: 'a' },
    steps: [late(set({ value: 'b' }))],
  },
};
