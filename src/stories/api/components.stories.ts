import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { AnimatePlugin, type AnimatePluginOptions } from 'quasar-app-extension-animate';
import { expect, fn } from 'storybook/test';
import api from 'virtual:api';
import type { App } from 'vue';
import EffectDemo from '../effects/EffectDemo.vue';
import { runOf, skipToEnd } from '../play/clock.ts';
import {
  eventually,
  expectEntrance,
  expectState,
  expectUnderWay,
  expectWaiting,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { scrollToShow } from '../play/scroll.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import { expression } from '../../ui/expression.ts';
import { attributes, codeFrom, elementSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import AreaDemo from './AreaDemo.vue';
import ItemDemo from './ItemDemo.vue';
import ShowOrAppear from './ShowOrAppear.vue';
import showOrAppearCode from './ShowOrAppear.vue?raw';
import TransitionDemo from './TransitionDemo.vue';

/** Thin layers over the same engine as `v-animate`, for what a directive can't do. */
const meta: Meta = { title: 'API/Components', tags: ['autodocs'], parameters: { stage: 'center' } };
export default meta;

type Story = StoryObj;

/** The controls, caption and code of a story about a component. */
function about(component: string, content: string): Story {
  const snippet = (props: object): string =>
    `<${component}${attributes(props)}>\n  ${content}\n</${component}>`;
  const description = { story: api.components[component]?.description };
  return {
    argTypes: controlsOf(component),
    parameters: { docs: { ...codeFrom(snippet), description } },
  };
}

async function expectLeaves(el: Element): Promise<void> {
  await expectState(el, 'running');
  await expectUnderWay(el);
  skipToEnd(el);
  await eventually(() => expect(el).not.toBeVisible());
}

const item = about('AnimateItem', '<template #default="{ state }">state: {{ state }}</template>');

const listeners = { onVisible: fn(), onStart: fn(), onEnd: fn() };

export const Item: Story = {
  ...item,
  name: 'AnimateItem',
  args: {
    tag: 'article',
    effect: 'blurIn',
    duration: '800ms',
    ...listeners,
  },
  render: withOptions(ItemDemo),
  play: playTest(async ({ one, canvas, userEvent }) => {
    const el = one('article.item');
    await eventually(() => expect(el).toHaveTextContent('state: running'));
    await expectEntrance(el);
    await eventually(() => expect(el).toHaveTextContent('state: done'));
    for (const spy of Object.values(listeners)) {
      await expect(spy).toHaveBeenLastCalledWith('article');
    }

    await userEvent.click(canvas.getByRole('button', { name: 'Call play()' }));
    await expectEntrance(el);
  }),
};

/** `transition` plays the `-enter-from` and `-enter-active` classes of a Vue transition of yours. */
export const ItemWithTransition: Story = {
  ...item,
  name: 'AnimateItem with a transition',
  args: { transition: 'tilt' },
  render: withOptions(ItemDemo),
  play: playTest(async ({ one }) => {
    await eventually(() => expect(one('.item')).toHaveClass('tilt-enter-active'));
    await expectEntrance(one('.item'));
  }),
};

export const Area: Story = {
  ...about(
    'AnimateArea',
    `<div v-for="item in items" :key="item.id" v-animate="'scaleIn'">…</div>`,
  ),
  name: 'AnimateArea',
  args: { root: 'self', offset: 80 },
  render: withOptions(AreaDemo),
  play: playTest(async ({ one, all }) => {
    const [area, card] = [one('.area'), all('.sample-card')[8]!];
    scrollToShow(area, card, 0, 76);
    await expectWaiting(card);
    scrollToShow(area, card, 0, 84);
    await expectEntrance(card);
  }),
};

export const Transition: Story = {
  ...about('AnimateTransition', '<div v-if="isShown">…</div>'),
  name: 'AnimateTransition',
  args: { effect: 'glideInUp', exit: 'scaleOut', appear: true },
  render: withOptions(TransitionDemo),
  play: playTest(async ({ one, canvas, userEvent }) => {
    const [card, toggle] = [one('.sample-card'), canvas.getByRole('button', { name: 'Toggle' })];
    await expectEntrance(card);
    await userEvent.click(toggle);
    await expectLeaves(card);
    await eventually(() => expect(card).not.toBeInTheDocument());
    await userEvent.click(toggle);
    await expectEntrance(one('.sample-card'));
  }),
};

/** With `group`, items enter and leave by key, and those that stay glide to their new places. */
export const TransitionGroup: Story = {
  ...about('AnimateTransition', '<li v-for="item in items" :key="item.id">…</li>'),
  name: 'AnimateTransition on a list',
  args: { group: true, tag: 'ul', preset: 'list' },
  render: withOptions(TransitionDemo),
  play: playTest(async ({ one, all, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a stop' }));
    const added = one('li');
    await expectEntrance(added);
    await userEvent.click(canvas.getByRole('button', { name: 'Remove stop 4' }));
    await expectLeaves(added);
    await eventually(() => expect(all('li')).toHaveLength(3));
  }),
};

/** Both hide the banner. `v-appear` keeps its space, so nothing around it moves. */
export const Appear: Story = {
  ...example(ShowOrAppear, showOrAppearCode),
  name: 'v-show and v-appear',
  args: { effect: 'scaleIn' },
  argTypes: controlsOf('AnimateOptions', ['effect']),
  play: playTest(async ({ one, all, canvas, userEvent }) => {
    const [jumps, stays] = [one('.with-show p'), one('.with-appear p')];
    const top = stays.offsetTop;

    await userEvent.click(canvas.getByRole('switch'));
    for (const banner of all('.q-banner')) await expectLeaves(banner);
    await eventually(() => expect(jumps.offsetTop).toBeLessThan(top));
    await expect(stays.offsetTop).toBe(top);

    await userEvent.click(canvas.getByRole('switch'));
    for (const banner of all('.q-banner')) await expectEntrance(banner);
  }),
};

const pluginOptions: AnimatePluginOptions = {
  presets: { teaser: { effect: 'wipeIn', duration: '800ms' } },
};
const pluginSnippet = (options: object): string =>
  `<!-- app.use(AnimatePlugin, ${expression(pluginOptions)}) -->\n${elementSnippet(options)}`;

/** Registers the directives and components, and gives an app presets of its own. */
export const Plugin: Story = {
  name: 'AnimatePlugin',
  args: { preset: 'teaser' },
  argTypes: { preset: { control: 'inline-radio', options: ['teaser', 'default'] } },
  parameters: {
    install: (app: App) => app.use(AnimatePlugin, pluginOptions),
    docs: codeFrom(pluginSnippet),
  },
  render: withOptions(EffectDemo),
  play: playTest(async ({ one }) => {
    const card = one('.sample-card');
    await eventually(() => expect(card).toHaveClass('wipeIn'));
    await expect(runOf(card).duration).toBe(800);
    await expectEntrance(card);
  }),
};
