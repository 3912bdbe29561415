import { isObject } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import type { Declared, RawToken } from '../raw-token.ts';
import type { ParsedFile } from '../syntax/index.ts';
import { pathBeside } from './file-set.ts';
import { collect } from './groups.ts';
import type { Layout } from './layout.ts';
import { overlay } from './overlay.ts';

const KEYS = ['props', 'aliases', 'imports', 'global'];

/** Theo writes an alias `{!NAME}`, and keeps what it refers to apart from the tokens. */
function declaredIn({ name: file, root }: ParsedFile, entryFile: string): Declared {
  const { global, aliases = {}, props = {} } = root as JsonObject;
  const sharedType = isObject(global) && typeof global.type === 'string' ? global.type : undefined;
  const tokensOf = (group: Json): RawToken[] => collect({ file, entryFile }, group).tokens;
  return {
    tokens: [
      ...tokensOf(aliases).map((alias) => ({ ...alias, id: `!${alias.id}`, isHidden: true })),
      ...tokensOf(props).map((token) => ({ ...token, type: token.type ?? sharedType })),
    ],
    heirs: [],
  };
}

function importsOf({ name, root }: ParsedFile): string[] {
  const { imports } = root as JsonObject;
  return Array.isArray(imports) ? imports.map((path) => pathBeside(name, String(path))) : [];
}

/** Salesforce's Theo: `props`, which may refer to the `aliases` of the files that it imports. */
export const theo: Layout = {
  // JSON with no such alias reads well as plain groups, under names that must not change.
  matches: ({ syntax, root }) =>
    isObject(root) &&
    isObject(root.props) &&
    Object.keys(root).every((key) => KEYS.includes(key)) &&
    (syntax === 'yaml' || JSON.stringify(root.props).includes('{!')),
  namesFiles: true,
  async read(entry, { files }) {
    const seen = new Set<ParsedFile>();
    const sets: Declared[] = [];
    async function add(file: ParsedFile): Promise<void> {
      if (seen.has(file) || !isObject(file.root)) return;
      seen.add(file);
      for (const path of importsOf(file)) await add(await files.open(path, entry.name));
      sets.push(declaredIn(file, entry.name));
    }
    await add(entry);
    return overlay(sets);
  },
};
