import { describe, expect, it } from 'vitest';
import {
  animate,
  AnimateText,
  setMotion,
  setReducedMotion,
  vAnimateList,
} from '../../src/index.ts';
import { describeDriver, inspect, shareOnTokens } from '../../src/inspect/index.ts';
import { encodeSassMark } from '../../src/inspect/marks.ts';
import { MOST_MOTIONS } from '../../src/inspect/record.ts';
import { addEffects } from './support/effects.ts';
import { $, addHost, addStyles, mount, onCleanUp } from './support/page.ts';
import { addTransitions } from './support/transitions.ts';

function startInspecting(options = {}) {
  const inspector = inspect(document, options);
  onCleanUp(inspector.stop);
  return inspector;
}

/** Turns `#box` on under these styles, and gives what the inspector made of it. */
function played(css, html = '<p id="box" class="box">Hello</p>') {
  addStyles(`.on { opacity: 0.5 } ${css}`);
  addHost(html);
  const inspector = startInspecting();
  inspector.list();
  $('#box').classList.add('on');
  return inspector.list();
}

const driversOf = (motions) =>
  motions.map(({ driver }) => `${driver.kind}: ${describeDriver(driver)}`);
const SLOW = 'var(--motion-duration-slow)';
const STANDARD = 'var(--motion-easing-standard)';

describe('what drives a transition', () => {
  it.each([
    [
      'tokens in a shorthand',
      `.box { transition: opacity ${SLOW} ${STANDARD} }`,
      'token: slow, standard',
    ],
    ['a token and no curve', `.box { transition: opacity ${SLOW} }`, 'token: slow'],
    [
      'values that merely equal tokens',
      '.box { transition: opacity 2s cubic-bezier(0.4, 0, 0.2, 1) }',
      'own: 2000ms, cubic-bezier(0.4, 0, 0.2, 1)',
    ],
    [
      'a token with a curve of its own',
      `.box { transition: opacity ${SLOW} ease-in }`,
      'own: ease-in',
    ],
    ['a delay of its own', `.box { transition: opacity ${SLOW} 1s }`, 'own: a delay of 1000ms'],
    [
      'its entry in a list',
      `.box { transition: color 1s, opacity ${SLOW}, top 3s }`,
      'token: slow',
    ],
    ['a sum with a token', `.box { transition: opacity calc(${SLOW} * 2) }`, 'token: slow'],
    [
      'a token by way of inherited variables',
      `body { --a: ${SLOW} } div { --b: opacity var(--a) } .box { transition: var(--b) }`,
      'token: slow',
    ],
    [
      'a variable that is set again, nearer',
      `body { --a: ${SLOW} } div { --a: 2s } .box { transition: opacity var(--a) }`,
      'own: 2000ms',
    ],
    [
      'the fallback of no token',
      '.box { transition: opacity var(--motion-duration-nope, 2s) }',
      'own: 2000ms',
    ],
    [
      'a token that loses the cascade',
      `@layer a { #box { transition: opacity ${SLOW} } } p { transition-duration: 2s }`,
      'own: 2000ms',
    ],
    [
      'a token that wins by importance, nested in a query',
      `@layer a { div { @media screen { & > p { transition: opacity ${SLOW} !important } } } } #box { transition: opacity 2s }`,
      'token: slow',
    ],
    [
      'a pseudo-element',
      `.on { opacity: 1 } .box::after { content: ''; transition: color ${SLOW} } .on::after { color: red }`,
      'token: slow',
    ],
  ])('is found for %s', (_, css, driver) => {
    expect(driversOf(played(css))).toEqual([driver]);
  });

  it('is the inline style where that wins', () => {
    const html = '<p id="box" class="box" style="transition-duration: 2s">Hello</p>';
    expect(driversOf(played(`.box { transition: opacity ${SLOW} }`, html))).toEqual([
      'own: 2000ms',
    ]);
  });

  it('has the file and line that the dev server has marked', () => {
    const [{ driver }] = played(
      '.box { --animate-source-transition: "src/Caf%c3%a9.vue:12"; transition: opacity 2s }',
    );
    expect(driver.source).toEqual({
      file: 'src/Café.vue',
      line: 12,
      selector: '.box',
      declaration: 'transition: opacity 2s',
    });
  });

  it('is found inside a shadow root', () => {
    const inspector = startInspecting();
    const root = addHost().attachShadow({ mode: 'open' });
    root.innerHTML = `<style>@keyframes a { to { opacity: 0 } } p { animation: a ${SLOW} }</style><p>In</p>`;
    expect(driversOf(inspector.list())).toEqual(['token: slow']);
  });
});

