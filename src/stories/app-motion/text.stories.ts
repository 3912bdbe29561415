import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { runOf, seekShare, skipToEnd } from '../play/clock.ts';
import { expectShown, expectState, expectUnderWay } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { attributes, codeFrom } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import MarkupDemo from '../text/MarkupDemo.vue';
import TextDemo from './TextDemo.vue';

/** A text arrives word by word, and stays one text to read, select and find. */
const meta: Meta = {
  title: 'App motion/Text',
  tags: ['autodocs'],
  argTypes: { ...controlsOf('AnimateText'), text: { control: 'text' } },
  args: { tag: 'p', text: 'Leave at low tide, and the whole coast is yours until noon.' },
  parameters: {
    stage: 'center',
    docs: codeFrom((props: object) => `<AnimateText${attributes(props)} />`),
  },
  render: withOptions(TextDemo),
};
export default meta;

const piecesOf = (text: Element): HTMLElement[] => [
  ...text.querySelectorAll<HTMLElement>('.motion-pieces .animated'),
];

/** Checks that each text plays as pieces, one after another, and ends as it began. */
function playsInPieces(check: (pieces: HTMLElement[][]) => Promise<void>): StoryObj['play'] {
  return playTest(async ({ all }) => {
    const texts = all('[data-animate-text]');
    const before = texts.map((text) => text.textContent);
    for (const text of texts) await expectState(text, 'running');
    await check(texts.map(piecesOf));

    for (const text of texts) {
      const pieces = piecesOf(text);
      await expect(runOf(pieces[1]!).delay).toBeGreaterThan(runOf(pieces[0]!).delay);
      await expectUnderWay(pieces[1]!);
      pieces.forEach(skipToEnd);
      await expectState(text, 'done');
      await expectShown(text.firstElementChild!);
    }
    await expect(texts.map((text) => text.textContent)).toEqual(before);
  });
}

/** Each word takes its turn, with any effect or preset. The text wraps as plain text does. */
export const Words: StoryObj = {
  name: 'AnimateText',
  args: { by: 'word', preset: 'heading', stagger: 'normal' },
  play: playsInPieces(([words]) => expect(words).toHaveLength(12)),
};

/** For a few words in large type. `maxDelay` bounds the whole wave. */
export const Letters: StoryObj = {
  name: 'By letter',
  args: { text: 'Slack water', by: 'letter', effect: 'blurIn', stagger: 'tight', from: 'first' },
  play: playsInPieces(([letters]) => expect(letters).toHaveLength(10)),
};

/** Lines are found each time that it plays, so they follow the width and the font. */
export const Lines: StoryObj = {
  name: 'By line',
  args: { by: 'line', preset: 'hero' },
  play: playsInPieces(async ([lines = []]) => {
    const tops = new Set(lines.map((line) => line.offsetTop));
    await expect(tops.size).toBe(lines.length);
  }),
};

/** With `mask`, each piece comes from behind the edge of its line. */
export const Mask: StoryObj = {
  name: 'With a mask',
  args: { by: 'line', mask: true, preset: 'hero' },
  play: playsInPieces(async ([lines = []]) => {
    const [line] = lines;
    await expect(getComputedStyle(line!.parentElement!).clipPath).toContain('polygon');
    seekShare(line!, 0);
    const { top } = line!.offsetParent!.getBoundingClientRect();
    const lowered = line!.getBoundingClientRect().top - top - line!.offsetTop;
    await expect(lowered).toBeGreaterThan(line!.offsetHeight);
  }),
};

/** The slot takes inline markup. Each piece has its own style, and the link works throughout. */
export const Markup: StoryObj = {
  name: 'With markup',
  args: { text: undefined, by: 'word', mask: false, preset: 'heading', stagger: 'normal' },
  argTypes: { text: { control: false } },
  parameters: {
    docs: codeFrom(
      (props: object) => `<AnimateText${attributes(props)}>
  Leave at <em>low tide</em>,<br />
  and <a href="#route">take the coast path</a> home.
</AnimateText>`,
    ),
  },
  render: withOptions(MarkupDemo),
  play: playsInPieces(async ([words = []]) => {
    await expect(words).toHaveLength(10);
    await expect(getComputedStyle(words[2]!).color).not.toBe(getComputedStyle(words[0]!).color);
    await expect(getComputedStyle(words[8]!).textDecorationLine).toBe('underline');
  }),
};

const samples = [
  { lang: 'fr', text: 'Marée basse 🌊👩‍👩‍👧' },
  { lang: 'zh', text: '退潮时出发' },
  { lang: 'he', dir: 'rtl', text: 'שפל (low) בבוקר' },
  { lang: 'ar', dir: 'rtl', text: 'نغادر عند الجزر' },
];

/** An emoji or an accented letter is one piece. Arabic joins its letters, so its words stay whole. */
export const Scripts: StoryObj = {
  name: 'Any script',
  args: { by: 'letter', stagger: 'normal', distance: 'small' },
  argTypes: { text: { control: false } },
  render: withOptions(TextDemo, { samples }),
  play: playsInPieces((texts) => expect(texts.map(({ length }) => length)).toEqual([12, 5, 13, 3])),
};
