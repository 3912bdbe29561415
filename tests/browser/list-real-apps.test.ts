// The app works as it does with no directive. Only motion is added.

import { describe, expect, test, vi } from 'vitest';
import { nextTick, reactive } from 'vue';
import {
  boxesOf,
  expectBoxes,
  mountList,
  movingRows,
  ROWS,
  seek,
  settle,
  started,
  topOf,
} from './support/list.ts';
import { $, $$, boxOf, frames, gap, holdAt, LONG, opacityOf, styleOf } from './support/page.ts';

const many = (count, prefix = 'r') => Array.from({ length: count }, (_, at) => `${prefix}${at}`);
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const CHAT = '#chat { height: 300px; overflow: auto } .item { height: 60px }';

const chats = [
  [
    'a wrapper with padding',
    `<div id="chat"><div style="padding-bottom: 72px"><div LIST>${ROWS}</div></div></div>`,
    () => $('#chat'),
  ],
  [
    'a list that scrolls',
    `<div LIST style="height: 300px; overflow: auto">${ROWS}</div>`,
    () => $('#list'),
  ],
  [
    'a flex column with a footer',
    `<div id="chat"><div LIST class="column no-wrap">${ROWS}</div>${gap(72)}</div>`,
    () => $('#chat'),
  ],
  [
    'a QScrollArea',
    `<q-scroll-area style="height: 300px"><div LIST>${ROWS}</div>${gap(72)}</q-scroll-area>`,
    () => $('.q-scrollarea__container'),
  ],
  ['the page', `<div LIST>${ROWS}</div>${gap(72)}`, () => document.scrollingElement],
];

describe.each(chats)('a chat in %s', (_, template, scroller) => {
  const toEnd = () => (scroller().scrollTop = scroller().scrollHeight);
  const leftToScroll = () =>
    Math.round(scroller().scrollHeight - scroller().clientHeight - scroller().scrollTop);

  async function mountChat(css = '') {
    const mounted = mountList(template, { ids: many(30), css: CHAT + css });
    toEnd();
    await frames(2);
    return mounted;
  }

  test('scrolls to a new row after `nextTick`, while the rest glide up from where they were', async () => {
    const { change } = await mountChat();
    const before = boxesOf('#r28, #r29');
    await change((state) => state.ids.push('x'), toEnd);
    await frames(2);
    expectBoxes(before);
    expect(opacityOf('#x')).toBe(0);
    await settle();
    expect([leftToScroll(), boxOf('#x').y]).toEqual([0, expect.closeTo(before.r29.y, 0)]);
  });

  test('gets to its end when it scrolls later, in mid-change', async () => {
    const { change } = await mountChat();
    await change((state) => state.ids.push('x'));
    await nextTask();
    toEnd();
    await settle();
    expect(leftToScroll()).toBe(0);
  });

  test('gets to its end by a smooth scroll', async () => {
    const { change } = await mountChat();
    const scroll = () => scroller().scrollTo({ top: scroller().scrollHeight, behavior: 'smooth' });
    await change((state) => state.ids.push('x'), scroll);
    await expect.poll(leftToScroll).toBe(0);
    await settle();
    expect(leftToScroll()).toBe(0);
  });

  test('stays at its end through a burst of rows', async () => {
    const { change } = await mountChat();
    for (const id of 'xyz') {
      await change((state) => state.ids.push(id), toEnd);
      seek(0.3);
    }
    await settle();
    expect(leftToScroll()).toBe(0);
  });

  describe('that loads older rows above', () => {
    const prepend = (state) => state.ids.unshift(...many(10, 'old'));

    test.each([
      ['after `nextTick`', (correct) => correct()],
      ['in the next frame', (correct) => void requestAnimationFrame(correct)],
      ['in a timeout', (correct) => void setTimeout(correct)],
    ])('keeps still what is being read, when it puts the scroll right %s', async (_, when) => {
      const { change } = await mountChat();
      scroller().scrollTop = 0;
      await frames(2);
      const before = boxesOf('#r0, #r1, #r2');
      const { scrollHeight } = scroller();
      const correct = () => (scroller().scrollTop = scroller().scrollHeight - scrollHeight);
      await change(prepend, () => when(correct));
      await nextTask();
      await frames(1);
      for (const progress of [0, 0.5]) {
        seek(progress);
        expectBoxes(before);
      }
    });
  });
});