describe('what drives an effect', () => {
  it.each([
    [`'card'`, 'preset: preset card'],
    [`'exact'`, 'preset: preset exact'],
    [`{ preset: 'card', duration: 2000 }`, 'own: 2000ms'],
    [`{ effect: 'glideInUp', duration: 'slow' }`, 'token: slow, decelerate'],
    [`{ effect: 'fadeIn', duration: 2000, delay: 300 }`, 'own: 2000ms, a delay of 300ms'],
  ])('is found for v-animate="%s"', async (value, driver) => {
    const inspector = startInspecting();
    const plugin = { presets: { exact: { effect: 'fadeIn', duration: 777, easing: 'ease-in' } } };
    mount(`<p v-animate="${value}">Hello</p>`, { plugin });
    await expect.poll(() => driversOf(inspector.list())).toEqual([driver]);
  });

  it.each([
    [`'list'`, 'preset: preset list'],
    [`{ effect: 'scaleIn', duration: 'slow', easing: 'standard' }`, 'token: slow, standard'],
    [`{ preset: 'list', delay: 'slow' }`, 'preset: preset list'],
    [`{ preset: 'list', duration: 2000 }`, 'own: 2000ms'],
  ])('is found for the rows of v-animate-list="%s"', async (value, driver) => {
    const template = `<ul v-animate-list="${value}"><li v-for="n in rows" :key="n">{{ n }}</li></ul>`;
    const { state } = mount(template, {
      state: { rows: [1, 2] },
      use: [(app) => app.directive('animate-list', vAnimateList)],
    });
    const inspector = startInspecting();
    state.rows = [3, 1];
    await expect.poll(() => inspector.list().some(({ effect }) => /In/.test(effect))).toBe(true);
    const drivers = driversOf(inspector.list()).map((each) => each.replace(/ in .*/, ''));
    expect([...new Set(drivers)]).toEqual([driver]);
  });

  it.each([
    ['<AnimateText preset="heading" text="Two words" />', '“Two words” text', 'heading'],
    [
      '<AnimateTransition preset="card" appear><p>Hello</p></AnimateTransition>',
      '“Hello” text',
      'card',
    ],
  ])('is the preset of %s', async (template, name, preset) => {
    const inspector = startInspecting();
    mount(template, { components: { AnimateText } });
    await expect.poll(inspector.list).toMatchObject([{ name, count: 1, driver: { preset } }]);
  });

  it('is the app’s script, also on an element that has a preset', async () => {
    mount(`<p id="box" v-animate="{ preset: 'card', trigger: 'manual' }">Hello</p>`);
    const inspector = startInspecting();
    $('#box').animate({ rotate: ['0deg', '9deg'] }, 2000);
    expect(inspector.list().map(({ driver }) => driver.kind)).toEqual(['own']);
  });

  it('is the script, unless that names its tokens', async () => {
    const inspector = startInspecting();
    const el = addHost('<p>Hello</p>').firstChild;
    el.animate({ opacity: [0, 1] }, 2000);
    el.animate({ scale: [0, 1] }, { duration: 2000, id: `${SLOW} ${STANDARD}` });
    el.animate(null, 2000);
    el.animate({ opacity: [0, 0] }, 2000);
    await Promise.resolve();
    expect(inspector.list().map(({ driver }) => driver)).toMatchObject([
      { kind: 'own', source: { file: expect.stringContaining('inspect.test.ts') } },
      { kind: 'token', tokens: [{ name: 'slow' }, { name: 'standard' }] },
    ]);
  });
});

