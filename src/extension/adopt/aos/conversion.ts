import type { PresetValues } from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import type { Rewrite } from '../findings.ts';
import { removeAttributes } from '../templates/attributes.ts';
import type { Literal, TokenOf } from '../tokens/literal.ts';
import { reveal } from '../tokens/purpose.ts';
import type { AosElement } from './elements.ts';
import { stepOf, type LoopDelay } from './loop-delay.ts';
import { LONGEST_TIME, type Playback } from './settings.ts';

/** A group shortens its steps beyond this many. */
const MOST_STEPS = 10;

/** An element that will leave AOS. */
export interface Conversion {
  element: AosElement;
  playback: Playback;
  /** In a group: the step, the first member's delay, and whether this is that member. */
  group?: { step: number; delay: number; isFirst: boolean };
}

/**
 * Marks siblings as a group if they are all of their parent's children, and only the delay rises.
 * They may be written out, or be one `v-for`.
 */
export function markGroup(siblings: Conversion[]): void {
  const [first, second] = siblings;
  const { canGroup, childCount } = first!.element.parent;
  if (!canGroup || siblings.length !== childCount || childCount > MOST_STEPS + 1) return;
  if (!second) {
    const { loopDelay } = first!.element;
    const step = loopDelay?.isOwnLoop && loopDelay.delays[0]! <= LONGEST_TIME && stepOf(loopDelay);
    if (step) first!.group = { step, delay: loopDelay.delays[0]!, isFirst: true };
    return;
  }
  const { delay } = first!.playback;
  const step = second.playback.delay - delay;
  const isInStep = ({ element, playback }: Conversion, index: number): boolean =>
    !element.isRepeated &&
    !element.loopDelay &&
    isSameJson(playback, { ...first!.playback, delay: delay + index * step });
  if (step <= 0 || !siblings.every(isInStep)) return;
  for (const each of siblings) each.group = { step, delay, isFirst: each === first };
}

export function literalsOf({
  playback,
  group,
}: Conversion): Partial<Record<keyof PresetValues, Literal>> {
  const { duration, easing, distance } = playback;
  const { delay } = group ?? playback;
  const purpose = reveal;
  return {
    duration: { kind: 'duration', value: duration, purpose },
    easing: { kind: 'easing', value: easing, purpose },
    ...(distance?.value && { distance: { kind: 'distance', value: distance, purpose } }),
    ...(delay && { delay: { kind: 'duration', value: delay, purpose, isDelay: true } }),
    ...(group && { stagger: { kind: 'stagger', value: group.step, purpose } }),
  };
}

export function optionsOf(conversion: Conversion, tokenOf: TokenOf): PresetValues {
  const { counterpart, distance, trigger } = conversion.playback;
  const tokens = Object.entries(literalsOf(conversion)).map(([key, literal]) => [
    key,
    tokenOf(literal),
  ]);
  return {
    effect: counterpart.effect,
    ...Object.fromEntries(tokens),
    ...(distance?.value === 0 && { distance: 0 }),
    ...trigger,
  };
}

function toExpression(value: unknown, more: string[] = []): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object') return String(value);
  const entries = Object.entries(value!).map(([key, each]) => `${key}: ${toExpression(each)}`);
  return `{ ${[...entries, ...more].join(', ')} }`;
}

/** AOS has no rule for a longer delay, so the late items of a long list don't wait at all. */
function delayCode({ delays, code, counter, first }: LoopDelay): string {
  const late = delays.findIndex((ms) => ms > LONGEST_TIME);
  return late < 0 ? code : `${counter} < ${first + late} ? ${code} : 0`;
}

export function rewrite(
  { element, group }: Conversion,
  preset: string,
  overrides: PresetValues,
): Rewrite {
  const { file, attributes, parent, loopDelay } = element;
  const bound = loopDelay && !group ? [`delay: ${delayCode(loopDelay)}`] : [];
  const isPlain = Object.keys(overrides).length + bound.length === 0;
  const becomes = `v-animate${group ? '-group' : ''}="${toExpression(isPlain ? preset : { preset, ...overrides }, bound)}"`;
  const edits = group
    ? removeAttributes(file, attributes)
    : [file.replace(attributes[0]!, becomes), ...removeAttributes(file, attributes.slice(1))];
  if (group?.isFirst) {
    const last = parent.lastAttribute;
    const gap = last ? file.gapBefore(last.start) : ' ';
    edits.push(file.insert(last?.end ?? parent.nameEnd, gap + becomes));
  }
  return { becomes, edits };
}
