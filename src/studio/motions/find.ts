// One answer to what moves on the page, for the counts, the outlines, the timeline and Pick.

import { computed } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { Cascade } from '../../inspect/cascade.ts';
import type { Reading } from '../../inspect/read-play.ts';
import type { Driver } from '../../inspect/types.ts';
import { animated, appStyles, page, pageChanges, played } from '../app/connection.ts';
import { animatedBy } from '../app/usage.ts';
import type { EntryId } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { presetsUsing } from '../draft/uses.ts';
import { declaredOn } from './declared.ts';
import { selectorsOf } from './states.ts';

/** An element that moves, and how to play it again. */
export interface Mover {
  el: Element;
  /** It is there if the runtime, or a preset's transition, plays it. */
  animated?: AnimatedElement;
  /** What else it plays. */
  readings: Reading[];
}

/** Of an element that both enters and flies, this has the entrance. */
export const animatedByElement = computed(
  () => new Map(animated.value.map((each) => [each.el, each])),
);

export const flightsByElement = computed(
  () => new Map(animated.value.flatMap((each) => (each.isShared ? [[each.el, each]] : []))),
);

export const animatedByGroup = computed(() => Map.groupBy(animated.value, ({ group }) => group));

/** What was read of each element, until its classes or the stylesheets change. */
const declared = computed(() => {
  void appStyles.value;
  return new WeakMap<Element, { classes: string; readings: Reading[] }>();
});

function declaredOnce(el: Element, cascade: Cascade): Reading[] {
  const classes = `${el.classList}`;
  if (declared.value.get(el)?.classes !== classes) {
    declared.value.set(el, { classes, readings: declaredOn(el, cascade) });
  }
  return declared.value.get(el)!.readings;
}

/** What an element has played, less what the runtime will play again by itself. */
export function recordedOn(el: Element): Reading[] {
  const isAnimated = animatedByElement.value.has(el);
  return (page.value?.inspector.playedBy(el) ?? []).filter(({ isOurs, target, play }) => {
    // A list's height and the glides of its rows are part of what the rows play.
    if (isOurs && play.type === 'script') return false;
    return !isAnimated || !(isOurs || (target === el && play.driver.kind === 'preset'));
  });
}

const timingOf = ({ play }: Reading): string => JSON.stringify([play.pseudoElement, play.driver]);

/** What has really played, and what only the styles tell of. */
export function readingsOf(elements: Iterable<Element>, cascade: Cascade): Reading[] {
  const all = [...elements];
  const fromStyles = all.flatMap((el) => declaredOnce(el, cascade));
  const owners = new Set([...all, ...fromStyles.map(({ el }) => el)]);
  const recorded = [...owners].flatMap(recordedOn);
  const byTarget = Map.groupBy(recorded, ({ target }) => target);
  const hasPlayed = (reading: Reading): boolean =>
    !!byTarget.get(reading.target)?.some((each) => timingOf(each) === timingOf(reading));
  return [...recorded, ...fromStyles.filter((each) => !hasPlayed(each))];
}

export function toMovers(elements: AnimatedElement[], readings: Reading[]): Mover[] {
  const movers = new Map<Element, Mover>(
    elements.map((each) => [each.el, { el: each.el, animated: each, readings: [] }]),
  );
  for (const [el, ofElement] of Map.groupBy(readings, ({ el }) => el)) {
    movers.set(el, { ...movers.get(el), el, readings: ofElement });
  }
  return [...movers.values()];
}

/** The elements that some rule gives a transition, in any state. */
export function withTransitions(cascade: Cascade, onlyByVariables = false): Element[] {
  const root = page.value?.document.body;
  if (!root) return [];
  const selectors = cascade
    .rulesDeclaring(root, 'transition-duration')
    .filter(({ style }) => !onlyByVariables || /var\(|transition-duration: ;/.test(style.cssText))
    .filter(({ selector }) => !selector.includes('-enter-active'))
    .flatMap(selectorsOf)
    .map(({ inAnyState }) => inAnyState);
  const others = ['[style*=transition]', '.q-expansion-item__content', '.q-tree__node-collapsible'];
  return [...root.querySelectorAll([...new Set([...selectors, ...others])].join(', '))];
}

const isDrivenBy = (driver: Driver, { kind, name }: EntryId): boolean =>
  kind === 'preset'
    ? driver.kind === 'preset' && driver.preset === name
    : driver.tokens.some((token) => token.kind === kind && token.name === name);

/** What an entry drives on the page, other than through the runtime. */
export function readingsDrivenBy(id: EntryId): Reading[] {
  if (id.kind === 'effect') {
    const presets = presetsUsing(useDraft().model.value, id);
    return presets.flatMap((name) => readingsDrivenBy({ kind: 'preset', name }));
  }
  void pageChanges.value;
  const cascade = new Cascade();
  const seen = played.value
    .filter(({ driver }) => isDrivenBy(driver, id))
    .flatMap((motion) => page.value?.inspector.elementsOf(motion) ?? []);
  const readings =
    id.kind === 'preset'
      ? [...new Set(seen)].flatMap(recordedOn)
      : readingsOf(new Set([...withTransitions(cascade, true), ...seen]), cascade);
  return readings.filter(({ play }) => isDrivenBy(play.driver, id));
}

/** Every element on the page that uses this entry. */
export const moversUsing = (id: EntryId): Mover[] => toMovers(animatedBy(id), readingsDrivenBy(id));