describe('inside a scheme', () => {
  const FAST = 'var(--motion-duration-fast)';
  const inSchemes = (...names) =>
    names.reduceRight(
      (html, name) => `<div data-motion-scheme="${name}">${html}</div>`,
      '<p id="box" class="box">Hello</p>',
    );

  it.each([
    [['productive'], 'productive', 240],
    [['productive', 'expressive'], 'expressive', 700],
    [['productive', 'unknown'], 'productive', 240],
    [['productive', 'default'], undefined, 500],
  ])('%j names the token, the scheme %s and %i ms', (names, scheme, duration) => {
    const [motion] = played(`.box { transition: opacity ${FAST} }`, inSchemes(...names));
    expect([describeDriver(motion.driver), motion.scheme, motion.duration]).toEqual([
      'fast',
      scheme,
      duration,
    ]);
  });

  it('names the token that is asked for, and not the one that the scheme sets it to', () => {
    const css = `.box { transition: opacity ${FAST} var(--motion-easing-overshoot) }`;
    expect(driversOf(played(css, inSchemes('productive')))).toEqual(['token: fast, overshoot']);
  });

  it('knows a Sass function’s token by its value outside the scheme, which it doesn’t follow', () => {
    // As `duration($name)` in a loop. The schemes give this time to other tokens.
    const mark = encodeSassMark([{ factors: { '--motion-duration-': 1 }, offset: 0, time: 400 }]);
    const css = `.box { transition: opacity var(${mark}, 400ms) }`;
    const [{ driver, scheme, duration }] = played(css, inSchemes('productive'));
    expect([driver.tokens, scheme, duration]).toEqual([
      [{ kind: 'duration', name: '400ms' }],
      undefined,
      400,
    ]);
  });

  it('lists one preset apart for each scheme', async () => {
    const inspector = startInspecting({ separates: ['scheme'] });
    mount(
      `<p v-for="name in ['productive', 'expressive']" :data-motion-scheme="name" v-animate="'card'">Hello</p>`,
    );
    await expect
      .poll(() => inspector.list().map(({ scheme, duration }) => [scheme, duration]))
      .toEqual([
        ['productive', 240],
        ['expressive', 700],
      ]);
  });
});

