import fc from 'fast-check';
import { setMotion, vAnimateList } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { createSSRApp, h, reactive, withDirectives } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { liveLists } from '../../src/core/list/live-lists.ts';
import {
  boxesOf,
  effectOf,
  expectBoxes,
  mountList,
  movingRows,
  ROWS,
  seek,
  settle,
  started,
  topOf,
} from './support/list.ts';
import {
  $,
  $$,
  addHost,
  boxOf,
  catchErrors,
  frames,
  gap,
  LONG,
  onCleanUp,
  opacityOf,
  styleOf,
  warnings,
} from './support/page.ts';
import { pendingTimers } from './support/resources.ts';

const timingOf = (target) => effectOf(target).effect.getComputedTiming();
const many = (count) => Array.from({ length: count }, (_, at) => `r${at}`);

describe('a change', () => {
  test('nothing plays on the first render', async () => {
    mountList();
    await frames(2);
    expect(document.getAnimations()).toEqual([]);
  });

  test('with no value, rows enter by the `list` preset, with its stagger, and leave by its exit', async () => {
    const { change } = mountList(`<div id="list" v-animate-list>${ROWS}</div>`);
    await change([...'bcdxy']);
    expect(['#x', '#a'].map((row) => effectOf(row).animationName)).toEqual([
      expect.stringContaining('in-start'),
      expect.stringContaining('out-start'),
    ]);
    const step = parseFloat(styleOf('#list').getPropertyValue('--motion-stagger-tight'));
    expect([timingOf('#x'), timingOf('#y')]).toMatchObject([
      { duration: 400, delay: 0 },
      { duration: 400, delay: expect.closeTo(step) },
    ]);
    const curve = styleOf('#x').animationTimingFunction;
    expect($('#b').getAnimations()[0].effect.getTiming()).toMatchObject({
      duration: 400,
      easing: curve,
    });
  });

  test('a removed row leaves from its place, while the others and the height glide', async () => {
    const { change } = mountList();
    const before = boxesOf();
    await change([...'bcd']);
    expectBoxes(before);
    expect(boxOf('#list').height).toBe(160);
    seek(0.5);
    expect([topOf('#a'), topOf('#b'), topOf('#d'), boxOf('#list').height]).toEqual([
      0, 20, 100, 140,
    ]);
    expect(opacityOf('#a')).toBeCloseTo(0.5);
    await settle();
    expect([$('#a'), topOf('#b'), boxOf('#list').height]).toEqual([null, 0, 120]);
  });

  test('it ends by itself, and leaves no trace', async () => {
    const { state } = mountList(undefined, { options: { duration: 40 } });
    state.ids = [...'xdb'];
    await started();
    expect($('#list').children).toHaveLength(5);
    await expect
      .poll(() => [document.getAnimations(), $('#list').children.length])
      .toEqual([[], 3]);
    await expect.poll(() => $('#x').outerHTML).toBe('<div id="x" class="item">x</div>');
    expect(styleOf('#list').position).toBe('static');
  });

  test('an exit follows `exitDuration` and `exitEasing`, and a scoped token applies', async () => {
    const options = { duration: 'slow', exitDuration: 'fast', exitEasing: 'ease-in' };
    const css = '#list { --motion-duration-slow: 70s; --motion-duration-fast: 50s }';
    const { change } = mountList(undefined, { options, css });
    await change([...'bcdx']);
    expect([timingOf('#x').duration, timingOf('#a').duration]).toEqual([70_000, 50_000]);
    expect(['#x', '#a'].map((row) => styleOf(row).animationTimingFunction)).toEqual([
      'linear',
      'ease-in',
    ]);
  });

  test.each([
    ['fadeInUp', 'fadeOutUp'],
    ['bumpIn', 'scaleOut'],
    ['popIn', 'scaleOut'],
    ['mine', 'scaleOut'],
  ])('with the effect %s alone, rows leave by %s', async (effect, exit) => {
    const css = '.mine, .popIn { animation-name: mine } @keyframes mine { from { opacity: 0 } }';
    const { change } = mountList(undefined, { options: { effect }, css });
    await change([...'bcdx']);
    expect([$('#x').className, $('#a').className]).toEqual([
      `item animated ${effect}`,
      `item animated ${exit}`,
    ]);
  });

  test.each(['glideInUp', 'fadeInUp', 'bumpIn'])(
    'with the effect %s alone, rows enter and glide by the timing that `v-animate` gives it',
    async (effect) => {
      const css = `main { --motion-duration-400ms: 70s; --motion-duration-normal: 50s;
        --motion-duration-fast: 30s; --motion-easing-decelerate: ease-in }`;
      const other = `<p id="other" v-animate="{ effect: '${effect}', trigger: 'mount' }">Text</p>`;
      const { change } = mountList(`<main><div LIST>${ROWS}</div>${other}</main>`, {
        css,
        state: { options: effect },
      });
      await change([...'xabcd']);
      const { duration } = timingOf('#other');
      const easing = styleOf('#other').animationTimingFunction;
      expect(duration).toBeGreaterThanOrEqual(30_000);
      expect([timingOf('#x').duration, styleOf('#x').animationTimingFunction]).toEqual([
        duration,
        easing,
      ]);
      expect($('#a').getAnimations()[0].effect.getTiming()).toMatchObject({ duration, easing });
    },
  );

  test('an effect of your own may be a transition', async () => {
    const css = '.dim { opacity: 0; transition: opacity 1s }';
    const { state } = mountList(undefined, { options: { exit: 'dim' }, css });
    state.ids.shift();
    await started();
    const [fade] = $('#a').getAnimations();
    expect([fade.transitionProperty, fade.effect.getTiming().duration]).toEqual(['opacity', LONG]);
    await settle();
    expect($('#a')).toBeNull();
  });

  test.each([
    [{}, [0, 0, 0]],
    [{ exitStagger: 100 }, [0, 100, 200]],
    [{ exitStagger: 100, from: 'last' }, [200, 100, 0]],
    [{ exitStagger: 100, from: 'diagonal' }, [0, 100, 200]],
    [{ exitStagger: 100, from: 'ripple' }, [100, 0, 100]],
    [{ exitStagger: 100, maxDelay: 50 }, [0, 25, 50]],
  ])('with %o, rows that leave together wait %o ms, in sight', async (options, delays) => {
    const { change } = mountList(undefined, { options });
    const before = boxesOf();
    await change(['d']);
    const rows = ['#a', '#b', '#c'];
    expect(rows.map((row) => Math.round(timingOf(row).delay))).toEqual(delays);
    expect(rows.map(opacityOf)).toEqual([1, 1, 1]);
    expectBoxes(before);
  });

  test('a row is hidden until its turn, in the order of `from`', async () => {
    const options = { effect: 'slideInUp', from: 'last', stagger: LONG / 2 };
    const { change } = mountList(undefined, { options });
    await change([...'abcdxy']);
    seek(0.25);
    expect(['#x', '#y'].map(opacityOf)).toEqual([0, 1]);
  });

  test('rows that `v-show` hides leave, and enter when it shows them', async () => {
    const rows = ROWS.replace(':id', 'v-show="id !== hidden" :id');
    const { change } = mountList(`<div LIST>${rows}</div>`, { state: { hidden: '' } });
    const before = boxesOf();
    await change({ hidden: 'b' });
    expectBoxes(before, '.item:not([style*="display: none"])');
    await settle();
    expect($$('#b').map((el) => styleOf(el).display)).toEqual(['none']);
    await change({ hidden: '' });
    expect([opacityOf('#b'), topOf('#c')]).toEqual([0, 40]);
  });

  test('rows that a component inside renders by itself are followed', async () => {
    const store = reactive({ ids: [...'abc'], hidden: '' });
    const Row = {
      props: ['id'],
      data: () => store,
      template: '<div v-if="hidden !== id" :id class="item" />',
    };
    const Rows = {
      components: { Row },
      data: () => store,
      template: '<Row v-for="id in ids" :key="id" :id />',
    };
    const { change } = mountList('<div LIST><Rows /></div>', { components: { Rows } });
    await change(() => store.ids.unshift('x'));
    expect([opacityOf('#x'), topOf('#a')]).toEqual([0, 0]);
    await settle();
    await change(() => (store.hidden = 'x'));
    expect([$('#x').inert, topOf('#a')]).toEqual([true, 40]);
  });

  test('`children` names rows that are further down', async () => {
    const template = `<div LIST><h6>Title</h6><section>${ROWS}</section></div>`;
    const { change } = mountList(template, { options: { children: '.item' } });
    const before = boxesOf();
    await change([...'dcb']);
    expectBoxes(before);
    expect($('#a').parentElement.tagName).toBe('SECTION');
  });

  test("the author's transform, translate and opacity stay", async () => {
    const css = '.item { transform: translateX(7px); translate: 5px 3px; opacity: 0.5 }';
    const { change } = mountList(undefined, { css });
    const before = boxesOf();
    await change([...'dcbx']);
    expectBoxes(before);
    expect(opacityOf('#a')).toBe(0.5);
    seek(0.9999);
    expect([boxOf('#x').x, opacityOf('#x')]).toEqual([expect.closeTo(12, 1), expect.closeTo(0.5)]);
  });
});

