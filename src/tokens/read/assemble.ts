import { isObject, isSameJson } from '../model/json.ts';
import { mergeAnnotations, mergeSchemes } from '../model/merge.ts';
import {
  emptyModel,
  tokenKinds,
  type JsonObject,
  type MotionModel,
  type SchemeEntry,
  type Token,
} from '../model/model.ts';
import { mapAll, quote, refuse } from '../model/problems.ts';
import { schemeValues } from '../schemes/scheme-values.ts';
import type { ResolvedValue } from './aliases/resolve.ts';
import type { Definitions } from './definitions.ts';
import { annotationsOf } from './layouts/groups.ts';
import type { Omissions } from './omissions.ts';
import type { ReadToken } from './values/read-values.ts';

/** What one of the given files holds besides tokens. */
export interface FileExtras extends Definitions {
  name: string;
  roots: JsonObject[];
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

/** Two files may both define a preset or an effect only if they mean the same by it. */
function gather<Entry>(
  noun: string,
  files: [file: string, entries: Map<string, Entry>][],
  meaningOf: (entry: Entry) => unknown,
): Record<string, Entry> {
  const owners = new Map<string, { file: string; entry: Entry }>();
  const all = files.flatMap(([file, entries]) =>
    [...entries].map(([name, entry]) => ({ file, name, entry })),
  );
  mapAll(all, ({ file, name, entry }) => {
    const owner = owners.get(name);
    if (!owner) {
      owners.set(name, { file, entry });
    } else if (!isSameJson(meaningOf(owner.entry), meaningOf(entry))) {
      const cause = `${owner.file} defines it differently. Keep one, or rename one.`;
      refuse({ file, token: `${noun} ${name}`, cause });
    }
  });
  return Object.fromEntries([...owners].map(([name, { entry }]) => [name, entry]));
}

/** Several files may add to one scheme, as long as they agree on each token. */
function gatherSchemes(files: FileExtras[]): Record<string, SchemeEntry> {
  const valuesOf = (schemes: FileExtras['schemes']): [string, unknown][] =>
    [...schemes].flatMap(([name, scheme]) =>
      schemeValues(scheme).map(({ kind, token, value }): [string, unknown] => [
        `${name}, ${kind}.${token}`,
        value,
      ]),
    );
  gather(
    'scheme',
    files.map(({ name, schemes }) => [name, new Map(valuesOf(schemes))]),
    (value) => value,
  );
  return files.reduce((all, { schemes }) => mergeSchemes(all, Object.fromEntries(schemes)), {});
}

function addDefinitions(model: MotionModel, files: FileExtras[]): void {
  model.presets = gather(
    'preset',
    files.map(({ name, presets }) => [name, presets]),
    ({ options }) => options,
  );
  const effects = gather(
    'effect',
    files.map(({ name, effects }) => [name, effects]),
    (effect) => ({ ...effect, $description: undefined }),
  );
  if (Object.keys(effects).length > 0) model.effects = effects;
  const schemes = gatherSchemes(files);
  if (Object.keys(schemes).length > 0) model.schemes = schemes;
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

/** Puts the files' tokens and definitions in one model, where a name has one meaning: its owner's. */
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
  addDefinitions(model, files);
  addAnnotations(
    model,
    files.flatMap(({ roots }) => roots),
  );
  return { model, owners };
}