describe('what a player says', () => {
  const waysOf = (motions) =>
    motions.map(({ way, effect, duration, driver }) =>
      [way, effect, duration, describeDriver(driver)].join(' '),
    );
  const plugin = {
    presets: { toast: { effect: 'fadeIn', exit: 'hinge', duration: 9000, exitDuration: 7000 } },
  };

  it.each([
    ['<AnimateTransition preset="toast"><p v-if="isOn">Hello</p></AnimateTransition>'],
    [`<div v-animate-list="'toast'"><p v-if="isOn">Hello</p></div>`],
  ])('tells the way out from the way in, whatever the effects are called, for %s', async (html) => {
    const use = [(app) => app.directive('animate-list', vAnimateList)];
    const { state } = mount(html, { state: { isOn: false }, plugin, use });
    const [apart, together] = [startInspecting({ separates: ['way'] }), startInspecting()];
    const ways = () => waysOf(apart.list().filter(({ way }) => way));
    state.isOn = true;
    await expect.poll(ways).toEqual(['enter fadeIn 9000 preset toast']);
    together.list();
    document.getAnimations().forEach((each) => each.finish());
    state.isOn = false;
    await expect
      .poll(ways)
      .toEqual(['enter fadeIn 9000 preset toast', 'leave hinge 7000 preset toast']);
    expect(waysOf(together.list())).toEqual(['enter fadeIn 9000 preset toast']);
  });

  it('gives an exit its own values, and an entrance its own', async () => {
    const { state } = mount(
      `<AnimateTransition effect="fadeIn" exit="hinge" duration="slow" easing="standard" :exit-duration="7000">
        <p v-if="isOn">Hello</p>
      </AnimateTransition>`,
      { state: { isOn: true } },
    );
    const inspector = startInspecting();
    state.isOn = false;
    await expect.poll(() => driversOf(inspector.list())).toEqual(['own: 7000ms']);
  });

  it('is read from the CSS of a plain <Transition>, both ways', async () => {
    addTransitions();
    const { state } = mount(
      '<Transition name="motion-dialog"><p v-if="isOn">Hello</p></Transition>',
      { state: { isOn: true } },
    );
    const inspector = startInspecting({ separates: ['way'] });
    const said = () =>
      inspector.list().map(({ way, effect, driver }) => [way, effect, driver.preset]);
    state.isOn = false;
    await expect.poll(said).toEqual([['leave', 'scaleOut', 'dialog']]);
    await expect.poll(() => $('p')).toBe(null);
    state.isOn = true;
    await expect.poll(() => said()[1]).toEqual(['enter', 'scaleIn', 'dialog']);
  });

  it('has the whole run’s timing where a preset of plain values fades in a part of it', async () => {
    const lift = { y: 12, scale: 0.9, fade: [0.1, 0.4], fadeEasing: 'linear' };
    const preset = { effect: 'liftIn', duration: 9000, delay: 50, easing: 'ease-in' };
    addEffects({ lift }, { '2-up': preset });
    const inspector = startInspecting();
    mount('<Transition name="motion-2-up" appear><p>Hello</p></Transition>');
    await expect.poll(() => waysOf(inspector.list())).toEqual(['enter liftIn 9000 preset 2-up']);
  });

  it('is the fade and its tokens where that stands in for a preset', async () => {
    setMotion('reduce');
    setReducedMotion('fade');
    onCleanUp(() => (setMotion('user'), setReducedMotion('still')));
    addStyles(
      ':root:root { --motion-duration-simple-fade-in: 9s; --motion-duration-simple-fade-out: 7s }',
    );
    const { state } = mount(
      '<AnimateTransition preset="toast"><p v-if="isOn">Hello</p></AnimateTransition>',
      { state: { isOn: false }, plugin },
    );
    const inspector = startInspecting({ separates: ['way'] });
    const ways = () => waysOf(inspector.list());
    state.isOn = true;
    await expect.poll(ways).toEqual(['enter fade 9000 simple-fade-in, decelerate']);
    document.getAnimations().forEach((each) => each.finish());
    state.isOn = false;
    await expect.poll(() => ways()[1]).toBe('leave fade 7000 simple-fade-out, accelerate');
  });

  it('is not taken from a class that only looks like a preset’s', () => {
    const css = '.motion-card-enter-active { transition: opacity 2s }';
    const html = '<p id="box" class="motion-card-enter-active">Hello</p>';
    expect(driversOf(played(css, html))).toEqual(['own: 2000ms']);
  });

  it('holds for a helper, and not for the directive that the element also has', async () => {
    mount(`<p id="box" v-animate="{ preset: 'card', trigger: 'manual' }">Hello</p>`);
    const inspector = startInspecting();
    animate('pulse', { duration: 9000 })($('#box'));
    await expect.poll(() => waysOf(inspector.list())).toEqual([' pulse 9000 9000ms']);
  });
});

