import { tokenKinds } from '../../model/model.ts';
import type { RawToken } from '../raw-token.ts';
import type { CssVariable } from '../syntax/css.ts';
import type { ParsedFile } from '../syntax/index.ts';
import { toQuantity } from '../values/quantity.ts';
import { rootValues, Scopes, type Values } from './css-scopes.ts';
import { joinParts } from './join-parts.ts';
import type { Layout } from './layout.ts';

const OWN_VARIABLE = new RegExp(`^--motion-(${tokenKinds.join('|')})-(.+)`);
/** A `var()` whose fallback holds at most one level of brackets. */
const VAR = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/gi;
const DEEPEST_FALLBACK = 8;

/** The words of a name are its groups, so `--ease-enter` is named as `easing.enter` is. */
function pathOf(id: string): string[] {
  const name = id.startsWith('$') ? `--${id.slice(1).replaceAll('.', '-')}` : id;
  const ours = OWN_VARIABLE.exec(name);
  if (ours) return ours.slice(1);
  return name.replace(/^--ease-/, '--easing-').match(/timing-function|[^-]+/g) ?? [name];
}

/** Puts what `lookUp` gives in place of each `var()`, or else its fallback, or else an alias. */
function substitute(value: string, lookUp: (name: string) => string | undefined): string {
  let text = value;
  for (let depth = 0; depth < DEEPEST_FALLBACK; depth++) {
    text = text.replace(
      VAR,
      (_, name: string, fallback?: string) => lookUp(name) ?? fallback?.trim() ?? `{${name}}`,
    );
  }
  return text;
}

function toToken(file: string, id: string, value: string): RawToken {
  // CSS gives every time a unit, so both of these are as good as a declared type.
  const unit = toQuantity(value)?.unit;
  const type = unit === '' ? 'number' : unit === 'ms' || unit === 's' ? 'duration' : undefined;
  return { file, entryFile: file, path: pathOf(id), id, type, value, isVariable: true };
}

const variablesOf = ({ syntax, root }: ParsedFile): CssVariable[] =>
  syntax === 'css' ? (root as CssVariable[]) : [];

/** Custom properties and Sass variables: those of the root, of the chosen mode and of components. */
export const cssVariables: Layout = {
  matches: ({ syntax }) => syntax === 'css',
  read(parsed, { files, modes }) {
    const file = parsed.name;
    const elsewhere = new Set(
      files.given
        .filter((other) => other !== parsed)
        .flatMap((other) => [...rootValues(variablesOf(other)).keys()]),
    );
    const scopes = new Scopes(variablesOf(parsed), elsewhere);
    const { page, components } = scopes.valuesIn(modes.choose({ file, ...scopes.choices }));

    const aliasTo = (name: string, values: Values): string | undefined =>
      values.has(name) || elsewhere.has(name) ? `{${name}}` : undefined;
    const tokens = [...page].map(([id, text]) =>
      toToken(
        file,
        id,
        substitute(text, (name) => aliasTo(name, page)),
      ),
    );

    const all = new Map(page);
    for (const local of components) {
      const added = [...local].filter(([id]) => !all.has(id));
      for (const [id, text] of added) all.set(id, text);
      // Components may share a helper's name, such as `--pad`, and each means its own.
      const ownHelper = (name: string): string | undefined =>
        local.get(name) === all.get(name) ? undefined : local.get(name);
      for (const [id, text] of added) {
        const own = text.replace(VAR, (use, name: string) => ownHelper(name) ?? use);
        const value = substitute(own, (name) => aliasTo(name, all));
        tokens.push({ ...toToken(file, id, value), isLocal: true });
      }
    }
    return { tokens: joinParts(tokens), heirs: [] };
  },
};