test('the browser anchors the scroll as with no directive, also when rows load above in mid-move', async () => {
  const plain = `<div class="box"><div>${ROWS.replace(':id="id"', '')}</div></div>`;
  const { change } = mountList(`<div class="box"><div LIST>${ROWS}</div></div>${plain}`, {
    ids: many(30),
    css: '.box { height: 200px; overflow: auto }',
  });
  for (const box of $$('.box')) box.scrollTop = 200;
  await frames(2);
  await change((state) => state.ids.splice(7, 1));
  seek(0.5);
  await frames(2);
  await change((state) => state.ids.unshift(...many(10, 'old')));
  await frames(2);
  await settle();
  const [ours, control] = $$('.box').map(({ scrollTop }) => scrollTop);
  expect(ours).toBe(control);
});

test('in a reverse QInfiniteScroll, what is being read keeps still when older rows load', async () => {
  let loaded;
  const { change } = mountList(
    `<div id="chat"><q-infinite-scroll reverse :debounce="0" :offset="50" scroll-target="#chat" @load="onLoad"><div LIST>${ROWS}</div></q-infinite-scroll></div>`,
    { ids: many(30), css: CHAT, state: { onLoad: (_, done) => (loaded = done) } },
  );
  await frames(3);
  $('#chat').scrollTop = 0;
  await expect.poll(() => loaded).toBeDefined();
  await frames(2);
  const before = boxesOf('#r0, #r1, #r2');
  await change((state) => {
    state.ids.unshift(...many(10, 'old'));
    loaded();
  });
  await frames(2);
  for (const progress of [0, 0.5]) {
    seek(progress);
    expectBoxes(before);
  }
});

test('in a chat that is laid out from the bottom, rows glide up and what follows keeps still', async () => {
  const { change } = mountList(
    `<div id="chat"><div><div LIST>${ROWS}</div><p id="typing">Typing</p></div></div>`,
    { ids: many(30), css: `${CHAT} #chat { display: flex; flex-direction: column-reverse }` },
  );
  const before = boxesOf('#r29, #typing');
  await change((state) => state.ids.push('x'));
  expectBoxes(before, '#r29, #typing');
  seek(0.5);
  expect([boxOf('#r29').y, boxOf('#typing').y]).toEqual([before.r29.y - 30, before.typing.y]);
});

test.each([
  ['rows come', 'xabcdy'],
  ['rows go', 'bc'],
  ['rows are sorted', 'dcba'],
])(
  'after `nextTick` the app measures what it would with no directive, when %s',
  async (_, next) => {
    const rows = ROWS.replace(':id="id"', ':data-id="id"');
    const { change } = mountList(
      `<div class="box"><div LIST>${rows}</div></div><div class="box"><div id="plain">${rows}</div></div>`,
      { css: '.box { height: 70px; overflow: auto } .item + .item { margin-top: 7px }' },
    );
    const measure = (list) => ({
      scrollHeight: $(list).parentElement.scrollHeight,
      height: boxOf(list).height,
      rows: $(list).children.length,
      tops: [...next].map((id) => boxOf(`${list} [data-id=${id}]:not([inert])`).y - boxOf(list).y),
    });
    let measured;
    await change([...next], async () => {
      await nextTick();
      measured = [measure('#list'), measure('#plain')];
    });
    expect(measured[0]).toEqual(measured[1]);
    expect(document.getAnimations()).not.toEqual([]);
  },
);

test('a change that is made in a frame’s callback has started before that frame is painted', async () => {
  const { state } = mountList();
  const top = await new Promise((resolve) => {
    requestAnimationFrame(() => state.ids.shift());
    requestAnimationFrame(() => resolve(topOf('#b')));
  });
  expect(top).toBe(40);
});

