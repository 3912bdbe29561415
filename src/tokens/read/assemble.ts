import { isObject, isSameJson } from '../model/json.ts';
import { mergeAnnotations } from '../model/merge.ts';
import {
  emptyModel,
  tokenKinds,
  type JsonObject,
  type MotionModel,
  type PresetEntry,
  type Token,
} from '../model/model.ts';
import { mapAll, quote, refuse } from '../model/problems.ts';
import type { ResolvedValue } from './aliases/resolve.ts';
import { annotationsOf } from './layouts/groups.ts';
import type { Omissions } from './omissions.ts';
import type { ReadToken } from './values/read-values.ts';

/** What one of the given files holds besides tokens. */
export interface FileExtras {
  name: string;
  roots: JsonObject[];
  presets: Map<string, PresetEntry>;
}

/** Of two in one file that give one name, a sure token beats a guess, and a whole one a field. */
const weight = ({ isGuess, field }: ReadToken): number => (isGuess ? 0 : 2) + (field ? 0 : 1);

/** Returns the one that keeps the name. Two files that differ are refused. */
function settleName(first: ReadToken, second: ReadToken, omissions: Omissions): ReadToken {
  const { kind, name } = first;
  const isSame = isSameJson(first.value, second.value);
  const isOneFile = first.token.entryFile === second.token.entryFile;
  // A transition often shares the name of the duration that it uses, and a stylesheet often keeps
  // a variable's older spelling.
  const isRepeat =
    !isOneFile ||
    first.field ||
    second.field ||
    second.token.isVariable ||
    isSameJson(first.token.path, second.token.path);
  if (isSame && isRepeat) return first;

  if (!isOneFile && !first.isGuess && !second.isGuess) {
    const cause = `The ${kind} "${name}" is ${quote(second.value)} here and ${quote(first.value)} in ${first.token.file}. Keep one, or rename one.`;
    refuse({ file: second.token.file, token: second.token.id, cause });
  }
  const [kept, lost] = weight(second) > weight(first) ? [second, first] : [first, second];
  const cause = `It and ${kept.token.id} both become the ${kind} "${name}". Rename one.`;
  omissions.add(lost, { file: lost.token.file, token: lost.token.id, cause });
  return kept;
}

function addTokens(model: MotionModel, tokens: ReadToken[], omissions: Omissions): ReadToken[] {
  const owners = new Map<string, ReadToken>();
  mapAll(tokens, (token) => {
    const key = `${token.kind} ${token.name}`;
    const owner = owners.get(key);
    owners.set(key, owner ? settleName(owner, token, omissions) : token);
  });
  for (const { kind, name, value, token } of owners.values()) {
    const ofKind: Record<string, Token<ResolvedValue>> = model.tokens[kind];
    ofKind[name] = { value, ...mergeAnnotations(token) };
  }
  return [...owners.values()];
}

function addPresets(model: MotionModel, files: FileExtras[]): void {
  const owners = new Map<string, string>();
  const presets = files.flatMap((file) =>
    [...file.presets].map((preset) => [file.name, ...preset] as const),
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

/** Puts the files' tokens and presets in one model, where a name has one meaning: its owner's. */
export function assemble(
  files: FileExtras[],
  tokens: ReadToken[],
  omissions: Omissions,
): { model: MotionModel; owners: ReadToken[] } {
  const model = emptyModel();
  const names = new Set(files.map(({ name }) => name));
  const owners = addTokens(
    model,
    tokens.filter(({ token }) => names.has(token.entryFile)),
    omissions,
  );
  addPresets(model, files);
  addAnnotations(
    model,
    files.flatMap(({ roots }) => roots),
  );
  return { model, owners };
}
