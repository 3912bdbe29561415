import { isObject, objectsIn } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import type { Modes } from '../modes.ts';
import type { Declared } from '../raw-token.ts';
import { baseName, pathBeside } from './file-set.ts';
import { childrenOf, collect } from './groups.ts';
import type { Layout } from './layout.ts';
import { overlay } from './overlay.ts';

function setOrder(metadata: Json | undefined): string[] {
  const order = isObject(metadata) ? metadata.tokenSetOrder : undefined;
  return Array.isArray(order) ? order.map(String) : [];
}

/** The sets that the chosen themes turn on. Each group of themes is an axis of its own. */
function activeSets(file: string, themes: Json | undefined, modes: Modes): Set<string> {
  const groups = new Map<string, Map<string, JsonObject>>();
  for (const { group, name, selectedTokenSets } of objectsIn(themes)) {
    if (typeof name !== 'string' || !isObject(selectedTokenSets)) continue;
    const axis = typeof group === 'string' ? group : '';
    groups.set(axis, (groups.get(axis) ?? new Map()).set(name, selectedTokenSets));
  }
  const statuses = [...groups].flatMap(([name, group]) =>
    Object.entries(group.get(modes.choose({ file, name, modes: [...group.keys()] }))!),
  );
  return new Set(statuses.filter(([, status]) => status !== 'disabled').map(([set]) => set));
}

/** As in the plugin, later sets win, and those that are off lie under those that are on. */
function overlaySets(sets: Map<string, Declared>, order: string[], active: Set<string>): Declared {
  const names = [...new Set([...order, ...sets.keys()])].filter((name) => sets.has(name));
  names.sort((a, b) => Number(active.has(a)) - Number(active.has(b)));
  return overlay(names.map((name) => sets.get(name)!));
}

/** Tokens Studio's single file. A set's name is no part of a token's path. */
export const tokensStudioFile: Layout = {
  matches: ({ root }) => isObject(root) && ('$themes' in root || '$metadata' in root),
  read({ name: file, root: given }, { modes }) {
    const root = given as JsonObject;
    const sets = new Map(
      childrenOf(root).map(([name, set]) => [name, collect({ file, entryFile: file }, set)]),
    );
    const active = activeSets(file, root.$themes, modes);
    return { ...overlaySets(sets, setOrder(root.$metadata), active), roots: [{ file, root }] };
  },
};

/** Tokens Studio's folder: `$metadata.json` lists the sets, and each is a file beside it. */
export const tokensStudioFolder: Layout = {
  matches: ({ name }) => baseName(name) === '$metadata.json',
  namesFiles: true,
  async read({ name: entryFile, root }, { files, modes }) {
    const order = setOrder(root);
    const sets = new Map<string, Declared>();
    for (const name of new Set(order)) {
      const set = await files.open(pathBeside(entryFile, `${name}.json`), entryFile);
      sets.set(name, collect({ file: set.name, entryFile }, set.root));
    }
    const themes = await files.find(pathBeside(entryFile, '$themes.json'), entryFile);
    return overlaySets(sets, order, activeSets(entryFile, themes?.root, modes));
  },
};