describe("a row's own bindings", () => {
  describe.each([':class="{ on: id === on }"', ':style="`order: ${+(id === on)}`"'])(
    'may change by %s',
    (binding) => {
      test.each([
        ['enters', 'x', 0.1],
        ['leaves by `v-show`', 'd', 0.9],
      ])('as it %s', async (_, id, opacity) => {
        const rows = ROWS.replace(':id', `v-show="id !== hidden" ${binding} :id`);
        const { change } = mountList(`<div LIST>${rows}</div>`, { state: { on: '', hidden: '' } });
        await change({ ids: [...'xabcd'], hidden: 'd' });
        seek(0.1);
        await change({ on: id });
        await frames(1);
        expect(opacityOf(`#${id}`)).toBeCloseTo(opacity);
        await settle();
        expect([opacityOf('#x'), styleOf('#d').display]).toEqual([1, 'none']);
      });
    },
  );

  test('keep their inline timing, which does not delay the entrance', async () => {
    const rows = ROWS.replace(':id', 'style="animation-delay: 99s; --motion-distance: 3px" :id');
    const { change } = mountList(`<div LIST>${rows}</div>`);
    await change([...'xabcd']);
    seek(0.5);
    expect(opacityOf('#x')).toBeCloseTo(0.5);
    await settle();
    const { style } = $('#x');
    expect([style.animationDelay, style.getPropertyValue('--motion-distance')]).toEqual([
      '99s',
      '3px',
    ]);
  });

  test('keep an animation of their own running beside the entrance', async () => {
    const css = '.item { animation: spin 9s infinite } @keyframes spin { to { rotate: 1turn } }';
    const { change } = mountList(undefined, { css });
    await change([...'abcdx']);
    expect(styleOf('#x').animationName).toMatch(/^spin, motion/);
  });
});

