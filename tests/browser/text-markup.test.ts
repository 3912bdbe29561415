import { AnimateText } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import {
  $,
  $$,
  addHost,
  boxOf,
  catchErrors,
  expectShown,
  expectState,
  expectWaiting,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
  styleOf,
} from './support/page.ts';
import {
  animationsOf,
  CLAMP,
  ELLIPSIS,
  expectRunning,
  finishAll,
  fragmentsOf,
  GRADIENT,
  holdAtEnd,
  mountMarkup,
  mountText,
  movingElements,
  pieces,
  SENTENCE,
  textsOf,
  worstMiss,
} from './support/text.ts';

const copyOf = (text) => $(`#text [data-text="${text}"]`);
const inHeading = (html) => `<h1 id="around">${html}</h1>`;

describe('markup in the slot', () => {
  const MARKUP =
    'Fresh <em>bre</em>ad, <b style="color: red; font-size: 2em">hot</b><br>by <a href="#oven">the oven</a>';

  test.each([
    ['word', ['Fresh', 'bread,', 'hot', 'by', 'the', 'oven']],
    ['letter', [...'Freshbread,hotbytheoven']],
    ['line', ['Freshbread,hot', 'bytheoven']],
  ])('is split by %s, each piece in its place, and is left as it was', async (by, expected) => {
    mountMarkup(MARKUP, { by });
    const html = $('#text').firstChild.outerHTML;
    await holdAtEnd();
    expect(textsOf()).toEqual(expected);
    expect(worstMiss()).toBeLessThan(0.6);
    expect($('#text').textContent).toBe('Fresh bread, hotby the oven');
    finishAll();
    await expectShown('#text');
    expect($('#text').innerHTML).toBe(html);
  });

  test('each piece has its own style', async () => {
    mountMarkup(MARKUP);
    await expectRunning();
    const lookOf = (el) =>
      ['fontStyle', 'fontWeight', 'fontSize', 'color', 'textDecorationLine'].map(
        (name) => styleOf(el)[name],
      );
    expect(['Fresh', 'bre', 'hot', 'oven'].map(copyOf).map(lookOf)).toEqual(
      ['#text > span', 'em', 'b', 'a'].map(lookOf),
    );
  });

  test('a link is there once, takes a click in mid-run, and shows the text when it has the focus', async () => {
    mountMarkup(MARKUP);
    await holdAtEnd();
    const { x, y } = boxOf('#text a');
    expect([document.elementFromPoint(x + 5, y + 5)]).toEqual($$('#text a'));
    $('#text a').focus();
    $('#text a').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await expectShown('#text');
  });

  test('a superscript and a block keep to their lines, and what is not displayed has no piece', async () => {
    mountMarkup(
      'E = mc<sup>2</sup><i hidden style="display: none">no</i><span style="display: block">too</span>',
      { by: 'line' },
    );
    await holdAtEnd();
    expect(textsOf()).toEqual(['E=mc2', 'too']);
  });

  test.each([
    ['a picture', '<svg width="9" height="9" />'],
    ['a control', '<input>'],
    ['an icon', '<q-icon name="home" />'],
    ['quotation marks that CSS adds', '<q>so</q>'],
    ['generated content', '<b class="new">so</b>'],
    ['a padded highlight', '<code style="background: pink; padding: 2px">so</code>'],
    ['a border', '<b style="border-bottom: 1px solid">so</b>'],
    ['an opacity of its own', '<b style="opacity: 0.5">so</b>'],
    ['a filter', '<b style="filter: blur(1px)">so</b>'],
    ['a gradient', `<b style="${GRADIENT}">so</b>`],
    ['two kinds of line', '<u>so <s>so</s></u>'],
  ])('with %s, it plays as one block', async (_, markup) => {
    mountMarkup(`One ${markup} two`, {}, { css: '.new::after { content: "!" }' });
    await expectRunning();
    expect([movingElements(), opacityOf('#text > span')]).toEqual([[$('#text')], 1]);
  });

  test('what Vue changes in mid-run is shown at once', async () => {
    const { state } = mount(
      `<AnimateText id="text" :duration="${LONG}">Hello <b>{{ name }}</b></AnimateText>`,
      {
        components: { AnimateText },
        state: { name: 'Ada' },
      },
    );
    await expectRunning();
    state.name = 'Bea';
    await expectShown('#text');
    expect([$('#text').innerText, pieces()]).toEqual(['Hello Bea', []]);
  });

  test("it is in a server's HTML, and plays after hydration", async () => {
    const create = () =>
      createSSRApp(() =>
        h(
          AnimateText,
          { id: 'text', tag: 'p', style: { marginTop: '1500px' }, duration: LONG },
          () => ['One ', h('em', 'two')],
        ),
      );
    const host = addHost(await renderToString(create()));
    expect($('#text em').innerText).toBe('two');
    const app = create();
    app.mount(host);
    onCleanUp(() => app.unmount());
    await expectWaiting('#text');
    $('#text').scrollIntoView();
    await expect.poll(textsOf).toEqual(['One', 'two']);
  });
});

