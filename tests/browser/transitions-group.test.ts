import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { nextTick } from 'vue';
import { $, $$, boxOf, LONG, mount, styleOf } from './support/page.ts';
import { addTransitions, like, transitionsOf } from './support/transitions.ts';

const presets = {
  test: { effect: 'fadeIn', exit: 'fadeOut', duration: LONG, easing: 'linear' },
  other: { duration: 'long', easing: 'ease-in', exitDuration: 10 },
};
const ROWS = '.row { height: 40px } #list { width: 300px; margin: 30px; padding: 10px }';

const rectOf = (target) => {
  const { x, y, width, height } = boxOf(target);
  return { x, y, width, height };
};

function holdAll(progress) {
  for (const each of document.getAnimations()) {
    each.pause();
    each.currentTime = LONG * progress;
  }
}

/** Vue listens for an end only once it has taken off the first class. */
const listening = () => expect.poll(() => $$('[class*="-from"]')).toEqual([]);

async function finishAll() {
  await listening();
  for (const each of document.getAnimations()) each.finish();
  await expect.poll(() => $$('[class*="motion-"], .animated')).toEqual([]);
}

describe.each([
  ['TransitionGroup', (preset) => `name="motion-${preset}"`],
  ['AnimateTransition', (preset) => `group preset="${preset}"`],
])('the rows of %s', (name, naming) => {
  function mountRows({
    preset = 'test',
    css = '',
    attributes = 'tag="div" id="list"',
    row = '<div v-for="id in ids" :id :key="id" class="row">Text</div>',
    around = (group) => group,
    state,
  } = {}) {
    addTransitions(presets);
    return mount(around(`<${name} ${naming(preset)} ${attributes}>${row}</${name}>`), {
      state: { ids: [...'abcde'], ...state },
      plugin: { presets },
      css: ROWS + css,
    }).state;
  }

  test('close a gap, while the row that leaves keeps its place and width', async () => {
    const state = mountRows();
    const [a, b] = [rectOf('#a'), rectOf('#b')];
    state.ids.shift();
    await nextTick();
    for (const progress of [0, 0.5]) {
      holdAll(progress);
      expect([rectOf('#a'), rectOf('#b')]).toEqual([a, like({ ...b, y: b.y - 40 * progress })]);
    }
    await finishAll();
    expect([$('#a'), rectOf('#b'), styleOf('#list').position]).toEqual([null, a, 'static']);
  });

  test.each([
    ['a column', { css: '#list { display: flex; flex-direction: column; gap: 8px }' }],
    ['a row, right to left', { css: '#list { display: flex; direction: rtl } .row { flex: 1 }' }],
    ['a grid', { css: '#list { display: grid; grid-template-columns: 1fr 2fr; gap: 8px }' }],
    ['a scaled parent', { css: '#list { scale: 0.5 } .row { margin: 6px 12px; padding: 4px }' }],
    ['a transition of their own', { css: '.row { transition: all 60s }' }],
    ['no tag', { attributes: '', around: (group) => `<div id="list"><p>Title</p>${group}</div>` }],
    [
      'a table',
      {
        // A row that is out of the flow still takes up one vertical `border-spacing`.
        css: '#list { border-spacing: 6px 0 }',
        attributes: 'tag="tbody"',
        row: '<tr v-for="id in ids" :key="id"><td>Text</td><td :id class="row">More text</td></tr>',
        around: (group) => `<table id="list">${group}</table>`,
      },
    ],
  ])('do not jump when some go and one comes, with %s', async (_, options) => {
    const state = mountRows(options);
    const rects = () => [...'abcde'].map((id) => rectOf(`#${id}`));
    const before = rects();
    state.ids = [...'bfe'];
    await nextTick();
    holdAll(0);
    const [a, b, c, d, e] = before.map(like);
    // Vue moves the corner of a row that stays, and not its size.
    const corner = ({ x, y }) => expect.objectContaining({ x, y });
    expect(rects()).toEqual([a, corner(b), c, d, corner(e)]);

    holdAll(0.999);
    const last = rectOf('#e');
    expect([rectOf('#a'), rectOf('#d')]).toEqual([a, d]);
    await finishAll();
    expect([$$('.row').map(({ id }) => id), rectOf('#e')]).toEqual([[...'bfe'], like(last)]);
  });

  test('scroll with their list as they leave, also once an earlier one has gone', async () => {
    const state = mountRows({ css: '#list { height: 60px; overflow: auto }' });
    for (const id of 'ab') {
      state.ids = state.ids.filter((each) => each !== id);
      await nextTick();
      holdAll(0);
    }
    const { y } = boxOf('#b');
    await listening();
    for (const each of transitionsOf('#a')) each.finish();
    await expect.poll(() => $('#a')).toBeNull();
    const scrolled = $('#list').scrollTop;
    $('#list').scrollTop += 20;
    expect(boxOf('#b').y).toBeCloseTo(y - 20 - scrolled, 0);
    await finishAll();
  });

  test('are back in the flow when v-show brings them back, half way or later', async () => {
    const row = '<div v-for="id in ids" v-show="id !== hidden" :id :key="id" class="row" />';
    const state = mountRows({ row, state: { hidden: '' } });
    const before = [rectOf('#a'), rectOf('#b')];
    for (const wait of [listening, finishAll]) {
      state.hidden = 'a';
      await nextTick();
      await wait();
      state.hidden = '';
      await nextTick();
      await finishAll();
      expect([rectOf('#a'), rectOf('#b'), $('#a').style.cssText]).toEqual([...before, '']);
    }
  });

  test("change places by the named preset's entrance", async () => {
    const state = mountRows({ preset: 'other', css: '#list { --motion-duration-long: 40s }' });
    state.ids.reverse();
    await nextTick();
    const [move] = transitionsOf('#a');
    expect([move.transitionProperty, move.effect.getTiming()]).toMatchObject([
      'transform',
      { duration: 40_000, easing: 'ease-in' },
    ]);
  });

  test("call the author's own hooks too", async () => {
    const onLeft = vi.fn();
    const attributes = 'tag="div" id="list" @before-leave="onLeft" @after-leave="onLeft"';
    const state = mountRows({ attributes, state: { onLeft } });
    state.ids.shift();
    await nextTick();
    expect(styleOf('#a').position).toBe('absolute');
    await finishAll();
    expect(onLeft).toHaveBeenCalledTimes(2);
  });

  test('do not move with reduced motion', async () => {
    const state = mountRows();
    const a = rectOf('#a');
    setMotion('reduce');
    state.ids.shift();
    await expect.poll(() => $('#a')).toBeNull();
    expect([rectOf('#b'), document.getAnimations()]).toEqual([a, []]);
  });
});

test.each([
  '<TransitionGroup name="own"><p v-if="isOpen" id="a" key="a">Text</p></TransitionGroup>',
  '<Transition name="motion-test"><p v-if="isOpen" id="a">Text</p></Transition>',
])('what leaves %s stays in the flow', async (template) => {
  addTransitions(presets);
  const css = '.own-leave-active { opacity: 0; transition: opacity 60s }';
  mount(template, { state: { isOpen: true }, css }).state.isOpen = false;
  await nextTick();
  expect(styleOf('#a').position).toBe('static');
});