describe('a leaving row', () => {
  const BOX = `<div class="box" style="height: 20px; overflow: auto">${gap(200)}</div>`;

  test.each([
    ['removed', '', { ids: [...'bcd'] }],
    ['hidden', 'v-show="id !== hidden"', { hidden: 'a' }],
  ])('that is %s does not load its iframe again', async (_, toggle, changes) => {
    const onLoad = vi.fn();
    const frame = `<iframe v-if="id === 'a'" srcdoc="Text" height="10" @load="onLoad" />`;
    const rows = ROWS.replace(':id', `${toggle} :id`).replace('{{ id }}', frame + BOX);
    const { change } = mountList(`<div LIST>${rows}</div>`, { state: { onLoad, hidden: '' } });
    await expect.poll(() => onLoad.mock.calls.length).toBe(1);
    const { contentDocument } = $('iframe');
    $('#a .box').scrollTop = 50;
    const before = boxesOf();
    await change(changes);
    await frames(2);
    expectBoxes(before);
    expect($$('iframe').map((each) => each.contentDocument === contentDocument)).toEqual([true]);
    expect([$('#a').inert, $('#a .box').scrollTop]).toEqual([true, 50]);
    await settle();
    expect($('#a')?.offsetHeight ?? 0).toBe(0);
  });

  test('keeps the scroll of its boxes, and does not play its own entrance again', async () => {
    const css = '.box { animation: pop 9s } @keyframes pop { from { opacity: 0 } }';
    const { change } = mountList(`<div LIST>${ROWS.replace('{{ id }}', BOX)}</div>`, { css });
    await settle();
    $('#a .box').scrollTop = 50;
    await change([...'bcd']);
    expect([$('#a .box').scrollTop, opacityOf('#a .box')]).toEqual([50, 1]);
  });

  test('keeps the look of an entrance that is under way inside it', async () => {
    const child = `<p v-animate="{ effect: 'fadeIn', duration: ${LONG}, easing: 'linear' }">Text</p>`;
    const { change } = mountList(`<div LIST>${ROWS.replace('{{ id }}', child)}</div>`);
    await holdAt('#a p', 0.3);
    await change([...'bcd']);
    await frames(2);
    expect(opacityOf('#a p')).toBeCloseTo(0.3, 1);
  });

  test('that is fixed stays so, and is not clipped by the list', async () => {
    const { change } = mountList('<div LIST><div v-if="isOpen" id="a" class="item" /></div>', {
      state: { isOpen: true },
      css: '#a { position: fixed; inset: 20px 20px auto } #list { overflow: hidden; height: 30px }',
    });
    const before = boxesOf();
    await change({ isOpen: false });
    expectBoxes(before);
    expect(styleOf('#a').position).toBe('fixed');
  });

  test('that is itself a field is neither submitted nor validated', async () => {
    const rows = `<input v-for="id in ids" :key="id" :id :name="id" :required="id === 'a'">`;
    const { change } = mountList(`<form LIST>${rows}</form>`, { ids: [...'ab'] });
    const read = () => [[...new FormData($('#list')).keys()], $('#list').checkValidity()];
    await change(['b'], () => expect(read()).toEqual([['b'], true]));
    expect([$('#a').inert, read()]).toEqual([true, [['b'], true]]);
  });

  test('that is only hidden stays in its form, and can be shown again half way', async () => {
    const rows =
      '<input v-for="id in ids" v-show="id !== hidden" :key="id" :id :name="id" class="item block">';
    const { change } = mountList(`<form LIST>${rows}</form>`, {
      ids: [...'ab'],
      state: { hidden: '' },
      css: '.block { display: flex !important } .block[style*="display: none"] { display: none !important }',
    });
    const before = boxesOf();
    await change({ hidden: 'a' });
    expect([$('#a').inert, ...new FormData($('#list')).keys()]).toEqual([true, 'a', 'b']);
    seek(0.5);
    await change({ hidden: '' });
    expect([$('#a').inert, topOf('#b')]).toEqual([false, 20]);
    await settle();
    expectBoxes(before);
    expect([opacityOf('#a'), $('#a').style.cssText]).toEqual([1, '']);
  });

  test('that KeepAlive puts away leaves as a copy, and comes back with its state', async () => {
    const tab = (id) => ({ template: `<input id="${id}" class="item">` });
    const { change } = mountList('<div LIST><KeepAlive><component :is="tab" /></KeepAlive></div>', {
      state: { tab: 'One' },
      components: { One: tab('one'), Two: tab('two') },
    });
    $('#one').value = 'Text';
    await change({ tab: 'Two' });
    expect([$('#one').inert, $('#one').value, opacityOf('#two')]).toEqual([true, 'Text', 0]);
    await change({ tab: 'One' });
    await settle();
    expect($$('.item').map(({ id, value }) => [id, value])).toEqual([['one', 'Text']]);
  });
});

test.each([
  ['a class', 'class="item" :class="{ off: isOn && id === \'b\' }"', ''],
  ['`hidden`', 'class="item" :hidden="isOn && id === \'b\'"', ''],
  ["the list's class", 'class="item"', ':class="{ filtered: isOn }"'],
])('a row that %s hides leaves, and enters again', async (_, ofRow, ofList) => {
  const { change } = mountList(`<div LIST ${ofList}>${ROWS.replace('class="item"', ofRow)}</div>`, {
    state: { isOn: false },
    css: '.off, .filtered #b { display: none }',
  });
  const before = boxesOf();
  await change({ isOn: true });
  expectBoxes(before);
  await settle();
  expect([styleOf('#b').display, topOf('#c')]).toEqual(['none', 40]);
  await change({ isOn: false });
  expect([opacityOf('#b'), topOf('#c')]).toEqual([0, 40]);
});