describe.each([
  ['a block with padding', '#list { padding: 9px; border: 3px solid } .item { margin: 5px }'],
  ['a block whose margins collapse', '.item { margin: 8px 0 }'],
  ['a flex column', '#list { display: flex; flex-flow: column wrap; gap: 8px }'],
  [
    'a wrapping row',
    '#list { display: flex; flex-wrap: wrap; width: 250px } .item { width: 100px }',
  ],
  ['a grid', '#list { display: grid; grid-template-columns: 1fr 1fr; gap: 8px }'],
  [
    'a grid, right to left',
    '#list { display: grid; grid-template-columns: 1fr 1fr; direction: rtl }',
  ],
  ['a scaled parent', '#around { scale: 0.5; transform-origin: 0 0 }'],
  ['a list that is centred', '#around { display: grid; align-content: center; height: 500px }'],
])('in %s, nothing jumps', (_, css) => {
  test.each([
    ['rows go', 'be'],
    ['rows come', 'xabycdez'],
    ['rows are sorted', 'edcba'],
  ])('when %s', async (_, next) => {
    const template = `<div id="around"><div LIST>${ROWS}</div><p id="below">Below</p></div>`;
    const { change } = mountList(template, { ids: [...'abcde'], css });
    const all = '.item, #list, #below';
    const before = boxesOf(all);
    await change([...next]);
    expectBoxes(before, all);
    seek(0.99999);
    const last = boxesOf('.item:not([inert]), #list, #below');
    await settle();
    expectBoxes(last, all);
  });
});

