import { holdAnimations, setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import {
  $,
  $$,
  countRuns,
  expectShown,
  expectState,
  expectWaiting,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  scrollToCenter,
  scrollToEnd,
  stateOf,
  styleOf,
  timingOf,
  warnings,
} from './support/page.ts';

function hold(until) {
  const release = holdAnimations(until);
  onCleanUp(release);
  return release;
}

describe.each(layers)('holdAnimations, through $name', ({ on }) => {
  const page = `<p id="a" ${on()}><a href="#">One</a></p>${gap()}<p id="b" ${on()}>Two</p>`;

  test('nothing starts until the last hold lets go, and letting go twice counts once', async () => {
    const [first, second] = [hold(), hold()];
    mount(page);
    first();
    first();
    await expectWaiting('#a');
    second();
    await expectShown('#a');
  });

  test('what has scrolled away meanwhile goes on waiting', async () => {
    const release = hold();
    mount(page);
    await expectWaiting('#a');
    scrollToEnd();
    await expectWaiting('#b');
    release();
    await expectShown('#b');
    await expectWaiting('#a');
    scrollTo(0, 0);
    await expectShown('#a');
  });

  test.each(['resolve', 'reject'])('it lets go when its promise is told to %s', async (way) => {
    const until = Promise.withResolvers();
    hold(until.promise);
    mount(page);
    await expectWaiting('#a');
    until[way]();
    await expectShown('#a');
  });

  test('focus still shows content', async () => {
    hold();
    mount(page);
    await expectWaiting('#a');
    $('a').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await expectShown('#a');
  });

  test('with reduced motion, content is shown and completes', async () => {
    setMotion('reduce');
    hold();
    mount(page);
    await expectShown('#a');
  });
});

describe('holdAnimations', () => {
  test("it holds `trigger: 'mount'`, and a group still staggers afterwards", async () => {
    const release = hold();
    mount(
      `<ul v-animate-group="{ trigger: 'mount', stagger: 100, duration: ${LONG} }"><li id="a" /><li /></ul>`,
    );
    await expectWaiting('#a');
    release();
    await expectState('#a', 'running');
    expect($$('li').map((el) => Math.round(timingOf(el).delay))).toEqual([0, 100]);
  });

  test('print still shows content', () => {
    hold();
    mount('<p id="a" v-animate>Text</p>');
    dispatchEvent(new Event('beforeprint'));
    expect(opacityOf('#a')).toBe(1);
  });

  test('after ten seconds it lets go, with a warning', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    hold(new Promise(() => {}));
    vi.advanceTimersByTime(9999);
    expect(warnings).toEqual([]);
    vi.advanceTimersByTime(1);
    vi.useRealTimers();
    mount('<p id="a" v-animate>Text</p>');
    await expectShown('#a');
    expect(warnings.splice(0)).toEqual([expect.stringContaining('after 10 s')]);
  });

  test('what is not a promise gets a warning', () => {
    hold(3000);
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/number.*promise/)]);
  });
});

describe('initial: false', () => {
  test.each([
    [
      'v-animate',
      (options) =>
        `<div><p id="a" v-animate="${options}">One</p>${gap()}<p id="b" v-animate="${options}">Two</p></div>`,
    ],
    [
      'a group',
      (options) =>
        `<div v-animate-group="${options}"><p id="a">One</p>${gap()}<p id="b">Two</p></div>`,
    ],
    [
      'AnimateItem',
      (options) =>
        `<AnimateItem id="a" v-bind="${options}">One</AnimateItem>${gap()}<AnimateItem id="b" v-bind="${options}">Two</AnimateItem>`,
    ],
  ])('with %s, what is in view never hides or moves, and the rest plays', async (_, template) => {
    mount(template(`{ initial: false, duration: ${LONG} }`));
    const runs = countRuns('#a');
    expect(opacityOf('#a')).toBe(1);
    await expectWaiting('#b');
    expect([stateOf('#a'), opacityOf('#a'), runs()]).toEqual(['done', 1, 0]);
    scrollToCenter('#b');
    await holdAt('#b', 0.5);
  });

  test('an attention effect in view is skipped too', async () => {
    mount(`<p id="a" v-animate="{ effect: 'pulse', initial: false, duration: ${LONG} }">Text</p>`);
    await expectShown('#a');
  });

  test('with `once: false`, the next visit plays', async () => {
    mount(
      `<p id="a" v-animate="{ initial: false, once: false, duration: ${LONG} }">Text</p>${gap()}`,
    );
    await expectShown('#a');
    await observed();
    scrollToEnd();
    await expectState('#a', 'waiting');
    scrollTo(0, 0);
    await holdAt('#a', 0.5);
  });
});

test.each([
  ['glideInUp', 'glideInDown'],
  ['glideInDown', 'glideInUp'],
  ['fadeInUp', 'fadeInUp'],
])("with `direction: 'follow'`, %s is %s when reached by scrolling up", async (effect, goingUp) => {
  const item = (id) =>
    `${gap()}<p id="${id}" v-animate="{ effect: '${effect}', direction: 'follow', duration: ${LONG} }">Text</p>`;
  mount(`${item('a')}${item('b')}`);
  await observed();
  scrollToEnd();
  await holdAt('#b', 0);
  scrollToCenter('#a');
  await holdAt('#a', 0);
  expect([$('#b').classList[1], $('#a').classList[1], styleOf('#a').opacity]).toEqual([
    effect,
    goingUp,
    '0',
  ]);
});

test.each([
  [{ direction: 'up' }, /direction "up".*'follow'/],
  [{ initial: 'no' }, /"no" as initial.*false/],
])('v-animate="%o" is shown, with one warning', async (options, message) => {
  mount('<p id="a" v-animate="options">Text</p>', { state: { options } });
  await expectShown('#a');
  expect(warnings.splice(0)).toEqual([expect.stringMatching(message)]);
});