describe('every row starts from where it was seen', () => {
  test.each([
    ['centred', '#around { display: flex; justify-content: center }'],
    ['at the end', '#around { display: flex; justify-content: end }'],
    ['fixed to a corner', '#list { position: fixed; right: 0; bottom: 0; flex-direction: column }'],
    [
      'centred by a transform',
      '#list { position: fixed; inset: 50% auto auto 50%; translate: -50% -50% }',
    ],
  ])('in a list that shrinks to fit and is %s, also in mid-move', async (_, css) => {
    const { change } = mountList(`<div id="around"><div LIST>${ROWS}</div></div>`, {
      css: `#list { display: flex; gap: 6px } .item { width: 60px } ${css}`,
    });
    for (const next of ['bcd', 'bd', 'xbd']) {
      const before = boxesOf();
      await change([...next]);
      expectBoxes(before);
      seek(0.5);
    }
  });

  const ALL = '.item, section, #list, #below';

  test.each([
    ['a group goes, and a row of another', { B: 'd', C: 'ef' }],
    ['rows go from two groups', { A: 'b', B: 'd', C: 'ef' }],
    ['a row goes, and a later group', { A: 'b', C: 'ef' }],
    ['groups are sorted, and a row comes', { C: 'ef', B: 'xcd', A: 'ab' }],
    ['a row goes to another group', { A: 'a', B: 'cd', C: 'xef' }],
  ])('in nested lists, when %s', async (_, groups) => {
    const { change } = mountList(
      `<div LIST><section v-for="(ids, name) in groups" :id="name" :key="name" v-animate-list="options">${ROWS}</section></div><p id="below">Below</p>`,
      { state: { groups: { A: 'ab', B: 'cd', C: 'ef' } } },
    );
    const before = boxesOf(ALL);
    await change({ groups });
    expectBoxes(before, ALL);
    seek(0.99999);
    const last = boxesOf('.item:not([inert], [inert] *), #list, #below');
    await settle();
    expectBoxes(last, ALL);
  });

  test('in two lists, one above the other, that change together', async () => {
    const { change } = mountList(
      `<div LIST>${ROWS}</div><section id="done" v-animate-list="options">${ROWS.replace('ids', 'done')}</section><p id="below">Below</p>`,
      { state: { done: [...'efg'] } },
    );
    const before = boxesOf(ALL);
    await change({ ids: [...'cd'], done: [...'xeg'] });
    expectBoxes(before, ALL);
  });
});

describe('a render that changes no row reads no row', () => {
  const store = reactive({ text: '' });
  const Row = { props: ['id'], data: () => store, template: '<p :title="text">{{ id }}</p>' };
  const columns = [{ name: 'id', field: (id) => id }];

  test.each([
    ['plain rows', `<div LIST>${ROWS}</div>`],
    ['rows with `v-show`', `<div LIST>${ROWS.replace(':id', 'v-show="id !== text" :id')}</div>`],
    ['rows that update by themselves', '<div LIST><Row v-for="id in ids" :key="id" :id /></div>'],
    ['a QList', '<q-list LIST :title="text"><q-item v-for="id in ids" :key="id" /></q-list>'],
    ['a QTable', '<q-table LIST :title="text" :rows="ids" :columns :row-key="(id) => id" />'],
  ])('with %s', async (_, template) => {
    const { change } = mountList(`<p>{{ text }}</p>${template}`, {
      state: { text: 'Some', columns },
      components: { Row },
    });
    await frames(2);
    const spies = [
      vi.spyOn(Element.prototype, 'getBoundingClientRect'),
      vi.spyOn(Element.prototype, 'getClientRects'),
      vi.spyOn(window, 'getComputedStyle'),
    ];
    await change((state) => (state.text = store.text += 'more'));
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
    expect(Object.keys($('#list')).filter((key) => /insert|remove/.test(key))).toEqual([]);
  });
});

test('two updates before one paint play as one change', async () => {
  const { change, state } = mountList();
  const before = boxesOf();
  await change([...'bcdx'], async () => {
    state.ids = [...'cd'];
    await nextTick();
  });
  expectBoxes(before);
  expect([$('#x'), movingRows().length]).toEqual([null, 4]);
  await settle();
  state.ids.reverse();
  await started();
  expect($('#list').textContent).toBe('dc');
});