describe('a change in mid-move', () => {
  test('carries on from where the rows and the height are', async () => {
    const { change } = mountList();
    await change([...'dcb']);
    seek(0.5);
    const before = boxesOf('.item, #list');
    await change([...'bd']);
    expectBoxes(before, '.item, #list');
    await settle();
    expect([topOf('#b'), topOf('#d'), boxOf('#list').height]).toEqual([0, 40, 80]);
  });

  test.each([
    ['moved', 'abcdx'],
    ['removed', 'abcd'],
  ])('a row that is %s as it enters keeps its opacity and place', async (_, next) => {
    const { change } = mountList();
    await change([...'xabcd']);
    seek(0.5);
    const before = boxesOf();
    await change([...next]);
    expect(opacityOf('#x')).toBeCloseTo(0.5, 1);
    expectBoxes(before);
  });

  test('an update that changes no row starts nothing', async () => {
    const template = `<div LIST :title="title">${ROWS}</div>`;
    const { change } = mountList(template, { state: { title: '' } });
    await change([...'dcb']);
    const playing = document.getAnimations();
    await change({ title: 'new' });
    expect(document.getAnimations().filter((each) => !playing.includes(each))).toEqual([]);
    expect(document.getAnimations()).toHaveLength(playing.length);
  });
});

