import { schedule } from '../batch.ts';
import { callSafely, report } from '../call-safely.ts';
import { kindOf, type EffectKind } from '../effect-kind.ts';
import { canMove } from '../motion-mode.ts';
import { pace } from '../pace.ts';
import { getState, setPhase } from '../phase.ts';
import { protect, unprotect, type RescueReason } from '../rescue.ts';
import type { Playback } from '../types.ts';
import { remeasure } from '../view/watch-view.ts';
import { diagnose } from './diagnose.ts';
import { endTimeOf, previewLook, readLook, type Look } from './end-state.ts';
import { holdGuards } from './guard-overflow.ts';
import { clearLeftovers, keepLeftover } from './leftovers.ts';
import { mark, type Marks } from './marks.ts';
import { planRun, type RunPlan, type RunRequest } from './plan-run.ts';

type Status = 'queued' | 'delayed' | 'playing' | 'finished' | 'cancelled';
type RunEvent = 'schedule' | 'start' | 'finish' | 'cancel';

/** The life of a run. An event that a status doesn't list is ignored. */
const NEXT: Record<Status, Partial<Record<RunEvent, Status>>> = {
  queued: { schedule: 'delayed', cancel: 'cancelled' },
  delayed: { start: 'playing', cancel: 'cancelled' },
  playing: { finish: 'finished', cancel: 'cancelled' },
  finished: {},
  cancelled: {},
};

const runs = new WeakMap<Element, Playback>();

const isTransition = (animation: Animation): animation is CSSTransition =>
  'transitionProperty' in animation;

