// The job that every contender does. This file runs in the page.
import './page.css';
import { createApp, h, type App, type Component, type VNode } from 'vue';

export const DURATION = 400;
export const RISE = 24;
export const CURVE = [0, 0, 0.2, 1] as const;

const COLUMNS = 5;
const SCROLL = { distance: 8000, frames: 100 };
/** Time for the last card to finish, staggered or not, in ms. */
const TAIL = 1000;

export interface Contender {
  /** Renders the grid. Build it with `grid`. */
  render(count: number): VNode;
  install?(app: App): void;
  /** Starts a library that works on the finished DOM. It may return its clean-up. */
  mounted?(): (() => void) | void;
}

export interface Job {
  mount(count: number): Promise<void>;
  scroll(): Promise<void>;
  unmount(): Promise<void>;
  /** The opacity of each card that lies between two heights of the page. */
  opacities(from: number, to: number): number[];
  longTasks(): number;
  /** For each row that a scroll brings in, the ms until it first moves. */
  lags(pxPerFrame: number, frames: number): Promise<number[]>;
}

export function card(index: number, props?: object, type: string | Component = 'div'): VNode {
  const content = (): VNode[] => [h('h3', `Card ${index}`), h('p', 'A line of text')];
  return h(
    type as string,
    { key: index, class: 'card', ...props },
    typeof type === 'string' ? content() : content,
  );
}

export function grid(count: number, renderCard: (index: number) => VNode = card): VNode {
  return h(
    'div',
    { class: 'grid' },
    Array.from({ length: count }, (_, index) => renderCard(index)),
  );
}

export const cards = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.card')];
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const opacityOf = (el: Element): number => Number(getComputedStyle(el).opacity);

async function lags(pxPerFrame: number, frames: number): Promise<number[]> {
  const scroller = document.querySelector('.scrolls') ?? document.documentElement;
  const viewEnd = (): number => scroller.scrollTop + innerHeight;
  const rows = cards()
    .filter((el, index) => index % COLUMNS === 0 && el.offsetTop > viewEnd())
    .map((el) => ({ el, top: el.offsetTop, enteredAt: 0, lag: 0 }));
  const isUnderWay = (row: (typeof rows)[number]): boolean => !!row.enteredAt && !row.lag;
  for (let frame = 0; frame < frames || (rows.some(isUnderWay) && frame < frames + 30); frame++) {
    const now = await nextFrame();
    for (const row of rows.filter(isUnderWay))
      if (opacityOf(row.el) > 0) row.lag = now - row.enteredAt;
    if (frame < frames) scroller.scrollBy(0, pxPerFrame);
    for (const row of rows) if (row.top < viewEnd()) row.enteredAt ||= now;
  }
  await wait(TAIL);
  return rows.filter((row) => row.lag).map((row) => row.lag);
}

export function enter(contender: Contender): void {
  let app: App | undefined;
  let cleanUp: (() => void) | void;
  let longTasks = 0;
  new PerformanceObserver((list) => (longTasks += list.getEntries().length)).observe({
    type: 'longtask',
  });

  const job: Job = {
    async mount(count) {
      // From a task of the page's own, which counts as a long task if it is one.
      await wait(0);
      app = createApp({ render: () => contender.render(count) });
      contender.install?.(app);
      app.mount('#app');
      cleanUp = contender.mounted?.();
      await nextFrame();
      await nextFrame();
      await wait(TAIL);
    },
    async scroll() {
      for (let frame = 1; frame <= SCROLL.frames; frame++) {
        await nextFrame();
        scrollTo(0, (frame * SCROLL.distance) / SCROLL.frames);
      }
      await wait(TAIL);
    },
    async unmount() {
      cleanUp?.();
      app?.unmount();
      app = cleanUp = undefined;
      await nextFrame();
      await nextFrame();
    },
    opacities: (from, to) =>
      cards()
        .filter((el) => el.offsetTop >= from && el.offsetTop < to)
        .map(opacityOf),
    longTasks: () => longTasks,
    lags,
  };
  Object.assign(window, { job });
}
