import monoFont from '@fontsource-variable/geist-mono/files/geist-mono-latin-wght-normal.woff2?url';
import { AnimateText, holdAnimations, setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { createSSRApp, h, nextTick } from 'vue';
import { renderToString } from 'vue/server-renderer';
import {
  $,
  addHost,
  boxOf,
  catchErrors,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  scrollToCenter,
  styleOf,
  timingOf,
  warnings,
} from './support/page.ts';
import {
  animationsOf,
  CLAMP,
  ELLIPSIS,
  expectRunning,
  finishAll,
  fragmentsOf,
  holdAtEnd,
  mountText,
  pieces,
  SENTENCE,
  textsOf,
  worstMiss,
} from './support/text.ts';

const UNITS = ['word', 'letter', 'line'];
const belowTheFold = (html) => gap() + html + gap();

async function expectPlain(text) {
  await expectShown('#text');
  expect($('#text').children).toHaveLength(1);
  expect($('#text').textContent).toBe(text);
  expect(opacityOf('#text > span')).toBe(1);
}

describe('splitting', () => {
  test.each([
    ['word', 'Don’t stop, (well-known) 3.14!', ['Don’t', 'stop,', '(well-', 'known)', '3.14!']],
    ['word', 'Go 👩‍👩‍👧🇳🇴 now', ['Go', '👩‍👩‍👧', '🇳🇴', 'now']],
    ['word', '我们喜欢「音乐」。', ['我们', '喜欢', '「音乐」。']],
    ['word', 'ฉันรักแมว', ['ฉัน', 'รัก', 'แมว']],
    ['letter', 'e\u0301a 👍🏽👩‍👩‍👧🇳🇴', ['e\u0301', 'a', '👍🏽', '👩‍👩‍👧', '🇳🇴']],
    ['letter', 'offices fly', ['o', 'ffi', 'c', 'e', 's', 'fl', 'y']],
    ['letter', '你好', ['你', '好']],
    ['letter', 'ที่นี่', ['ที่', 'นี่']],
    ['letter', 'שלום', ['ש', 'ל', 'ו', 'ם']],
    ['letter', 'مرحبا بالعالم ok', ['مرحبا', 'بالعالم', 'o', 'k']],
    ['letter', 'नमस्ते दुनिया', ['नमस्ते', 'दुनिया']],
  ])('by %s, %s', async (by, text, expected) => {
    mountText(text, { by }, { css: '#text { width: auto }' });
    await expectRunning();
    expect(textsOf()).toEqual(expected);
  });

  test('by line, each line of the plain text is a piece', async () => {
    const css = '#text { font-family: Fixed; width: 11ch; white-space: pre-line }';
    mountText('one two three four\nfive', { by: 'line' }, { css });
    await expectRunning();
    expect(textsOf(' ')).toEqual(['one two', 'three four', 'five']);
  });

  test('markup in the text stays text', async () => {
    const text = '<img src=x> &amp; "a" \\ </span>';
    mountText(text);
    await expectRunning();
    expect(textsOf().join('')).toBe(text.replaceAll(' ', ''));
    expect($('#text img')).toBeNull();
    expect($('#text').textContent).toBe(text);
  });

  test.each([
    ['has too many words', 'word '.repeat(501), 'word', ''],
    ['has too many letters', 'word '.repeat(126), 'letter', ''],
    ['is filled with a picture', SENTENCE, 'word', '#text { background-clip: text }'],
    ['has a drop cap', SENTENCE, 'word', '#text::first-letter { font-size: 3em }'],
    ['is turned', SENTENCE, 'word', '#text { rotate: 3deg }'],
    ['has a coloured first line', SENTENCE, 'word', '#text::first-line { color: red }'],
    ['is mirrored', SENTENCE, 'word', '#text { transform: scaleX(-1) }'],
    ['is stretched', SENTENCE, 'word', '#text { transform: scaleY(2) }'],
    [
      'has a wavy underline',
      SENTENCE,
      'word',
      '#text { text-decoration: underline; text-decoration-style: wavy }',
    ],
    ['is cut by an ellipsis', SENTENCE, 'word', `#text { ${ELLIPSIS} }`],
    ['is clamped', SENTENCE, 'word', `#text { ${CLAMP} }`],
    [
      'breaks at a soft hyphen',
      'Donau\u00addampf\u00adschiff\u00adfahrt',
      'word',
      '#text { width: 130px }',
    ],
    [
      'breaks at a soft hyphen, by letter',
      'Donau\u00addampf\u00adschiff',
      'letter',
      '#text { width: 130px }',
    ],
    ['is vertical', SENTENCE, 'word', '#text { writing-mode: vertical-rl; height: 300px }'],
  ])('a text that %s plays as one block', async (_, text, by, css) => {
    mountText(text, { by }, { css });
    await expectRunning();
    expect(animationsOf().map(({ effect }) => effect.target)).toEqual([$('#text')]);
    expect(opacityOf('#text > span')).toBe(1);
    finishAll();
    await expectPlain(text);
  });
});

describe.each(UNITS)('by %s, the pieces lie where the plain text does', (by) => {
  test.each([
    ['in a paragraph', SENTENCE, ''],
    ['justified and indented', SENTENCE, 'text-align: justify; text-indent: 2em'],
    ['centred by flex', 'Two words', 'display: flex; justify-content: space-around; gap: 9px'],
    ['inline', SENTENCE, 'display: inline; letter-spacing: 2px'],
    ['in a word that is broken', 'Donaudampfschifffahrt', 'width: 90px; overflow-wrap: anywhere'],
    ['scaled', SENTENCE, 'scale: 0.5'],
    ['right to left', 'שלום (עולם) one two, 123 مرحبا بالعالم!', 'direction: rtl'],
    ['in mixed text', 'He said שלום עולם, and left.', ''],
  ])('%s', async (_, text, style) => {
    const { state } = mountText(text, { by, paused: true }, { css: `#text { ${style} }` });
    const range = document.createRange();
    range.selectNodeContents($('#text > span'));
    const layout = () => [boxOf('#text'), ...[...range.getClientRects()].map((r) => r.toJSON())];
    const before = layout();
    state.props.paused = false;
    await holdAtEnd();
    expect(textsOf().join('')).toBe(text.replaceAll(' ', ''));
    expect(worstMiss()).toBeLessThan(0.6);
    expect(layout()).toEqual(before);
  });
});

test('it wraps as an element with the same text does', async () => {
  const around = (html) => `${html}<p id="plain">${SENTENCE}</p>`;
  const css =
    '#text, #plain { position: absolute; top: 0; font: 20px/1.5 Proportional; width: 260px; margin: 40px }';
  mountText(SENTENCE, { by: 'letter' }, { around, css });
  await holdAtEnd();
  expect(worstMiss($('#plain'))).toBeLessThan(0.6);
  expect(boxOf('#text')).toEqual(boxOf('#plain'));
});

test("the author's rules for spans don't add up on the pieces", async () => {
  const css = '#text span { font-size: 1.2em } #text span + span { margin-top: 9px }';
  mountText(SENTENCE, { by: 'line' }, { css });
  await holdAtEnd();
  expect(styleOf('#text [data-text]').fontSize).toBe(styleOf('#text > span').fontSize);
  expect(worstMiss()).toBeLessThan(0.6);
});

test('a bracket faces the way that it does in the text', async () => {
  mountText('(a) שלום (ב) ג', { by: 'letter' });
  await expectRunning();
  const brackets = pieces().filter((el) => /[()]/.test(el.dataset.text));
  expect(brackets.map((el) => styleOf(el).direction)).toEqual(['ltr', 'ltr', 'rtl', 'rtl']);
});

test('only the first letter of a word is capitalised', async () => {
  mountText('an ox', { by: 'letter' }, { css: '#text { text-transform: capitalize }' });
  await expectRunning();
  const cases = pieces().map((el) => styleOf(el).textTransform);
  expect(cases).toEqual(['capitalize', 'none', 'capitalize', 'none']);
});

describe('when the layout changes', () => {
  async function loadFont() {
    const font = new FontFace('Late', `url(${monoFont})`);
    document.fonts.add(font);
    onCleanUp(() => document.fonts.delete(font));
    await font.load();
  }
  const css = '#text { font-family: Late, Proportional }';
  const changes = [
    ['a resize', () => ($('#text').style.width = '150px')],
    ['a late font', loadFont],
  ];

  test.each(changes)('lines follow %s that comes while it waits', async (_, change) => {
    mountText(SENTENCE, { by: 'line' }, { css, around: belowTheFold });
    await expectWaiting('#text');
    const before = boxOf('#text').height;
    await change();
    await expect.poll(() => boxOf('#text').height).toBeGreaterThan(before);
    scrollToCenter('#text');
    await holdAtEnd();
    expect(pieces()).toHaveLength(boxOf('#text').height / 30);
    expect(worstMiss()).toBeLessThan(0.6);
  });

  test.each(changes)('words follow %s while they play', async (_, change) => {
    const errors = catchErrors();
    mountText('It is a little trail, till it tilts in its fill', {}, { css });
    await holdAtEnd();
    const before = boxOf('#text').height;
    await change();
    await expect.poll(() => boxOf('#text').height).toBeGreaterThan(before);
    await expect.poll(() => worstMiss()).toBeLessThan(0.6);
    expect(errors).toEqual([]);
  });

  test('lines that no longer exist give way to the text', async () => {
    mountText(SENTENCE, { by: 'line' });
    await expectRunning();
    $('#text').style.width = '150px';
    await expectPlain(SENTENCE);
  });
});

describe.each(UNITS)('by %s, the page has the text once', (by) => {
  function readPage() {
    getSelection().selectAllChildren($('#around'));
    const selected = getSelection().toString().trim();
    getSelection().removeAllRanges();
    const found = ['runs along the water', 'Wharf'].map((words) => {
      let count = 0;
      while (count < 3 && window.find(words)) count++;
      getSelection().removeAllRanges();
      return count;
    });
    return { selected, found, content: $('#around').textContent };
  }

  test('to select and find, in every phase', async () => {
    const around = (html) => `<div id="around">So: ${html} End.</div>`;
    const { state } = mountText(SENTENCE, { by, tag: 'span', paused: true }, { around });
    const whole = `So: ${SENTENCE} End.`;
    const expected = { selected: whole, found: [1, 1], content: whole };
    expect(readPage()).toEqual(expected);
    state.props.paused = false;
    await expectRunning();
    expect(readPage()).toEqual(expected);
    finishAll();
    await expectPlain(SENTENCE);
    expect(readPage()).toEqual(expected);
  });
});

describe('playing', () => {
  const delays = () => pieces().map((el) => Math.round(timingOf(el).delay));

  test('it waits for the view, staggers its words, and leaves the plain text', async () => {
    const events = [];
    const on = (name) => (el) => events.push(`${name} ${el.id}`);
    const props = { stagger: 100, delay: 50, onVisible: on('visible'), onStart: on('start') };
    mountText('one two three', { ...props, onEnd: on('end') }, { around: belowTheFold });
    await expectWaiting('#text');
    expect(pieces()).toEqual([]);
    scrollToCenter('#text');
    await expectRunning();
    expect(delays()).toEqual([50, 150, 250]);
    expect(opacityOf('#text > span')).toBe(0);
    expect(getComputedStyle(pieces()[1], '::before').content).toMatch(/two|data-text/);
    await expect.poll(() => events).toContain('start text');
    finishAll();
    await expectPlain('one two three');
    expect(events).toEqual(['visible text', 'start text', 'end text']);
    expect(styleOf('#text').position).toBe('static');
  });

  test.each([
    [{ from: 'last' }, [300, 200, 100, 0]],
    [{ from: 'row' }, [0, 0, 100, 100]],
    [{ maxDelay: 30 }, [0, 10, 20, 30]],
  ])('it takes the options of a group: %o', async (options, expected) => {
    const css = '#text { white-space: pre }';
    mountText('a b\nc d', { stagger: 100, ...options }, { css });
    await expectRunning();
    expect(delays()).toEqual(expected);
  });

  test.each([
    ['slideInUp', 0],
    ['mine', 0],
    ['beat', 1],
  ])('with %s, a word rests at opacity %d until its turn', async (effect, opacity) => {
    const css = '.mine { animation-name: mine } @keyframes mine { from { color: red } }';
    mountText('one two', { effect, stagger: LONG }, { css });
    await expectRunning();
    expect(pieces().map(opacityOf)).toEqual([1, opacity]);
    expect(styleOf(pieces()[1]).scale).toBe('none');
  });

  test('an exit hides the text, and a replay brings it back', async () => {
    const { state } = mountText('one two', { effect: 'glideOutUp', duration: 30 });
    await expectState('#text', 'exited');
    expect([opacityOf('#text'), pieces()]).toEqual([0, []]);
    Object.assign(state.props, { effect: 'glideInUp', replay: 1 });
    await expectPlain('one two');
  });

  test('`play()` in mid-run starts over with one set of pieces', async () => {
    const { vm } = mount(`<AnimateText id="text" ref="text" text="a b" :duration="${LONG}" />`, {
      components: { AnimateText },
    });
    await expectRunning();
    const [first] = pieces();
    vm.$refs.text.play();
    await expect.poll(() => first.isConnected).toBe(false);
    expect(textsOf()).toEqual(['a', 'b']);
  });

  test('a hold keeps it waiting', async () => {
    const release = holdAnimations();
    mountText('one two', { duration: 30 });
    await expectWaiting('#text');
    release();
    await expectPlain('one two');
  });
});

describe('content is never lost', () => {
  test('a changed text is shown, in mid-run and after it', async () => {
    const { state } = mountText('old words');
    await expectRunning();
    state.props.text = 'new words here';
    await expectPlain('new words here');
    state.props.text = 42;
    await nextTick();
    await expectPlain('42');
  });

  test('a text that changes with `replay` plays its new words', async () => {
    const { state } = mountText('old words');
    await expectRunning();
    Object.assign(state.props, { text: 'new words here', replay: 1 });
    await expect.poll(textsOf).toEqual(['new', 'words', 'here']);
  });

  test('a copy that is made in mid-run shows the plain text', async () => {
    const { host } = mountText('one two');
    await expectRunning();
    const copy = host.appendChild($('#text').cloneNode(true));
    await expect.poll(() => opacityOf(copy.firstChild)).toBe(1);
    expect(copy.querySelector('[data-text]').getClientRects()).toHaveLength(0);
  });

  test('reduced motion ends a run, and starts none', async () => {
    const { state } = mountText('one two');
    await expectRunning();
    setMotion('reduce');
    await expectPlain('one two');
    state.props.replay = 1;
    await observed();
    await expectPlain('one two');
  });

  test('without Intl.Segmenter, it plays as one block', async () => {
    vi.stubGlobal('Intl', {});
    mountText('one two');
    await expectRunning();
    expect(pieces()).toEqual([]);
  });

  test('it plays in a shadow root', async () => {
    const root = addHost().attachShadow({ mode: 'open' });
    root.innerHTML = `<style>.mine { animation: mine 1s } @keyframes mine { from { opacity: 0 } }</style><div></div>`;
    mountText('one two', { effect: 'mine' }, { host: root.lastChild });
    await expect.poll(() => root.querySelector('[data-text]')?.offsetWidth).toBeGreaterThan(0);
  });

  test.each([[''], [null], ['  ']])('a text of %o ends with no error', async (text) => {
    mountText(text, { duration: 30, trigger: 'mount' });
    await expectPlain(text ?? '');
  });

  test.each([
    [{ by: 'sentence' }, /"sentence".*'word', 'letter' or 'line'/],
    [{ effect: 'noSuchTextEffect' }, /"noSuchTextEffect" didn't animate/],
    [{ stagger: -7 }, /-7 as stagger/],
  ])('%o is shown, with one warning', async (props, message) => {
    mountText('one two', { duration: 30, ...props });
    await expectPlain('one two');
    expect(warnings.splice(0)).toEqual([expect.stringMatching(message)]);
  });

  test("a server's HTML shows the text, and hydrates without hiding what is on screen", async () => {
    const text = '<b>One</b> & two';
    const create = () =>
      createSSRApp(() => [
        h(AnimateText, { id: 'seen', text }),
        h('div', { style: { height: '1500px' } }),
        h(AnimateText, { id: 'text', text, by: 'letter', duration: LONG }),
      ]);
    const host = addHost(await renderToString(create()));
    await frames(2);
    expect([$('#text').innerText, opacityOf('#text')]).toEqual([text, 1]);

    const app = create();
    app.mount(host);
    onCleanUp(() => app.unmount());
    expect(opacityOf('#seen')).toBe(1);
    await expectWaiting('#text');
    await expectShown('#seen');
    scrollToCenter('#text');
    await expectRunning();
    expect(pieces().flatMap(fragmentsOf)).toHaveLength(14);
  });
});