/** Plays an effect on an element, in place of any that is playing there. */
export function play(el: Element, request: RunRequest): Playback {
  const { effect, isVueTransition } = request;
  /** We know how built-in effects end. Of the user's own, we have to look. */
  const isBuiltIn = !isVueTransition && !!kindOf(effect);
  const wasHidden =
    /waiting|exited/.test(`${getState(el)}`) && !el.matches('[data-animate-hint=shown]');
  let kind: EffectKind | undefined = request.kind ?? kindOf(effect);
  let moves = !request.instant && canMove();
  let status: Status = 'queued';
  let plan: RunPlan | undefined;
  let lookBefore: Look | undefined;
  /** What stays on the element afterwards: a transition's class, a last keyframe, or the motion. */
  let leaves: 'class' | 'keyframe' | 'motion' | undefined;
  let foreign: Animation[] = [];
  let animations: Animation[] = [];
  /** Script-made animations that keep time, so that they pause and end with the element. */
  const clocks: Animation[] = [];
  let startedAt = 0;
  let pausedAt: number | undefined;
  let unmark: ReturnType<typeof mark> | undefined;
  let unguard: (() => void) | undefined;
  let resolve: () => void;

  const listAnimations = (subtree?: boolean): Animation[] => el.getAnimations?.({ subtree }) ?? [];
  const listNew = (subtree?: boolean): Animation[] =>
    listAnimations(subtree).filter((each) => !foreign.includes(each) && !clocks.includes(each));

  function send(event: RunEvent): void {
    const next = NEXT[status][event];
    if (!next) return;
    status = next;
    if (next === 'playing') notify(request.onStart);
    else if (next !== 'delayed') settle();
  }

  /** Nothing fires for an element that is unmounted, or cached by KeepAlive. */
  function notify(callback: RunRequest['onEnd']): void {
    if (el.isConnected || !moves) callSafely(callback, el);
  }

  function finish(): void {
    if (status === 'queued') moves = false;
    if (leaves === 'motion' && NEXT[status].cancel) leaves = undefined;
    end();
  }

  function end(): void {
    send('start');
    send('finish');
  }

  function settle(): void {
    const exits = kind === 'exit' && status === 'finished' && !plan?.scrubs;
    if (status === 'cancelled' && (kind === 'exit' || leaves === 'motion')) leaves = undefined;
    runs.delete(el);
    unprotect(rescuable);
    for (const clock of clocks) clock.cancel();
    cleanUp();
    setPhase(el, exits ? (request.exitPhase ?? 'exited') : 'done');
    resolve();
    request.onSettled?.();
    if (status === 'finished') notify(request.onEnd);
    // The motion may have lent the page some room to scroll, which a neighbour was counting on.
    if (moves) queueMicrotask(remeasure);
  }

  function cleanUp(): void {
    const remove = (leave?: boolean): void => {
      unmark?.(leave);
      unguard?.();
    };
    if (leaves === 'motion') {
      keepLeftover(el, { effect, lasts: false, remove });
      if (!plan?.scrubs) unguard?.();
      return;
    }
    // A transition would run on without its class.
    for (const each of animations)
      if (isTransition(each) && each.playState !== 'idle') each.finish();
    remove();
    if (leaves && plan?.classes.length) {
      const marks: Marks =
        leaves === 'class'
          ? { classes: [effect], styles: {} }
          : {
              classes: ['animated', effect],
              styles: { 'animation-duration': '0s', 'animation-delay': '0s' },
            };
      keepLeftover(el, {
        effect,
        lasts: leaves === 'class' && kind !== 'exit',
        remove: mark(el, marks),
      });
    }
  }

  function awaitEnd(ends: Animation[]): void {
    const awaited = animations;
    const ifCurrent = (then: () => void) => () => awaited === animations && then();
    Promise.all(ends.map((each) => each.finished)).then(
      ifCurrent(request.isPaced ? () => pace(end) : end),
      ifCurrent(() => send('cancel')),
    );
  }

  /** If styles were read while a binding had wiped our classes, the effect has started over. */
  function resumeAfterRepair(): void {
    if (!NEXT[status].cancel || animations.every((each) => each.playState !== 'idle')) return;
    animations = listNew();
    seek((pausedAt ?? performance.now()) - startedAt);
    if (pausedAt) for (const each of animations) each.pause();
    awaitEnd(animations);
  }

  function seek(time: number): void {
    for (const each of animations) if (!isTransition(each)) each.currentTime = time;
  }

  function setMarks(marks: Marks): void {
    unmark?.();
    unmark = mark(el, marks, resumeAfterRepair);
  }

  // The four steps alternate writing and reading, for `batch`.

  function prepare(): void {
    clearLeftovers(el, effect);
    if (isBuiltIn) return;
    // The user's class must start from the author's styles, not from our hiding.
    setPhase(el, 'running');
    if (isVueTransition && /^\S+$/.test(effect))
      unmark = mark(el, { classes: [`${effect}-from`], styles: {} });
  }

  function read(): void {
    if (isBuiltIn && !moves) return;
    if (!isBuiltIn) {
      for (const each of listAnimations()) if (isTransition(each)) each.finish();
      lookBefore = readLook(el);
    }
    foreign = listAnimations(!isBuiltIn);
    plan = planRun(el, request, moves);
  }

  function write(): void {
    if (!plan) return;
    const styles = { ...plan.styles };
    if (!isBuiltIn) {
      for (const [property, value] of Object.entries(plan.styles)) {
        styles[property.replace(/^animation(?=-d|-timing)/, 'transition')] = value;
      }
    }
    setMarks({ classes: plan.classes, styles });
    unguard = holdGuards(plan.guards);
    setPhase(el, 'running');
  }

  function track(): void {
    send('schedule');
    if (!plan) return end();
    animations = listNew();
    if (isBuiltIn) {
      // The author's own opacity transition would override the effect as our hiding ends.
      for (const each of animations)
        if (isTransition(each) && each.transitionProperty === 'opacity') each.finish();
      animations = animations.filter((each) => !isTransition(each));
    } else if (!animations.length) {
      animations = listNew(true);
    }
    // Keyframes have no use for the transition timing, and the author's hover effect would get it.
    if (!isBuiltIn && !animations.some(isTransition)) setMarks(plan);
    if (process.env.NODE_ENV !== 'production' && moves) {
      diagnose(el, effect, animations.length > 0, plan.timingClasses);
    }

    const isEndless = animations.some((each) => endTimeOf(each) === Infinity);
    if (moves && (isEndless || plan.scrubs)) leaves = 'motion';
    else if (lookBefore && !isVueTransition) inspectEnd(lookBefore, isEndless);
    const timing = animations[0]?.effect?.getComputedTiming();
    if (!moves || !timing) return end();

    const startAt = request.startAt ?? 0;
    const delay = plan.scrubs ? 0 : (timing.delay ?? 0) - startAt;
    startedAt = performance.now() - startAt;
    if (startAt) seek(startAt);
    // An effect that repeats for ever counts as finished after its first round, and plays on.
    awaitEnd(isEndless && !plan.scrubs ? [addClock(delay + Number(timing.duration))] : animations);
    protect(rescuable);
    if (delay > 0) waitOut(delay);
    if (pausedAt) playback.pause();
    if (!(delay > 0)) send('start');
  }

  function inspectEnd(before: Look, isEndless: boolean): void {
    const keyframes = animations.filter(
      (each) => !isTransition(each) && (each.effect as KeyframeEffect).target === el,
    );
    const after = isEndless ? before : previewLook(el, animations);
    if (before.isVisible && !after.isVisible) kind = 'exit';
    if (!keyframes.length) leaves = 'class';
    else if (after.styles !== before.styles) leaves = 'keyframe';
  }

  function addClock(
    duration: number,
    keyframes: PropertyIndexedKeyframes | null = null,
  ): Animation {
    const clock = el.animate(keyframes, Math.max(0, duration));
    clocks.push(clock);
    return clock;
  }

  /** CSS keeps the delay. Until it ends, an entrance stays hidden and any other effect at rest. */
  function waitOut(delay: number): void {
    const hides = wasHidden || kind === 'entrance';
    const startsTransparent = isBuiltIn && /^(?:glide|scale|blur)In/.test(effect);
    if (!hides)
      for (const each of animations)
        if (!isTransition(each)) each.effect?.updateTiming({ fill: 'forwards' });
    const veil = hides && !startsTransparent ? { opacity: [0, 0] } : null;
    if (veil || request.onStart) addClock(delay, veil).onfinish = () => send('start');
  }

  const rescuable = {
    el,
    rescue(reason: RescueReason): void {
      if (reason !== 'focus' || kind === 'entrance' || (wasHidden && kind !== 'exit')) finish();
    },
  };

  /** Playing an animation that has ended would rewind it. */
  const eachIn = (playState: AnimationPlayState): Animation[] =>
    NEXT[status].cancel
      ? [...animations, ...clocks].filter((each) => each.playState === playState)
      : [];

  const playback: Playback = {
    finished: new Promise((settled) => (resolve = settled)),
    finish,
    cancel() {
      if (leaves === 'motion' && status === 'finished' && !runs.has(el)) clearLeftovers(el, effect);
      send('cancel');
    },
    pause() {
      pausedAt ??= performance.now();
      for (const each of eachIn('running')) each.pause();
    },
    resume() {
      if (pausedAt) startedAt += performance.now() - pausedAt;
      pausedAt = undefined;
      for (const each of eachIn('paused')) each.play();
    },
  };

  runs.get(el)?.cancel();
  runs.set(el, playback);
  schedule(
    [prepare, read, write, track].map((step) => () => {
      try {
        if (status === 'queued') step();
      } catch (error) {
        send('cancel');
        report(error);
      }
    }),
  );
  return playback;
}

/** Stops what plays on an element and takes off what earlier effects left there. */
export function reset(el: Element): void {
  runs.get(el)?.cancel();
  clearLeftovers(el);
}

/** Lets go of an element that leaves the page, without changing how it looks on its way out. */
export function release(el: Element): void {
  runs.get(el)?.cancel();
  clearLeftovers(el, undefined, true);
}