describe('when other code rewrites the text', () => {
  function highlight() {
    const range = document.createRange();
    range.setStart($('#text > span').firstChild, 4);
    range.setEnd($('#text > span').firstChild, 7);
    range.surroundContents(document.createElement('mark'));
  }
  const rewrites = [
    [
      'as a translation does',
      () =>
        ($('#text > span').innerHTML =
          '<font style="vertical-align: inherit"><font>un deux</font></font>'),
      ['un', 'deux'],
    ],
    ['to mark a word', highlight, ['one', 'two', 'three']],
    ['with bare text', () => ($('#text').textContent = 'bare text'), []],
    ['by adding to it', () => $('#text').append(' more'), []],
  ];

  test.each(rewrites)('%s, it plays what is there', async (_, rewrite, expected) => {
    const errors = catchErrors();
    const { state } = mountText('one two three', { paused: true });
    rewrite();
    const { textContent } = $('#text');
    state.props.paused = false;
    await expectRunning();
    expect(textsOf()).toEqual(expected);
    finishAll();
    await expectShown('#text');
    expect([$('#text').textContent, errors]).toEqual([textContent, []]);
  });

  test.each(rewrites)('%s in mid-run, that is shown', async (_, rewrite) => {
    const errors = catchErrors();
    mountText('one two three');
    await expectRunning();
    rewrite();
    await expectShown('#text');
    expect([pieces(), errors]).toEqual([[], []]);
  });
});

describe('an underline', () => {
  test.each([
    [
      'of its own',
      (html) => html,
      '#text { text-decoration: underline; text-decoration-color: red; text-align: justify }',
    ],
    [
      'from a link around it',
      (html) =>
        `<a href="#to" style="font: 20px Proportional; text-decoration: underline; text-decoration-color: red">${html}</a>`,
      '',
    ],
  ])('%s is on the pieces, with no gap', async (_, around, css) => {
    mountText(SENTENCE, {}, { around, css });
    await holdAtEnd();
    const copies = $$('#text [data-text]');
    const lines = copies.map(
      (el) => `${styleOf(el).textDecorationLine} ${styleOf(el).textDecorationColor}`,
    );
    expect(new Set(lines)).toEqual(new Set(['underline rgb(255, 0, 0)']));
    const boxes = copies.map(boxOf);
    const gaps = boxes
      .slice(1)
      .flatMap((box, at) => (box.top === boxes[at].top ? box.left - boxes[at].right : []));
    expect(gaps.length).toBeGreaterThan(20);
    expect(Math.max(...gaps)).toBeLessThan(1.1);
  });

  test("that doesn't reach an inline block is not drawn", async () => {
    mountText(
      'one two',
      {},
      { around: (html) => `<u>${html}</u>`, css: '#text { display: inline-block }' },
    );
    await expectRunning();
    expect(styleOf(copyOf('one')).textDecorationLine).toBe('none');
  });
});

