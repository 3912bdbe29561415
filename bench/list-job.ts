// The jobs that every contender of the list benchmark does. This file runs in the page.
import './page.css';
import { createApp, h, nextTick, shallowRef, withDirectives, type DirectiveArguments } from 'vue';

/** Of every contender's motion, in ms. */
export const LIST_DURATION = 400;

export interface ListJob {
  /** Mounts a field and a list of keyed rows in one component, and waits until the page is quiet. */
  mount(count: number, columns: number): Promise<void>;
  /** Makes one of the changes, and waits until all is at rest. Gives how many animations it started. */
  change(name: ChangeName): Promise<number>;
  /** Types into the field, a letter a frame. Each renders the list again, and changes no row. */
  type(letters: number): Promise<void>;
  /** Whether the page holds the rows of the data, and no others. */
  isInOrder(): boolean;
}

const CHANGES = {
  add: (ids: number[]) => [-1, -2, -3, -4, -5, ...ids],
  filter: (ids: number[]) => ids.filter((_, at) => at % 3 !== 1),
  sort: (ids: number[]) => ids.toReversed(),
};
export type ChangeName = keyof typeof CHANGES;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export function enterList(directives: DirectiveArguments): void {
  const ids = shallowRef<number[]>([]);
  const text = shallowRef('');
  const row = (id: number) => h('li', { key: id, style: 'height: 32px' }, `Row ${id}`);

  const listJob: ListJob = {
    async mount(count, columns) {
      ids.value = Array.from({ length: count }, (_, at) => at);
      const style = columns > 1 ? `display: grid; grid: auto / repeat(${columns}, 1fr)` : '';
      createApp(() => [
        h('input', { value: text.value }),
        withDirectives(h('ul', { style }, ids.value.map(row)), directives),
      ]).mount('#app');
      await wait(700);
    },
    async change(name) {
      ids.value = CHANGES[name](ids.value);
      await nextTick();
      await new Promise(requestAnimationFrame);
      const animations = document.getAnimations();
      await Promise.allSettled(animations.map((each) => each.finished));
      await wait(100);
      return animations.length;
    },
    async type(letters) {
      for (let letter = 0; letter < letters; letter++) {
        text.value += 'a';
        await new Promise(requestAnimationFrame);
      }
    },
    isInOrder: () =>
      document.querySelector('ul')!.textContent === ids.value.map((id) => `Row ${id}`).join(''),
  };
  Object.assign(window, { listJob });
}