describe('`onEnd`', () => {
  function mountCounted(options) {
    const seen = [];
    const onEnd = (el) => seen.push([el.id, el.textContent, el.getAnimations({ subtree: true })]);
    return { seen, ...mountList(undefined, { options: { onEnd, ...options } }) };
  }

  test('is called with the list once all of a change has played', async () => {
    const { change, seen } = mountCounted({ exitDuration: LONG * 2 });
    await change([...'xdb']);
    for (const each of document.getAnimations()) {
      if (each.effect.getTiming().duration <= LONG) each.finish();
    }
    await frames(2);
    expect(seen).toEqual([]);
    await settle();
    await expect.poll(() => seen).toEqual([['list', 'xdb', []]]);
  });

  test('is called once for changes that overlap', async () => {
    const { change, seen } = mountCounted();
    await change([...'dcba']);
    await change([...'abc']);
    await frames(2);
    expect(seen).toEqual([]);
    await settle();
    await expect.poll(() => seen).toEqual([['list', 'abc', []]]);
  });

  test.each([
    ['reduced motion', () => setMotion('reduce')],
    ['`disabled`', (state) => (state.options.disabled = true)],
  ])('is called with %s, and not for a render that changes no row', async (_, stop) => {
    const { change, seen } = mountCounted();
    await change(stop);
    await change([...'abcd']);
    await change([...'xdb']);
    expect(seen).toEqual([['list', 'xdb', []]]);
  });

  test('is not called once the list is unmounted', async () => {
    const { change, seen, unmount } = mountCounted();
    await change([...'xdb']);
    unmount();
    await frames(2);
    expect(seen).toEqual([]);
  });

  test('has its error reported, and the list plays on', async () => {
    const errors = catchErrors();
    const { change } = mountList(undefined, { options: { onEnd: () => JSON.parse('{') } });
    await change([...'abc']);
    await settle();
    await expect.poll(() => errors).toHaveLength(1);
    await change([...'cba']);
    expect(movingRows()).toHaveLength(2);
  });
});

describe('what happens just before a change moves nothing', () => {
  const Banner = { props: ['height'], template: '<div :style="{ height: `${height}px` }" />' };
  const template = `<Banner :height />${gap(100)}<div LIST>${ROWS}</div>${gap()}`;
  const css = '#list { display: grid; grid-template-columns: repeat(auto-fill, 100px) }';

  test.each([
    ['a scroll', () => scrollTo(0, 60)],
    ['a resize', () => ($('#list').style.width = '200px')],
    ['a shift of the page', (state) => (state.height = 90)],
  ])('%s', async (_, disturb) => {
    const { change } = mountList(template, { css, state: { height: 0 }, components: { Banner } });
    await frames(2);
    await change((state) => {
      disturb(state);
      state.ids.push('x');
    });
    expect(movingRows()).toEqual([$('#x')]);
  });
});

describe('in a scroller', () => {
  const scrollers = [
    ['the page', '', () => document.scrollingElement],
    ['the list itself', '#list { height: 200px; overflow: auto }', () => $('#list')],
    [
      'its parent',
      '#around { height: 200px; overflow: auto; margin-top: 300px }',
      () => $('#around'),
    ],
  ];
  const template = `<div id="around"><div LIST>${ROWS}</div></div>`;
  const shown = (scroller) => {
    const { top, bottom } =
      scroller === document.scrollingElement ? { top: 0, bottom: innerHeight } : boxOf(scroller);
    return Object.fromEntries(
      Object.entries(boxesOf()).filter(([, box]) => box.bottom > top && box.top < bottom),
    );
  };

  describe.each(scrollers)('that is %s', (_, css, findScroller) => {
    test.each([
      ['above the view', 'r0', 200],
      ['in view', 'r7', 200],
      ['at the very end', 'r38', 9000],
    ])('nothing jumps when a row %s goes', async (_, gone, scrollTop) => {
      const { change, state } = mountList(template, { ids: many(40), css });
      findScroller().scrollTop = scrollTop;
      await frames(2);
      const before = shown(findScroller());
      await change(state.ids.filter((id) => id !== gone));
      await frames(2);
      expectBoxes(before);
    });
  });

  test('at its very end, nothing jumps when a second row goes in mid-move', async () => {
    const { change } = mountList(template, { ids: many(20), css: scrollers[2][1] });
    $('#around').scrollTop = 9000;
    await frames(2);
    await change(many(19));
    seek(0.5);
    const before = shown($('#around'));
    await change(many(18));
    await frames(2);
    expectBoxes(before);
  });

  test('a leaving row scrolls with the rest', async () => {
    const { change } = mountList(template, { ids: many(20), css: scrollers[1][1] });
    await change(many(20).slice(1));
    $('#list').scrollTop = 15;
    expect(topOf('#r0')).toBe(-15);
  });

  test('no scrollbar comes up in a list that fits', async () => {
    const { change } = mountList(undefined, { css: '#list { overflow: auto }' });
    const { clientWidth } = $('#list');
    await change([...'ab']);
    seek(0.5);
    expect($('#list').clientWidth).toBe(clientWidth);
  });

  test('of 3,000 rows, only those in view move', async () => {
    const { change } = mountList(template, { ids: many(3000), css: scrollers[1][1] });
    await change(many(3000).reverse());
    const ends = [...many(5), ...many(3000).slice(-5)];
    expect(
      movingRows()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ends.sort());
    await settle();
    await change([]);
    expect($('#list').children).toHaveLength(5);
  });
});

