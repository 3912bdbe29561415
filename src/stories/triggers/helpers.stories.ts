import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { Amount } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { h } from 'vue';
import { runOf, seek } from '../play/clock.ts';
import {
  eventually,
  expectAllEnter,
  expectEntrance,
  expectShown,
  expectState,
  expectWaiting,
  finish,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { scrollToCenter, scrollToShow } from '../play/scroll.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import ScrollRunway from '../shared/ScrollRunway.vue';
import { expression } from '../../ui/expression.ts';
import { codeFrom } from '../shared/snippet.ts';
import CmsContent from './CmsContent.vue';
import cmsContentCode from './CmsContent.vue?raw';
import FadingImage from './FadingImage.vue';
import fadingImageCode from './FadingImage.vue?raw';
import hills from './hills.svg';
import MixinExample from './MixinExample.vue';
import mixinExampleCode from './MixinExample.vue?raw';
import PlainPage from './PlainPage.vue';
import plainPageCode from './PlainPage.vue?raw';
import RuledSection from './RuledSection.vue';
import ruledSectionCode from './RuledSection.vue?raw';
import WhenPastDemo from './WhenPastDemo.vue';

/**
 * `useAnimate()` hides a component's `data-animate` elements, and returns helpers that play them
 * through Quasar's own `v-intersection`.
 */
const meta: Meta = {
  title: 'Triggers/Helpers',
  tags: ['autodocs'],
  parameters: { stage: 'scroll' },
  decorators: [
    (story) => {
      const content = story();
      return { render: () => h(ScrollRunway, () => h(content)) };
    },
  ],
};
export default meta;

/** The image fades in only when all of it is in view. */
export const WholeImage: StoryObj = {
  ...example(FadingImage, fadingImageCode),
  name: 'Whole image',
  args: { src: hills, duration: '800ms' },
  argTypes: { ...controlsOf('AnimateOptions', ['duration']), src: { table: { disable: true } } },
  play: playTest(async ({ scene, one }) => {
    const image = one('img');
    scrollToShow(scene, image, 0.95);
    await expectWaiting(image);
    scrollToShow(scene, image, 1, 4);
    await expectState(image, 'running');
    await expect(runOf(image)).toMatchObject({ keyframes: 'fadeIn', duration: 800 });
    await expectEntrance(image);
  }),
};

/** The rule grows while the title slides in. Then the five paragraphs follow, one by one. */
export const Section: StoryObj = {
  ...example(RuledSection, ruledSectionCode),
  args: { step: 'slow' },
  argTypes: { step: controlsOf('StaggerOptions').stagger! },
  play: playTest(async ({ scene, one, all }) => {
    const [rule, title, paragraphs] = [one('.rule'), one('h2'), all('.steps p')];
    const grown = (): number => rule.getBoundingClientRect().height / rule.offsetHeight;
    await expect(grown()).toBe(0);

    scrollToCenter(scene, one('section'));
    await expectState(title, 'running');
    await expectState(rule, 'running');
    seek(rule, 200);
    await expect(grown()).toBeGreaterThan(0.1);
    await expect(grown()).toBeLessThan(0.9);
    await expectWaiting(paragraphs[0]!);

    const started: EventTarget[] = [];
    one('.steps').addEventListener('animationstart', ({ target }) => started.push(target!));
    await finish(rule);
    await expectEntrance(title);
    await eventually(() => expect(started).toHaveLength(5));
    await expect(started.map((el) => paragraphs.indexOf(el as HTMLElement))).toEqual([
      0, 1, 2, 3, 4,
    ]);
    await expectAllEnter(paragraphs);
    await expect(grown()).toBeCloseTo(1);
  }),
};

type AmountArgs = { amount: Amount };

const amountSnippet = ({ amount }: AmountArgs): string => `<div
  v-intersection.once="whenPast(${expression(amount)}, animateIn('scaleIn', { duration: '400ms' }))"
  data-animate
>…</div>`;

function amountStory(amount: Amount): StoryObj<AmountArgs> {
  return {
    args: { amount },
    argTypes: {
      amount:
        typeof amount === 'number'
          ? { control: { type: 'range', min: 0, max: 1, step: 0.05 } }
          : controlsOf('AnimateOptions').threshold!,
    },
    parameters: { docs: codeFrom(amountSnippet) },
    render: (args) => ({ render: () => h(WhenPastDemo, { ...args }) }),
    play: playTest(async ({ scene, one }) => {
      scrollToShow(scene, one('.trigger-line'), 1, -4);
      await expectWaiting(one('.sample-card'));
      scrollToShow(scene, one('.trigger-line'), 1, 4);
      await expectEntrance(one('.sample-card'));
    }),
  };
}

/** At the first pixel. The shorthand is `whenPastStart`. */
export const WhenPastStart = { ...amountStory('start'), name: 'whenPast start' };
/** With a quarter in view. The shorthand is `whenPastQuarter`. */
export const WhenPastQuarter = { ...amountStory('quarter'), name: 'whenPast quarter' };
/** With half in view. The shorthand is `whenPastHalf`. */
export const WhenPastHalf = { ...amountStory('half'), name: 'whenPast half' };
/** With all in view, or as much as fits. The shorthand is `whenPastEnd`. */
export const WhenPastEnd = { ...amountStory('end'), name: 'whenPast end' };
/** With any share from 0 to 1 in view. The shorthand is `whenPastPercentage`. */
export const WhenPastShare = { ...amountStory(0.75), name: 'whenPast a share' };

const entersOnScroll = playTest(async ({ scene, one }) => {
  await expectWaiting(one('h2'));
  scrollToCenter(scene, one('h2'));
  await expectEntrance(one('h2'));
});

/** The same helpers, as methods. */
export const Mixin: StoryObj = {
  ...example(MixinExample, mixinExampleCode),
  name: 'AnimateMixin',
  args: { effect: 'fadeInDown' },
  argTypes: controlsOf('AnimateOptions', ['effect']),
  play: entersOnScroll,
};

/** Inside a `useAnimate()` scope, `data-animate="name"` does what `v-animate="'name'"` does. */
export const NamedAttribute: StoryObj = {
  ...example(CmsContent, cmsContentCode),
  name: 'Content from a CMS',
  args: { preset: 'heading' },
  argTypes: controlsOf('AnimateOptions', ['preset']),
  play: entersOnScroll,
};

/** `./when-visible` needs no Vue. It adds a class, and leaves the look to your CSS. */
export const WithoutVue: StoryObj = {
  ...example(PlainPage, plainPageCode),
  name: 'Pages without Vue',
  args: { staggerDelay: 100 },
  argTypes: controlsOf('WhenVisibleOptions', ['staggerDelay']),
  play: playTest(async ({ scene, one, all }) => {
    const boxes = all('.awv-animate');
    await expect(poseOf(one('.awv-animate')).opacity).toBe('0');
    scrollToCenter(scene, one('.awv-animate'));
    for (const box of boxes) await expectShown(box);
  }),
};
