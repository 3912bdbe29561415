import { isSameJson } from '../../tokens/model/json.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { findEntry, isTokenKind, type EntryId } from '../draft/changes.ts';
import { settingsOfScheme } from '../draft/scheme-layers.ts';
import { summarise } from '../controls/wording.ts';

const spell = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? 'none');

/** A preset's options, a scheme's values, or an effect's keys with those of its way out as `out y`. */
function settingsOf(model: MotionModel, { kind, name }: EntryId): Record<string, unknown> {
  if (kind === 'preset') return { ...model.presets[name]!.options };
  if (kind === 'scheme')
    return { ...settingsOfScheme(model.schemes![name]), $description: undefined };
  const { out = {}, ...pose } = model.effects![name]!;
  const leaving = Object.entries(out).map(([key, value]) => [`out ${key}`, value]);
  return { ...pose, $description: undefined, ...Object.fromEntries(leaving) };
}

/** How an entry of `after` differs from `before`, such as `duration fast → 900`. */
export function describeChange(before: MotionModel, after: MotionModel, id: EntryId): string {
  if (!findEntry(before, id)) return 'new';
  const { kind, name } = id;
  if (isTokenKind(kind)) {
    const [was, is] = [before, after].map(({ tokens }) => summarise(tokens[kind][name]!.value));
    return was === is ? 'changed' : `${was || 'curve'} → ${is || 'curve'}`;
  }

  const [was, is] = [settingsOf(before, id), settingsOf(after, id)];
  const parts = Object.keys({ ...was, ...is })
    .filter((option) => !isSameJson(was[option], is[option]))
    .map((option) => `${option} ${spell(was[option])} → ${spell(is[option])}`);
  return parts.join(', ') || 'changed';
}