describe('an ancestor that draws the text', () => {
  const inline =
    '#text { font: inherit; margin: 0 } #around { font: 20px/1.5 Proportional; width: 260px }';

  test.each([
    ['through a gradient', GRADIENT],
    ['with an ellipsis', ELLIPSIS],
    ['with a clamp', CLAMP],
  ])('%s waits and plays in its place', async (_, style) => {
    const css = `${inline} #around { ${style} }`;
    const { state } = mountText(
      SENTENCE,
      { tag: 'span', paused: true },
      { around: inHeading, css },
    );
    await expectWaiting('#text');
    expect(opacityOf('#around')).toBe(0);
    state.props.paused = false;
    await expectRunning();
    expect([movingElements(), opacityOf('#around') < 0.5]).toEqual([[$('#around')], true]);
    finishAll();
    await expectShown('#text');
    await expect.poll(() => $('#around').getAttributeNames()).toEqual(['id']);
    expect(opacityOf('#around')).toBe(1);
  });

  test('is left alone if its ellipsis cuts nothing', async () => {
    const css = `${inline} #around { ${ELLIPSIS} }`;
    const { state } = mountText(
      'one two',
      { tag: 'span', paused: true },
      { around: inHeading, css },
    );
    await expectWaiting('#text');
    expect(opacityOf('#around')).toBe(1);
    state.props.paused = false;
    await expect.poll(textsOf).toEqual(['one', 'two']);
  });

  test.each(['ltr', 'rtl'])(
    'keeps its other text in sight, in %s, and the page its width',
    async (dir) => {
      document.dir = dir;
      onCleanUp(() => document.documentElement.removeAttribute('dir'));
      const around = (html) => inHeading(`Fresh ${html}`);
      const css = `${inline} #around { ${GRADIENT} }`;
      const { state } = mountText('bread', { tag: 'span', paused: true }, { around, css });
      const isInside = () => Math.abs(boxOf('#text > span').x - boxOf('#around').x) < 260;
      await expectWaiting('#text');
      const { scrollWidth, clientWidth } = document.documentElement;
      expect([opacityOf('#around'), isInside(), scrollWidth]).toEqual([1, false, clientWidth]);
      state.props.paused = false;
      await expectShown('#text');
      expect(isInside()).toBe(true);
    },
  );

  test('is shown when the text is unmounted as it waits', async () => {
    const { state } = mount(
      inHeading(
        '<AnimateText v-if="isHere" id="text" text="Wait" paused /><template v-else>Done</template>',
      ),
      {
        components: { AnimateText },
        state: { isHere: true },
        css: `#around { ${GRADIENT} }`,
      },
    );
    await expectWaiting('#text');
    state.isHere = false;
    await expect.poll(() => opacityOf('#around')).toBe(1);
  });
});

describe('`mask`', () => {
  /** Whether any of a piece shows at a height. The overlay itself takes no pointer. */
  function showsAt(piece, y) {
    piece.closest('.motion-pieces').inert = false;
    piece.style.pointerEvents = 'auto';
    return document.elementsFromPoint(boxOf(piece).x + 3, y).includes(piece);
  }
  function holdAll(time) {
    for (const each of animationsOf()) {
      each.pause();
      each.currentTime = time;
    }
  }

  test.each(['word', 'letter', 'line'])(
    "by %s, a piece comes from behind its line's edge",
    async (by) => {
      mountText(SENTENCE, { by, mask: true, preset: 'heading', easing: 'linear', stagger: 0 });
      await holdAtEnd();
      expect(worstMiss()).toBeLessThan(0.6);
      const [piece] = pieces();
      const place = boxOf(piece);
      holdAll(0);
      expect(boxOf(piece).top).toBeGreaterThan(place.bottom);
      expect(showsAt(piece, boxOf(piece).top + 1)).toBe(false);
      holdAll(LONG / 2);
      const { top, bottom } = boxOf(piece);
      expect([showsAt(piece, top + 1), showsAt(piece, bottom - 1)]).toEqual([true, false]);
    },
  );

  test('the edge follows a resize in mid-run', async () => {
    mountText(SENTENCE, { mask: true });
    await holdAtEnd();
    $('#text').style.width = '150px';
    await expect.poll(() => worstMiss()).toBeLessThan(0.6);
    const last = pieces().at(-1);
    expect(showsAt(last, boxOf(last).top + 5)).toBe(true);
  });

  test('an exit goes behind the edge, and hides the text', async () => {
    mountText('one two', { mask: true, effect: 'glideOutUp' });
    await holdAtEnd();
    expect(boxOf(fragmentsOf(pieces()[0])[0]).bottom).toBeLessThan(boxOf('#text > span').top);
    finishAll();
    await expectState('#text', 'exited');
  });
});
