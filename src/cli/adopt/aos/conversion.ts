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

/** An element that will leave AOS, with one of its animations. */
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
  if (siblings.some(({ element }) => element.choice)) return;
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

function toExpression(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'object' ? `{ ${entriesOf(value!).join(', ')} }` : String(value);
}

const entriesOf = (object: object): string[] =>
  Object.entries(object).map(([key, each]) => `${key}: ${toExpression(each)}`);

/** AOS has no rule for a longer delay, so the late items of a long list don't wait at all. */
function delayCode({ delays, code, counter, first }: LoopDelay): string {
  const late = delays.findIndex((ms) => ms > LONGEST_TIME);
  return late < 0 ? code : `${counter} < ${first + late} ? ${code} : 0`;
}

/** A preset's name, and the options that must be written beside it. */
export interface PresetUse {
  name: string;
  overrides: PresetValues;
}

/** The directive's value, with one use for each of the element's animations. */
function valueFor(
  { element: { file, choice, loopDelay }, group }: Conversion,
  uses: PresetUse[],
): string {
  const bound = loopDelay && !group ? [`delay: ${delayCode(loopDelay)}`] : [];
  const withOptions = (preset: string, { overrides }: PresetUse): string => {
    const options = [...entriesOf(overrides), ...bound];
    return options.length > 0 ? `{ preset: ${preset}, ${options.join(', ')} }` : preset;
  };
  const names = uses.map(({ name }) => toExpression(name));
  if (!choice) return withOptions(names[0]!, uses[0]!);
  const choose = (values: string[]): string => {
    const text = file.withEdits(
      choice.branches.map((span, index) => file.replace(span, values[index]!)),
    );
    return text.slice(choice.start, text.length - (file.text.length - choice.end));
  };
  return uses.every(({ overrides }) => isSameJson(overrides, uses[0]!.overrides))
    ? withOptions(choose(names), uses[0]!)
    : choose(uses.map((use, index) => withOptions(names[index]!, use)));
}

export function rewrite(conversion: Conversion, uses: PresetUse[]): Rewrite {
  const { element, group } = conversion;
  const { file, attributes, parent } = element;
  const becomes = `v-animate${group ? '-group' : ''}="${valueFor(conversion, uses)}"`;
  const edits = group
    ? removeAttributes(file, attributes)
    : [file.replace(attributes[0]!, becomes), ...removeAttributes(file, attributes.slice(1))];
  if (group?.isFirst) {
    const last = parent.lastAttribute;
    const gap = last ? file.gapBefore(last.start) : ' ';
    edits.push(file.insert(last?.end ?? parent.nameEnd, gap + becomes));
  }
  return { becomes: becomes.replace(/\s+/g, ' '), edits };
}
