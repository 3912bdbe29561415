import { isObject, objectsIn, own } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { toPointer } from '../aliases/references.ts';
import { MAX_DEPTH } from '../limits.ts';
import type { Modes } from '../modes.ts';
import { toId, type RawToken } from '../raw-token.ts';
import { mentionsMotion } from '../words.ts';
import type { Layout } from './layout.ts';

interface Mode {
  /** For a mode of an extended collection, the collection's name comes first. */
  name: string;
  id: string;
  /** The mode that an extended collection's mode falls back to, and what it overrides. */
  parentId?: string;
  overrides?: Json;
}

const TYPES: Record<string, string> = { TIMING: 'duration', FLOAT: 'number' };

const at = (object: Json | undefined, key: Json | undefined): Json | undefined =>
  isObject(object) ? own(object, String(key)) : undefined;

/** The reply of the API, or what it holds under `meta`. */
const metaOf = (root: Json): Json => at(root, 'meta') ?? root;

function modesOf({ name, isExtension, modes, variableOverrides }: JsonObject): Mode[] {
  return objectsIn(modes).map((mode) => ({
    name: isExtension ? `${name}/${mode.name}` : String(mode.name),
    id: String(mode.modeId),
    parentId: isExtension ? String(mode.parentModeId) : undefined,
    overrides: variableOverrides,
  }));
}

/** For each collection, the chosen mode and then those that it inherits from. */
function chooseModes(file: string, collections: JsonObject[], modes: Modes): Map<string, Mode[]> {
  const families = new Map<string, Mode[]>();
  for (const collection of collections) {
    const { id, rootVariableCollectionId, parentVariableCollectionId } = collection;
    const rootId = String(rootVariableCollectionId ?? parentVariableCollectionId ?? id);
    const family = families.get(rootId) ?? [];
    for (const mode of modesOf(collection)) family.push(mode);
    families.set(rootId, family);
  }
  return new Map(
    collections.map(({ id, name, defaultModeId }) => {
      const family = families.get(String(id)) ?? [];
      const chosen = modes.choose({
        file,
        name: String(name),
        modes: family.map((mode) => mode.name),
        fallback: family.find((mode) => mode.id === defaultModeId)?.name,
      });
      const chain: Mode[] = [];
      let mode = family.find((each) => each.name === chosen);
      for (
        ;
        mode && chain.length < MAX_DEPTH;
        mode = family.find((each) => each.id === chain.at(-1)!.parentId)
      ) {
        chain.push(mode);
      }
      return [String(id), chain];
    }),
  );
}

function valueIn({ id, valuesByMode }: JsonObject, chain: Mode[]): Json | undefined {
  return chain
    .map((mode) => at(at(mode.overrides, id), mode.id) ?? at(valuesByMode, mode.id))
    .find((value) => value !== undefined);
}

/** A path starts with the collection only where that tells its kind, or tells two apart. */
function pathsOf(variables: JsonObject[], collections: JsonObject[]): Map<Json, string[]> {
  const collectionNames = new Map(collections.map(({ id, name }) => [id, String(name)]));
  const uses = new Map<Json | undefined, number>();
  for (const { name } of variables) uses.set(name, (uses.get(name) ?? 0) + 1);

  return new Map(
    variables.map(({ id = null, name, variableCollectionId }) => {
      const path = String(name).split('/');
      const collection = collectionNames.get(variableCollectionId) ?? '';
      const isTelling = mentionsMotion(collection) && !mentionsMotion(...path);
      return [id, isTelling || uses.get(name)! > 1 ? [collection, ...path] : path];
    }),
  );
}

/** A reply of `GET /v1/files/:key/variables/local`. Each collection is an axis of modes. */
export const figmaVariables: Layout = {
  matches: ({ root }) =>
    !!at(metaOf(root), 'variables') && !!at(metaOf(root), 'variableCollections'),
  read({ name: file, root }, { modes }) {
    const variables = objectsIn(at(metaOf(root), 'variables'));
    const collections = objectsIn(at(metaOf(root), 'variableCollections'));
    const chains = chooseModes(file, collections, modes);
    const paths = pathsOf(variables, collections);

    function respell(value: Json, resolvedType: Json | undefined): Json {
      if (isObject(value) && value.type === 'VARIABLE_ALIAS') {
        return { $ref: toPointer(paths.get(value.id ?? null) ?? [String(value.id)]) };
      }
      return resolvedType === 'TIMING' ? { value, unit: 's' } : value;
    }

    const tokens = variables.map((variable): RawToken => {
      const { id = null, resolvedType, variableCollectionId, description } = variable;
      const path = paths.get(id)!;
      const value = valueIn(variable, chains.get(String(variableCollectionId)) ?? []);
      const cause = 'It has no value in this mode. Only the reply for local variables has values.';
      return {
        file,
        entryFile: file,
        path,
        id: toId(path),
        type: own(TYPES, String(resolvedType)) ?? String(resolvedType ?? '').toLowerCase(),
        value: respell(value ?? null, resolvedType),
        description: typeof description === 'string' ? description : undefined,
        isHidden: variable.deletedButReferenced === true,
        fault: value === undefined ? { cause } : undefined,
      };
    });
    return { tokens, heirs: [] };
  },
};