describe('people', () => {
  const rows = '<div v-for="id in ids" :key="id" :id class="item"><input :id="`in-${id}`"></div>';

  test('a leaving row takes no click or focus', async () => {
    const { change } = mountList(`<div LIST>${rows}</div>`);
    await change([...'abc']);
    const { x, y } = boxOf('#in-d');
    expect($('#d').contains(document.elementFromPoint(x + 5, y + 5))).toBe(false);
    $('#in-d').focus();
    expect(document.activeElement).toBe(document.body);
  });

  test("a leaving row's fields are out of the form, and its radio button unchecks no other", async () => {
    const radios = `<label v-for="id in ids" :key="id" class="item">
      <input v-model="choice" type="radio" name="choice" :value="id"><input name="note" :value="id">
    </label>`;
    const { change } = mountList(`<form LIST>${radios}</form>`, {
      ids: [...'ab'],
      state: { choice: 'a' },
    });
    await change({ ids: ['b'], choice: 'b' });
    expect([$$('[inert]').length, ...new FormData($('#list'))]).toEqual([
      1,
      ['choice', 'b'],
      ['note', 'b'],
    ]);
  });

  test.each(['user', 'reduce'])(
    'a row that moves keeps the focus and the caret, with motion %s',
    async (mode) => {
      setMotion(mode);
      const { change } = mountList(`<div LIST>${rows}</div>`);
      $('#in-a').value = 'text';
      $('#in-a').focus();
      $('#in-a').setSelectionRange(1, 2);
      await change([...'bcda']);
      expect([document.activeElement.id, document.activeElement.selectionStart]).toEqual([
        'in-a',
        1,
      ]);
    },
  );

  test.each([
    ['`setMotion`', () => setMotion('off')],
    ['`disabled`', (state) => (state.options.disabled = true)],
    ['`false`', (state) => (state.options = false)],
  ])('with %s, a change is made at once', async (_, stop) => {
    const { change } = mountList();
    await change(stop);
    await change([...'xdb']);
    expect([document.getAnimations(), $('#list').textContent]).toEqual([[], 'xdb']);
  });

  test('`setMotion` in mid-move puts everything at rest', async () => {
    const { change } = mountList(undefined, { options: { stagger: LONG } });
    await change([...'dxy']);
    setMotion('reduce');
    expect([topOf('#d'), boxOf('#list').height, boxOf('#y').x]).toEqual([0, 120, 0]);
    expect(['#x', '#y', '#a'].map(opacityOf)).toEqual([1, 1, 0]);
  });
});

