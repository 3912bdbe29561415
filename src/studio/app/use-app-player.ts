import { computed, shallowRef, watch, type Ref } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { useSelection } from '../draft/use-selection.ts';
import {
  holdTake,
  lengthOf,
  releaseAnimations,
  seekTake,
  targetOf,
  type Run,
  type Take,
} from '../preview/runs.ts';
import { source } from '../preview/source.ts';
import { usePlayhead, type Playhead } from '../preview/use-playhead.ts';
import { page, pageUrl, readElements } from './connection.ts';
import { replayTransition, seenTransitions } from './transitions.ts';
import { animatedBy, isInView } from './usage.ts';
import { useLiveDraft } from './use-live-draft.ts';

export interface AppPlayer {
  playhead: Playhead;
  runs: Readonly<Ref<Run[]>>;
  length: Readonly<Ref<number>>;
  replay(): void;
}

/** An element's first line of text, which SVG elements don't report. */
const labelOf = (el: Element): string =>
  (el as HTMLElement).innerText?.trim().split('\n', 1)[0]?.slice(0, 40) ||
  el.getAttribute('alt') ||
  `<${el.localName}>`;

/** Playing these would show what the app means to hide. */
const isHeldBack = ({ el, options }: AnimatedElement): boolean =>
  options.trigger === 'manual' && /waiting|exited/.test(`${el.getAttribute('data-animate-state')}`);

/** Moves the app's own elements by a playhead. At its end they are the app's again. */
export function useAppPlayer(): AppPlayer {
  const { entry } = useSelection();
  const { shownMotion, showsSaved } = useLiveDraft();
  const runs = shallowRef<Run[]>([]);
  const length = computed(() => lengthOf(runs.value));
  const playhead = usePlayhead(length);
  playhead.seek(Infinity);

  let take: Take | undefined;
  let held = new Set<Element>();
  let isStarting = false;

  /** The selection's elements in view, after a scroll to the first if there is none. */
  function subjects(): Element[] {
    readElements();
    const all = animatedBy(entry.value).flatMap((each) => (isHeldBack(each) ? [] : each.el));
    // An element that is held off the screen by its own effect still counts.
    const inView = all.filter((el) => held.has(el) || isInView(el));
    if (inView.length > 0) return inView;
    const first = all.find((el) => el.getClientRects().length > 0);
    first?.scrollIntoView({ block: 'center', behavior: 'instant' });
    return all.filter(isInView);
  }

  function release(): void {
    releaseAnimations(take?.animations ?? []);
    take = undefined;
    held = new Set();
  }

  async function start(): Promise<void> {
    const { document, seam } = page.value ?? {};
    if (!document || isStarting) return;
    const members = new Set(subjects());
    const earlier = new Set(document.getAnimations());
    isStarting = true;
    seam?.replay(members);
    for (const [el, transition] of seenTransitions) {
      if (members.has(el)) replayTransition(el, transition);
    }
    await Promise.resolve();
    isStarting = false;

    const isInside = (el: Element | null): boolean =>
      !!el && (members.has(el) || isInside(el.parentElement));
    const animations = document.getAnimations().filter((each) => {
      const target = targetOf(each);
      const isOurs = members.has(target) || (!earlier.has(each) && isInside(target));
      return isOurs && each.timeline === document.timeline;
    });
    const current = new Set(animations);
    releaseAnimations(take?.animations.filter((each) => !current.has(each)) ?? []);
    take = holdTake([...members], animations, labelOf);
    held = members;
    runs.value = take.runs;
    show();
  }

  function show(): void {
    if (playhead.time === Infinity) release();
    else if (take) seekTake(take, playhead.time);
    else void start();
  }

  function replay(): void {
    if (source.value !== 'app') return;
    playhead.replay();
    void start();
  }

  watch(() => playhead.time, show);
  watch([shownMotion, showsSaved], ([, isSaved], [, wasSaved]) => {
    if (source.value !== 'app') return;
    const isOnFrame = !playhead.isPlaying && playhead.time !== Infinity;
    if (isOnFrame) void start();
    else if (isSaved !== wasSaved) replay();
    else playhead.followEdit();
  });
  watch([page, pageUrl, source], () => {
    playhead.seek(Infinity);
    runs.value = [];
  });

  return { playhead, runs, length, replay };
}
