// The page of the shared-element benchmark. This file runs in the page.
import './page.css';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/transitions';
import { AnimateRouterView, vAnimateShared } from 'quasar-app-extension-animate';
import { createApp, h, shallowRef, withDirectives, type VNode } from 'vue';
import { createMemoryHistory, createRouter, RouterView } from 'vue-router';

export interface Setting {
  /** Whether every card is marked, or only the one that flies. */
  marksAll: boolean;
  hasPageMotion: boolean;
}

export interface SharedJob {
  /** Mounts the grid, and waits until the page is quiet. */
  mount(setting: Setting): Promise<void>;
  /** Presses a card, and waits until its page is at rest. Gives how many elements flew. */
  open(): Promise<number>;
  back(): Promise<number>;
  /** Renders the grid again once a frame, with no change to its cards. */
  type(letters: number): Promise<void>;
}

const CARDS = 1000;
const OPENED = 7;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const marked = (vnode: VNode, id: number): VNode =>
  withDirectives(vnode, [[vAnimateShared, `card-${id}`]]);

const text = shallowRef('');
const router = createRouter({ history: createMemoryHistory(), routes: [] });

function card(id: number, isMarked: boolean): VNode {
  const onClick = (): unknown => router.push(`/cards/${id}`);
  const vnode = h('div', { key: id, class: 'card', onClick }, [
    h('h3', `Card ${id}`),
    h('p', 'A line of text'),
  ]);
  return isMarked ? marked(vnode, id) : vnode;
}

async function countFlights(change: () => void): Promise<number> {
  let most = 0;
  change();
  do {
    await new Promise(requestAnimationFrame);
    const frames = [...document.querySelectorAll('animate-frame')];
    most = Math.max(most, frames.filter((frame) => frame.getAnimations().length).length);
  } while (document.querySelector('animate-flight'));
  await wait(400);
  return most;
}

const sharedJob: SharedJob = {
  async mount({ marksAll, hasPageMotion }) {
    const ids = Array.from({ length: CARDS }, (_, id) => id);
    const cards = (): VNode[] => ids.map((id) => card(id, marksAll || id === OPENED));
    const grid = (): VNode =>
      h('div', [h('input', { value: text.value }), h('div', { class: 'grid' }, cards())]);
    const article = (): VNode => h('div', { class: 'card', style: 'height: 500px' }, 'The story');
    const page = (): VNode => h('div', [marked(article(), OPENED)]);
    router.addRoute({ path: '/', component: { render: grid } });
    router.addRoute({ path: '/cards/:id', component: { render: page } });
    createApp(() => (hasPageMotion ? h(AnimateRouterView) : h(RouterView)))
      .use(router)
      .mount('#app');
    await wait(700);
  },
  open: () => countFlights(() => document.querySelectorAll<HTMLElement>('.card')[OPENED]!.click()),
  back: () => countFlights(() => router.back()),
  async type(letters) {
    for (let letter = 0; letter < letters; letter++) {
      text.value += 'a';
      await new Promise(requestAnimationFrame);
    }
  },
};
Object.assign(window, { sharedJob });