describe('among other code', () => {
  test.each([
    ['leaves the row where it was dropped', () => {}],
    ['puts the row back before it tells Vue', () => $('#list').prepend($('#a'))],
  ])("a drag library that %s doesn't make it play", async (_, drop) => {
    const { change, state } = mountList();
    $('#d').after($('#a'));
    await frames(2);
    expect(document.getAnimations()).toEqual([]);
    drop();
    await change([...'bcda']);
    expect([document.getAnimations(), $('#list').textContent]).toEqual([[], 'bcda']);
    await expect
      .poll(() => (state.ids.reverse(), started().then(() => movingRows().length)))
      .toBe(4);
  });

  test('a row with `v-animate` keeps to its own entrance', async () => {
    const rows = ROWS.replace(':id', `v-animate="{ effect: 'scaleIn', duration: ${LONG} }" :id`);
    const { change } = mountList(`<div LIST>${rows}</div>`, { ids: [] });
    await change(['x']);
    await expect.poll(() => $('#x').className).toBe('item animated scaleIn');
  });

  test('an idle list has no timer and reads no layout', async () => {
    const { change } = mountList(`<div LIST>${ROWS}</div>${gap()}`);
    await change([...'xdb']);
    await settle();
    const spies = [
      vi.spyOn(Element.prototype, 'getBoundingClientRect'),
      vi.spyOn(window, 'getComputedStyle'),
      vi.spyOn(window, 'setInterval'),
    ];
    scrollTo(0, 50);
    $('#list').style.width = '300px';
    await frames(5);
    expect([pendingTimers(), ...spies.map((spy) => spy.mock.calls)]).toEqual([[], [], [], []]);
  });

  test('it is unmounted in mid-move with no error', async () => {
    const errors = catchErrors();
    const { change, unmount, state } = mountList();
    await change([...'xdb']);
    state.ids = [];
    unmount();
    await frames(2);
    expect([errors, [...liveLists]]).toEqual([[], []]);
  });

  test("it hydrates a server's HTML, and plays the first change", async () => {
    const ids = reactive(['a', 'b']);
    const rows = () => ids.map((id) => h('div', { key: id, id, class: 'item' }, id));
    const create = () =>
      createSSRApp(() => withDirectives(h('div', { id: 'list' }, rows()), [[vAnimateList]]));
    const app = create();
    app.mount(addHost(await renderToString(create())));
    onCleanUp(() => app.unmount());
    ids.reverse();
    await started();
    expect(movingRows()).toHaveLength(2);
  });

  test('for the Studio, it replays the rows in view', async () => {
    mountList(undefined, { ids: many(100), css: '#list { height: 80px; overflow: auto }' });
    const [live] = liveLists;
    live.replay();
    expect([live.rows().length, movingRows().map(({ id }) => id)]).toEqual([100, many(2)]);
  });

  test("after random edits, the DOM is exactly Vue's", async () => {
    const errors = catchErrors();
    const Pair = {
      props: ['id'],
      template: '<i class="item">{{ id }}</i><b v-if="id > 3">{{ id }}</b>',
    };
    const rows = `<p v-if="ids.length % 2">Odd</p>
      <template v-for="id in ids" :key="id">
        <Pair v-if="id % 3 === 0" :id />
        <div v-else v-show="id !== ids.length" class="item" :class="{ first: id === ids[0] }">{{ id }}</div>
      </template>
      <template v-if="ids.length > 2"><p v-for="id in ids.slice(2)">{{ id }}</p></template>`;
    const { change } = mountList(`<div LIST>${rows}</div><div id="plain">${rows}</div>`, {
      ids: [],
      components: { Pair },
      css: '.item, p { height: 10px; margin: 0 }',
    });
    const read = (parent) =>
      [...$(parent).childNodes]
        .filter((node) => !node.inert && node.style?.display !== 'none')
        .map((node) => [node.nodeName, node.textContent, node.style?.display]);
    const edit = fc.tuple(
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7]),
      fc.constantFrom(0, 0.3, 0.9),
    );

    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 8 }), async (edits) => {
        for (const [ids, progress] of edits) {
          await change(ids);
          seek(progress);
          expect(read('#list')).toEqual(read('#plain'));
        }
        await settle();
        // Vue itself leaves these behind, as for `v-show`.
        const html = (parent) => $(parent).innerHTML.replaceAll(' style=""', '');
        expect(html('#list')).toBe(html('#plain'));
      }),
      { seed: 18, numRuns: 15 },
    );
    expect(errors).toEqual([]);
  });
});

test.each([
  [{ preset: 'noSuchList' }, /Unknown preset "noSuchList"/],
  [{ effect: 'no such"row{', exit: 'scaleOut' }, /didn't animate/],
  [{ exit: 'noSuchExit' }, /"noSuchExit" didn't animate/],
  [{ duration: -3 }, /-3 as duration/],
  [{ duration: 'lazy' }, /"lazy" as duration/],
  [{ easing: 'wobbly' }, /"wobbly" as easing/],
  [{ distance: '1px; color: red' }, /as distance/],
  [{ distance: 'yonder' }, /"yonder" as distance/],
  [{ from: 'nowhere' }, /Unknown pattern "nowhere"/],
  [{ children: '>>' }, /">>" is not a valid selector/],
])('with %o, the list works and there is one warning', async (options, message) => {
  const errors = catchErrors();
  const { change } = mountList(undefined, { options });
  await change([...'xdb']);
  await frames(1);
  await settle();
  expect([$('#list').textContent, opacityOf('#x'), errors]).toEqual(['xdb', 1, []]);
  expect(warnings.splice(0)).toEqual([expect.stringMatching(message)]);
});
