// The job that every contender of the text benchmark does. This file runs in the page.
import './page.css';
import { createApp, h, type VNode } from 'vue';

/** The ms from the first word's start to the last one's. */
export const SPREAD = 400;

const WORDS = 'The tide leaves the cove by noon, and walkers cross.'.split(' ');

export interface TextContender {
  /** Renders the text as a `<p>`. By default it is a plain one. */
  render?(text: string): VNode;
  /** Starts a library that works on the finished DOM. */
  mounted?(isInView: boolean): void;
}

export interface TextJob {
  /** Mounts the text, and waits for three frames: by then, a text in view is moving. */
  mount(count: number, isInView: boolean): Promise<void>;
  /** The most elements that the text has held in those frames. */
  pieces: number;
  /** Waits until the last word has come to rest. */
  play(): Promise<void>;
  /** How many elements of the text, itself included, are less than opaque. */
  countFaded(): number;
}

export function enterText({ render = (text) => h('p', text), mounted }: TextContender): void {
  const textJob: TextJob = {
    pieces: 0,
    async mount(count, isInView) {
      const text = Array.from({ length: count }, (_, at) => WORDS[at % WORDS.length]).join(' ');
      const style = { paddingTop: isInView ? '0' : '200vh' };
      createApp(() => h('div', { style }, [render(text)])).mount('#app');
      mounted?.(isInView);
      for (let frame = 0; frame < 3; frame++) {
        await new Promise(requestAnimationFrame);
        textJob.pieces = Math.max(textJob.pieces, document.querySelectorAll('p *').length);
      }
    },
    async play() {
      do await new Promise((resolve) => setTimeout(resolve, 1200));
      while (textJob.countFaded() > 0 && performance.now() < 20_000);
    },
    countFaded: () =>
      [...document.querySelectorAll('p, p *')].filter((el) => getComputedStyle(el).opacity !== '1')
        .length,
  };
  Object.assign(window, { textJob });
}