describe('the record', () => {
  it('groups a stagger in one row, and names it by its first element', async () => {
    const inspector = startInspecting();
    mount(`<div v-animate-group="'card'"><h2 v-for="n in 3">Title <em>{{ n }}</em></h2></div>`);
    await expect
      .poll(inspector.list)
      .toMatchObject([{ name: '“Title 1” heading and 2 more', count: 3, selector: 'h2' }]);
    expect(inspector.elementsOf(inspector.list()[0])).toHaveLength(3);
  });

  it('names a part of Quasar, and hears of it with no one asking', async () => {
    const { state } = mount('<q-toggle v-model="isOn" />', { state: { isOn: false } });
    const inspector = startInspecting();
    inspector.list();
    const names = new Set();
    inspector.onPlay((_, { name, driver }) => names.add(`${name} ${driver.kind}`));
    state.isOn = true;
    await expect.poll(() => [...names]).toEqual(['Toggle own']);
  });

  it('names a shape by the words beside it, and not by a utility class', () => {
    const html = '<div><div id="box" class="absolute left-0 w-4 h-4"></div>Since 2023</div>';
    expect(played('.on { transition: opacity 2s }', html)).toMatchObject([
      { name: 'Box beside “Since 2023”' },
    ]);
  });

  it.each([
    [`<button id="box" aria-label='Collapse "Settings"'>Settings</button>`, '“Settings” button'],
    ['<button id="box" aria-label="Close">×</button>', '“Close” button'],
    ['<svg><rect id="box" width="9" height="9" /></svg>', 'Graphic'],
  ])('names %s as %s', (html, name) => {
    expect(played('.on { transition: opacity 2s }', html)).toMatchObject([{ name }]);
  });

  it('finds a utility class in the component that uses it', () => {
    const Card = { __file: 'src/Card.vue', template: '<p id="box" class="duration-900">Hello</p>' };
    mount('<Card />', { components: { Card }, css: '.duration-900 { transition: opacity 0.9s }' });
    const inspector = startInspecting();
    inspector.list();
    $('#box').style.opacity = '0';
    expect(driversOf(inspector.list())).toEqual(['own: 900ms in src/Card.vue']);
  });

  it('leaves a spinner out of the share', () => {
    const motions = played(
      `@keyframes spin { to { rotate: 1turn } } .on { animation: spin 1s infinite; transition: opacity ${SLOW} }`,
    );
    expect(motions).toHaveLength(2);
    expect(shareOnTokens(motions)).toEqual({ onTokens: 1, total: 1 });
  });

  it('leaves out what it is told to ignore', () => {
    const inspector = startInspecting({ ignores: (el) => el.matches('.allowed') });
    for (const el of addHost('<p class="allowed">A</p><p>B</p>').children)
      el.animate({ opacity: [0, 1] }, 2000);
    expect(inspector.list()).toMatchObject([{ name: '“B” text', count: 1 }]);
  });

  it('keeps only the latest kinds of motion', () => {
    addStyles('@keyframes a { to { opacity: 0 } }');
    const inspector = startInspecting();
    const times = Array.from({ length: MOST_MOTIONS + 5 }, (_, index) => 9000 + index);
    addHost(times.map((time) => `<p style="animation: a ${time}ms">A</p>`).join(''));
    expect(inspector.list().map(({ duration }) => duration)).toEqual(times.slice(5));
  });

  it.runIf('gc' in globalThis)('holds no element that has left the page', async () => {
    const inspector = startInspecting();
    const host = addHost('<p>Hello</p>');
    const left = new WeakRef(host.firstChild);
    left.deref().animate({ opacity: [0, 1] }, 20);
    expect(inspector.list()).toHaveLength(1);
    host.replaceChildren();
    const isHeld = () => gc({ type: 'major', execution: 'async' }).then(() => !!left.deref());
    await expect.poll(isHeld).toBe(false);
    expect(inspector.list()).toMatchObject([{ count: 1 }]);
  });

  it('gives the page its own functions back when it stops', () => {
    const { animate } = Element.prototype;
    startInspecting().stop();
    expect(Element.prototype.animate).toBe(animate);
  });
});
