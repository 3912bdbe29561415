import { computed, shallowRef, watch, type Ref } from 'vue';
import { playingOf } from '../../core/playing.ts';
import { parentOf } from '../../core/utils/ancestors.ts';
import { Cascade } from '../../inspect/cascade.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import type { Mover } from '../motions/find.ts';
import {
  goesBothWays,
  keyframesOf,
  readingsFor,
  REPLAY_ID,
  replayReading,
} from '../motions/replay.ts';
import { shortTitleOf } from '../pick/titles.ts';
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
import { way as editedWay, type Way } from '../preview/way.ts';
import { savedModel } from '../project/project.ts';
import { listenOn, page, pageUrl, readElements } from './connection.ts';
import { readGhosts, type Ghost } from './ghosts.ts';
import { replayTransition, seenTransitions } from './transitions.ts';
import { isInView } from './usage.ts';
import { useLiveDraft } from './use-live-draft.ts';
import { useReach } from './use-reach.ts';

/** How the latest replay went, where its timeline doesn't tell. */
export type Outcome = 'none' | 'played' | 'hidden' | 'unseen';

export interface AppPlayer {
  playhead: Playhead;
  runs: Readonly<Ref<Run[]>>;
  length: Readonly<Ref<number>>;
  outcome: Readonly<Ref<Outcome>>;
  /** Whether any of the subjects leaves. */
  hasExit: Readonly<Ref<boolean>>;
  /** The way on show. */
  way: Readonly<Ref<Way>>;
  /** While an effect is shaped, frames of the first element that plays it. */
  ghosts: Readonly<Ref<Ghost[]>>;
  replay(): void;
}

/** Playing these would show what the app means to hide. */
const isHeldBack = ({ el, animated }: Mover): boolean =>
  animated?.options.trigger === 'manual' &&
  /waiting|exited/.test(`${el.getAttribute('data-animate-state')}`);

/** A closed drawer lies beside the view, and comes into it. */
const canBeSeen = (el: Element): boolean => isInView(el) || el.matches('.q-drawer');

const leaves = ({ el, animated, readings }: Mover): boolean =>
  seenTransitions.has(el) ||
  !!(animated && page.value?.seam?.findExit(animated)) ||
  readings.some(goesBothWays);

function letGo(animations: Animation[]): void {
  for (const each of animations) if (each.id === REPLAY_ID) each.cancel();
  releaseAnimations(animations);
}

