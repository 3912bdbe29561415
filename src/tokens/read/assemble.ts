import { isObject, isSameJson } from '../json.ts';
import { mergeAnnotations } from '../merge.ts';
import {
  emptyModel,
  tokenKinds,
  type JsonObject,
  type MotionModel,
  type PresetEntry,
  type Token,
} from '../model.ts';
import { mapAll, quote, refuse } from '../problems.ts';
import { checkValue } from '../validate.ts';
import { annotationsOf } from './collect.ts';
import type { Entry } from './normalise.ts';
import type { ResolvedValue } from './resolve.ts';
import type { Selected } from './select.ts';

export interface ParsedFile {
  name: string;
  root: JsonObject;
  presets: [string, PresetEntry][];
}

function assertCompatible(
  first: Selected,
  second: Selected,
  values: Map<Entry, ResolvedValue>,
): void {
  const { kind, name, token } = second;
  const place = { file: token.file, token: token.id };
  const [before, now] = [values.get(first.entry), values.get(second.entry)];
  const isSame = isSameJson(before, now);

  if (first.token.file !== token.file) {
    const cause = `The ${kind} "${name}" is ${quote(now)} here and ${quote(before)} in ${first.token.file}. Keep one, or rename one.`;
    if (!isSame) refuse({ ...place, cause });
    return;
  }
  // A transition often shares the name of the duration that it uses.
  const isRepeat =
    isSame && (first.field || second.field || isSameJson(first.token.path, token.path));
  if (!isRepeat) {
    const cause = `It and ${first.token.id} both become the ${kind} "${name}". Rename one.`;
    refuse({ ...place, cause });
  }
}

function addTokens(
  model: MotionModel,
  selection: Selected[],
  values: Map<Entry, ResolvedValue>,
): void {
  const owners = new Map<string, Selected>();
  mapAll(selection, (selected) => {
    const { kind, name, token, entry, field } = selected;
    const value = values.get(entry)!;
    const cause = checkValue(kind, value);
    if (cause) refuse({ file: token.file, token: token.id, cause });
    if (field === 'delay' && value === 0) return;

    const owner = owners.get(`${kind} ${name}`);
    if (owner) return assertCompatible(owner, selected, values);
    owners.set(`${kind} ${name}`, selected);

    const tokens: Record<string, Token<ResolvedValue>> = model.tokens[kind];
    tokens[name] = { value, ...mergeAnnotations(token) };
  });
}

function addPresets(model: MotionModel, files: ParsedFile[]): void {
  const owners = new Map<string, string>();
  const presets = files.flatMap((file) =>
    file.presets.map((preset) => [file.name, ...preset] as const),
  );
  mapAll(presets, ([file, name, preset]) => {
    const owner = owners.get(name);
    if (owner === undefined) {
      owners.set(name, file);
      model.presets[name] = preset;
    } else if (!isSameJson(model.presets[name]!.options, preset.options)) {
      const cause = `${owner} defines it differently. Keep one, or rename one.`;
      refuse({ file, token: `preset ${name}`, cause });
    }
  });
}

function addAnnotations(model: MotionModel, roots: JsonObject[]): void {
  Object.assign(model, mergeAnnotations(...roots.map(annotationsOf)));
  for (const kind of tokenKinds) {
    const groups = roots.map((root) => root[kind]).filter(isObject);
    const annotations = mergeAnnotations(...groups.map(annotationsOf));
    if (Object.keys(annotations).length > 0)
      model.groups = { ...model.groups, [kind]: annotations };
  }
}

/** Puts all files' tokens and presets in one model, and refuses a name that has two meanings. */
export function assemble(
  files: ParsedFile[],
  selection: Selected[],
  values: Map<Entry, ResolvedValue>,
): MotionModel {
  const model = emptyModel();
  addTokens(model, selection, values);
  addPresets(model, files);
  addAnnotations(
    model,
    files.map(({ root }) => root),
  );
  return model;
}
