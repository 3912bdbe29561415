import { isSameJson } from '../../tokens/model/json.ts';
import type { MotionModel, PresetValues } from '../../tokens/model/model.ts';
import { findEntry, type EntryId } from '../draft/changes.ts';
import { summarise } from '../controls/wording.ts';

const spell = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? 'none');

/** How an entry of `after` differs from `before`, such as `duration fast → 900`. */
export function describeChange(before: MotionModel, after: MotionModel, id: EntryId): string {
  if (!findEntry(before, id)) return 'new';
  const { kind, name } = id;
  if (kind !== 'preset') {
    const [was, is] = [before, after].map(({ tokens }) => summarise(tokens[kind][name]!.value));
    return was === is ? 'changed' : `${was || 'curve'} → ${is || 'curve'}`;
  }

  const [was, is] = [before.presets[name]!.options, after.presets[name]!.options];
  const options = Object.keys({ ...was, ...is }) as (keyof PresetValues)[];
  const parts = options
    .filter((option) => !isSameJson(was[option], is[option]))
    .map((option) => `${option} ${spell(was[option])} → ${spell(is[option])}`);
  return parts.join(', ') || 'changed';
}
