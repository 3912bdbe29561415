import type { PresetEntry, PresetValues } from '../../../tokens/index.ts';
import { isSameJson, own } from '../../../tokens/model/json.ts';
import type { Counterpart } from './effects.ts';

/** Options that an element can't take back from its preset, so a preset holds them only for all. */
const PER_ELEMENT = ['delay', 'stagger', 'anchor'];
/** Without effect where an element doesn't set them too. */
const HARMLESS = ['exit', 'stagger', 'from', 'maxDelay'];
/** What the runtime assumes, and a preset needn't say. */
const USUAL: PresetValues = { threshold: 'start', offset: 0, once: true, direction: 'both' };

function commonest<Value>(values: Value[]): Value {
  const counts = new Map<string, number>();
  const keys = values.map((value) => JSON.stringify(value) ?? '');
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [most] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  return values[keys.indexOf(most)]!;
}

/** The options that must be written beside `preset` to get `wanted`. */
export function overridesOf(preset: PresetValues, wanted: PresetValues): PresetValues {
  const given = { ...USUAL, ...preset };
  return Object.fromEntries(
    Object.entries(wanted).filter(([key, value]) => !isSameJson(own(given, key), value)),
  );
}

/**
 * The preset for all elements of one effect: one that an earlier run made, or else a new one with
 * the options that most of them have.
 */
export function presetFor(
  counterpart: Counterpart,
  elements: PresetValues[],
  existing: Record<string, PresetEntry>,
): { name: string; preset: PresetEntry; isNew: boolean } {
  const serves = ({ options }: PresetEntry): boolean =>
    options.effect === counterpart.effect &&
    Object.keys(options).every(
      (key) => HARMLESS.includes(key) || elements.every((each) => key in each),
    );

  const stem = `reveal-${counterpart.name}`;
  let name = stem;
  for (let number = 2; own(existing, name); number++) {
    if (serves(existing[name]!)) return { name, preset: existing[name]!, isNew: false };
    name = `${stem}-${number}`;
  }
  const keys = [...new Set(elements.flatMap(Object.keys))] as (keyof PresetValues)[];
  const shared = keys
    .filter((key) => !PER_ELEMENT.includes(key))
    .map((key) => [
      key,
      commonest(elements.map((each) => each[key]).filter((value) => value !== undefined)),
    ]);
  const description = `Comes into view as AOS's ${counterpart.name.replace(/^(up|down|left|right)/, 'fade-$1')} did.`;
  const options = overridesOf({}, Object.fromEntries(shared));
  return { name, preset: { description, options }, isNew: true };
}
