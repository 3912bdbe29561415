// What the Studio needs from a running app. It works in development only, and no entry imports it.

import { presets } from '../tokens/generated/presets.ts';
import { liveLists } from './list/live-lists.ts';
import { play } from './playback/play.ts';
import { announcePlay, askedBy, playingOf, type AskedTiming } from './playing.ts';
import { batch } from './scheduler.ts';
import { forEachMark, type Mark } from './shared/marks.ts';
import { replayFlight } from './shared/replay-flight.ts';
import { Group } from './trigger/group.ts';
import { origins, resolveOptions, type ResolvedOptions } from './trigger/options.ts';
import { live, triggers } from './trigger/registry.ts';
import type { PresetOptions } from './types.ts';
import { inDocumentOrder } from './utils/select.ts';

export { setEffects } from '../tokens/effects/describe-effect.ts';

/** An element that a directive, a component or a named `data-animate` looks after. */
export interface AnimatedElement {
  el: Element;
  /** The element with `v-animate-group`, if this is a member. */
  group?: Element;
  /** Whether this is its flight as a shared element. Its entrance, if it has one, is listed too. */
  isShared?: boolean;
  /** The preset that it plays, which is `default` for a bare `v-animate`. */
  preset?: string;
  /** Whether `AnimatePlugin` defines that preset, so that token files can't change it. */
  isPresetInCode: boolean;
  /** The options on the element itself. They win over the preset. */
  own: Partial<ResolvedOptions>;
  /** The app's defaults. They win over the `default` preset where the element doesn't name it. */
  defaults?: PresetOptions;
  /** What it plays. */
  options: ResolvedOptions;
}

/** The options of what has no trigger, kept while they are equal so that a change can be told. */
const latestOptions = new WeakMap<Element | Mark, ResolvedOptions>();

function keepIfEqual(owner: Element | Mark, options: ResolvedOptions): ResolvedOptions {
  const isEqual = JSON.stringify(latestOptions.get(owner)) === JSON.stringify(options);
  if (!isEqual) latestOptions.set(owner, options);
  return latestOptions.get(owner)!;
}

/** What an element with no trigger would play by now, since its preset may have changed. */
function resolveAgain(el: Element): ResolvedOptions | undefined {
  const { player, options = {} } = playingOf(el) ?? {};
  const origin = player === 'trigger' ? undefined : origins.get(options);
  return origin && keepIfEqual(el, resolveOptions(origin.input, origin.config));
}

function describe(el: Element, options: ResolvedOptions, group?: Element): AnimatedElement {
  const { own = {}, name, config } = origins.get(options) ?? {};
  const isPresetInCode = Object.hasOwn(config?.presets ?? {}, name ?? '');
  return { el, group, preset: name, isPresetInCode, own, defaults: config?.defaults, options };
}

function listMarks(): Mark[] {
  const marks: Mark[] = [];
  forEachMark((mark) => marks.push(mark));
  return marks;
}

/** @param played elements that have been seen to move, some perhaps by `<AnimateTransition>` */
export function listAnimated(played: Iterable<Element> = []): AnimatedElement[] {
  const all = [...live].filter(({ el }) => el.isConnected);
  // The members of a group share its options.
  const groups = new Map(
    all.flatMap((each) => (each instanceof Group ? [[each.options, each.el]] : [])),
  );
  const triggered = all
    .filter((each) => !(each instanceof Group))
    .map(({ el, options }) => describe(el, options, groups.get(options)));

  const lists = [...liveLists].filter(({ el }) => el.isConnected);
  const rows = lists.flatMap((list) => {
    const options = keepIfEqual(list.el, list.options());
    return list.rows().map((row) => describe(row, options, list.el));
  });
  const shared = listMarks().map((mark) => ({
    ...describe(mark.el, keepIfEqual(mark, mark.options())),
    isShared: true,
  }));
  const listed = new Set([...triggered, ...rows, ...shared].map(({ el }) => el));
  const others = [...new Set(played)].flatMap((el) => {
    const options = !listed.has(el) && playingOf(el)?.player !== 'list' && resolveAgain(el);
    return options ? describe(el, options) : [];
  });
  return [...shared, ...triggered, ...rows, ...others];
}

/** How an element is asked to play. */
export interface Request {
  preset?: string;
  options: AskedTiming;
  /** The part of that which the app's code sets, and not the preset. */
  own: AskedTiming;
}

/** How a directive or a component would ask an element to enter, leave or fly, if one would. */
export function requestOf(el: Element, isExit: boolean, isFlight = false): Request | undefined {
  const options = isFlight
    ? listMarks()
        .find((mark) => mark.el === el)
        ?.options()
    : (triggers.get(el)?.options ?? playingOf(el)?.options);
  if (!options) return undefined;
  const { preset, timing, own } = askedBy(options, isExit ? 'leave' : 'enter');
  return { preset, options: timing, own };
}

/** Replaces all presets that come from token files, and updates the elements that use them. */
export function setPresets(next: Record<string, PresetOptions>): void {
  const current = presets as Record<string, PresetOptions>;
  const copy = { ...next };
  for (const name of Object.keys(current)) delete current[name];
  Object.assign(current, copy);

  const groups = [...live].filter((each) => each instanceof Group);
  const ofGroups = new Set(groups.map((group) => group.options));
  for (const each of [...groups, ...[...live].filter(({ options }) => !ofGroups.has(options))]) {
    const origin = origins.get(each.options);
    if (origin) each.update(resolveOptions(origin.input, origin.config));
  }
}

/** Flies the shared elements again. One flies above the one that holds it. */
export function replayFlights(elements: Set<Element>): void {
  const marks = listMarks().filter(({ el }) => elements.has(el));
  batch(() => marks.sort((a, b) => inDocumentOrder(a.el, b.el)).forEach(replayFlight));
}

/** Plays the elements again, together. Their animations exist after the next microtask. */
export function replay(elements: Iterable<Element>): void {
  const left = new Set(elements);
  const lists = [...liveLists].filter(
    (list) => list.rows().filter((row) => left.delete(row)).length,
  );
  // A shared element with no entrance flies instead.
  const marks = listMarks().filter(({ el }) => !triggers.has(el) && left.delete(el));
  replayFlights(new Set(marks.map(({ el }) => el)));
  batch(() => {
    for (const el of left) {
      triggers.get(el)?.replay();
      const options = !triggers.has(el) && resolveAgain(el);
      if (!options) continue;
      const { effect, duration, delay, easing, distance } = options;
      announcePlay(el, { player: playingOf(el)!.player, way: 'enter', effect, options });
      play(el, { effect, duration, delay, easing, distance });
    }
  });
  for (const list of lists) list.replay();
}