/** Moves the app's own elements by a playhead. At its end they are the app's again. */
export function useAppPlayer(): AppPlayer {
  const { model } = useDraft();
  const { shownMotion, showsSaved } = useLiveDraft();
  const { subjects } = useReach();
  const { effect } = useSelection();
  const ghosts = shallowRef<Ghost[]>([]);
  const runs = shallowRef<Run[]>([]);
  const outcome = shallowRef<Outcome>('none');
  const length = computed(() => lengthOf(runs.value));
  const playhead = usePlayhead(length);
  playhead.seek(Infinity);

  const hasExit = computed(() => subjects.value.some(leaves));
  const way = computed(() => (hasExit.value ? editedWay.value : 'entrance'));

  /** Brings back what the runtime is playing out. */
  let undoExits: (() => void) | undefined;
  let take: Take | undefined;
  let held = new Set<Element>();
  let ghosted: Element | undefined;
  let isStarting = false;

  /** The subjects in view, after a scroll to the first if there is none. */
  function findMembers(): Map<Element, Mover> {
    readElements();
    const all = subjects.value.filter(
      (each) => !isHeldBack(each) && (way.value === 'entrance' || leaves(each)),
    );
    // An element that is held off the screen by its own effect still counts.
    let members = all.filter(({ el }) => held.has(el) || canBeSeen(el));
    if (members.length === 0) {
      const first = all.find(({ el }) => el.getClientRects().length > 0);
      first?.el.scrollIntoView({ block: 'center', behavior: 'instant' });
      members = all.filter(({ el }) => canBeSeen(el));
    }
    return new Map(members.map((each) => [each.el, each]));
  }

  function release(): void {
    undoExits?.();
    letGo(take?.animations ?? []);
    take = undefined;
    held = new Set();
  }

  /** Gives the member that each new animation belongs to. */
  function replayReadings(members: Mover[]): Map<Animation, Element> {
    letGo(take?.animations.filter(({ id }) => id === REPLAY_ID) ?? []);
    const cascade = new Cascade();
    const shown = showsSaved.value ? savedModel.value : model.value;
    const all = members.flatMap(({ readings }) =>
      readingsFor(readings, way.value).map((reading) => ({
        reading,
        keyframes: keyframesOf(reading, cascade),
      })),
    );
    const isUnseen =
      all.every(({ keyframes }) => keyframes.length === 0) &&
      !members.some((each) => each.animated);
    outcome.value = members.length === 0 ? 'hidden' : isUnseen ? 'unseen' : 'played';
    return new Map(
      all.map(({ reading, keyframes }) => [
        replayReading(reading, keyframes, shown, way.value),
        reading.el,
      ]),
    );
  }

  async function start(): Promise<void> {
    const { document, seam, inspector } = page.value ?? {};
    if (!document || isStarting) return;
    const members = findMembers();
    const ofRuntime = [...members.values()].flatMap((each) => each.animated ?? []);
    const animated = new Set(ofRuntime.flatMap(({ el, isShared }) => (isShared ? [] : el)));
    const flying = new Set(ofRuntime.flatMap(({ el, isShared }) => (isShared ? el : [])));
    // What the app itself has just started belongs in the record.
    inspector!.list();
    const copies = replayReadings([...members.values()]);
    inspector!.skip(copies.keys());
    const earlier = new Set(document.getAnimations());
    isStarting = true;
    undoExits?.();
    if (way.value === 'entrance') seam?.replay(animated);
    else undoExits = seam?.playExits(ofRuntime.filter(({ el }) => !seenTransitions.has(el)));
    seam?.replayFlights(flying);
    for (const [el, transition] of seenTransitions) {
      if (animated.has(el)) replayTransition(el, transition, way.value);
    }
    await Promise.resolve();
    isStarting = false;

    const ownerOf = (el?: Element): Element | undefined =>
      !el || animated.has(el) ? el : ownerOf(parentOf(el));
    // A flight moves a copy of its element.
    const memberOf = (animation: Animation): Element | undefined => {
      const { player, el } = playingOf(animation) ?? {};
      if (player === 'shared') return el && flying.has(el) ? el : undefined;
      return copies.get(animation) ?? ownerOf(targetOf(animation));
    };
    const started = document.getAnimations().filter((each) => {
      const isOurs = animated.has(targetOf(each)) || (!earlier.has(each) && !!memberOf(each));
      return isOurs && each.timeline === document.timeline;
    });
    inspector!.skip(started);
    const animations = new Set([...started, ...copies.keys()]);
    letGo(take?.animations.filter((each) => !animations.has(each)) ?? []);
    take = holdTake(
      [...members.keys()],
      [...animations],
      (el) => shortTitleOf(el, members.get(el)!.readings[0]?.part?.name),
      memberOf,
    );
    held = new Set(members.keys());
    runs.value = take.runs;
    const [first] = members.keys();
    ghosts.value = effect.value && first ? readGhosts(take, first) : [];
    ghosted = first;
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
  watch([shownMotion, showsSaved, editedWay], ([, isSaved, edited], [, wasSaved, wasEdited]) => {
    if (source.value !== 'app') return;
    const isOnFrame = !playhead.isPlaying && playhead.time !== Infinity;
    if (isOnFrame) void start();
    else if (isSaved !== wasSaved || edited !== wasEdited) replay();
    else {
      playhead.followEdit();
      // The ghosts follow a drag at once, though the replay waits for it to rest.
      if (effect.value) void start();
    }
  });
  // Ghosts are right only where their element was when they were read.
  const dropGhosts = (): void => void (ghosts.value = []);
  watch([effect, pageUrl], dropGhosts);
  watch(page, (next, _, onCleanup) => {
    if (!next) return;
    onCleanup(
      listenOn(next, ['scroll', 'resize'], ({ type, target }) => {
        if (type === 'resize' || (target as Node).contains(ghosted ?? null)) dropGhosts();
      }),
    );
  });
  watch([page, pageUrl, source], () => {
    playhead.seek(Infinity);
    runs.value = [];
    outcome.value = 'none';
  });
  // A timeline must not outlast its elements, nor a message their absence.
  watch(subjects, (now) => {
    if (!now.some(({ el }) => el === ghosted)) dropGhosts();
    if (
      playhead.time !== Infinity ||
      (outcome.value !== 'hidden' && now.length >= runs.value.length)
    )
      return;
    runs.value = [];
    if (now.length === 0 || now.some(({ el }) => isInView(el))) outcome.value = 'none';
  });

  return { playhead, runs, length, outcome, hasExit, way, ghosts, replay };
}
