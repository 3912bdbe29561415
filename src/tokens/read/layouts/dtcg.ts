import { isObject, own } from '../../model/json.ts';
import type { JsonObject } from '../../model/model.ts';
import { toPointer } from '../aliases/references.ts';
import type { Modes } from '../modes.ts';
import type { RawToken } from '../raw-token.ts';
import { asObject } from '../syntax/json.ts';
import { collect, ownExtensionOf } from './groups.ts';
import { joinParts } from './join-parts.ts';
import type { Layout } from './layout.ts';

const modesOf = ({ extensions }: RawToken): JsonObject =>
  isObject(extensions?.mode) ? extensions.mode : {};

/** Before resolvers, Cobalt and Terrazzo kept a token's other values under `$extensions.mode`. */
function inChosenMode(file: string, tokens: RawToken[], modes: Modes): RawToken[] {
  const names = new Set(['default', ...tokens.flatMap((token) => Object.keys(modesOf(token)))]);
  if (names.size === 1) return tokens;
  const mode = modes.choose({ file, modes: [...names] });
  if (mode === 'default') return tokens;
  return tokens.map((token) => ({ ...token, value: own(modesOf(token), mode) ?? token.value }));
}

/** Where tokens are named as CSS variables are, as in Open Props, `var(--name)` is an alias. */
function withVariableAliases(tokens: RawToken[]): RawToken[] {
  const paths = new Map(tokens.map(({ path }) => [`var(${path.at(-1)})`, path]));
  return tokens.map((token) => {
    const path = typeof token.value === 'string' && paths.get(token.value);
    return path && path !== token.path ? { ...token, value: { $ref: toPointer(path) } } : token;
  });
}

/** One tree of groups and tokens. */
export const dtcg: Layout = {
  matches: () => true,
  read({ name: file, root: given }, { modes }) {
    const root = asObject(file, given);
    const { tokens, heirs } = collect({ file, entryFile: file }, root);
    return {
      tokens: ownExtensionOf(root)
        ? tokens
        : joinParts(withVariableAliases(inChosenMode(file, tokens, modes))),
      heirs,
      roots: [{ file, root }],
    };
  },
};
