import { tokenKinds } from '../../model/model.ts';
import { toName } from '../../model/names.ts';
import type { RawToken } from '../raw-token.ts';
import type { CssVariable } from '../syntax/css.ts';
import type { ParsedFile } from '../syntax/index.ts';
import { toQuantity } from '../values/quantity.ts';
import { mentionsMotion } from '../words.ts';
import type { Layout } from './layout.ts';

const DEFAULT_MODE = 'default';

const ROOT_SELECTOR = /^(:(where|is)\()?(:root|:host|html|body|\*|&)\)?$/i;
/** At-rules that hold in a current browser, for someone who hasn't asked for less motion. */
const ALWAYS = /^@(layer|theme|supports(?! not)|media (screen|all)$|media .*no-preference\)$)/i;
/** Steps of an animation, and fallbacks for old browsers. */
const NEVER = /^@((-\w+-)?keyframes|supports not)/i;
const NO_VALUE = /^(initial|inherit|unset|revert|revert-layer|)$/i;
const OWN_VARIABLE = new RegExp(`^--motion-(${tokenKinds.join('|')})-(.+)`);
/** A `var()` whose fallback holds at most one level of brackets. */
const VAR = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/gi;
const DEEPEST_FALLBACK = 8;

/** `.calm` and `[data-pace="calm"]` are both the mode `calm`. */
function conditionName(condition: string): string[] {
  const isRoot = condition.split(',').some((selector) => ROOT_SELECTOR.test(selector.trim()));
  if (isRoot || ALWAYS.test(condition)) return [];
  if (/^@media \(prefers-reduced-motion(: ?reduce)?\)$/i.test(condition)) return ['reduced-motion'];
  const attribute = /=["']?([^"'\]=]+)["']?\]/.exec(condition)?.[1];
  return [toName(attribute ?? condition.replace(/^(:root|html|body|@media)/, ''))];
}

function groupByMode(variables: CssVariable[]): Map<string, CssVariable[]> {
  const modes = new Map<string, CssVariable[]>();
  // The variables of one rule share their `within`, whose selector may be long.
  const names = new Map<string[], string>();
  for (const variable of variables) {
    const { within } = variable;
    if (within.some((condition) => NEVER.test(condition))) continue;
    const mode = names.get(within) ?? (within.flatMap(conditionName).join('-') || DEFAULT_MODE);
    names.set(within, mode);
    if (!modes.has(mode)) modes.set(mode, []);
    modes.get(mode)!.push(variable);
  }
  return modes;
}

/** The words of a name are its groups, so `--ease-enter` is named as `easing.enter` is. */
function pathOf(name: string): string[] {
  const ours = OWN_VARIABLE.exec(name);
  if (ours) return ours.slice(1);
  return name.replace(/^--ease-/, '--easing-').match(/timing-function|[^-]+/g) ?? [name];
}

/** Makes an alias of each `var()`, or takes its fallback if no file defines the variable. */
function withAliases(value: string, isDefined: (name: string) => boolean): string {
  let text = value;
  for (let depth = 0; depth < DEEPEST_FALLBACK; depth++) {
    text = text.replace(VAR, (_, name: string, fallback?: string) =>
      fallback === undefined || isDefined(name) ? `{${name}}` : fallback.trim(),
    );
  }
  return text;
}

const variablesOf = ({ syntax, root }: ParsedFile): CssVariable[] =>
  syntax === 'css' ? (root as CssVariable[]) : [];

/** The file's variables, by name: those of the root, under those of the chosen mode. */
function valuesIn(byMode: Map<string, CssVariable[]>, mode?: string): Map<string, string> {
  const variables = [DEFAULT_MODE, mode].flatMap((each) => byMode.get(each ?? '') ?? []);
  const values = new Map(variables.map(({ name, value }) => [name, value]));
  return new Map([...values].filter(([, value]) => !NO_VALUE.test(value)));
}

/** The modes that could change motion: they hold some, or they set a number that it may use. */
function modesWithMotion(byMode: Map<string, CssVariable[]>): string[] {
  const base = valuesIn(byMode);
  const matters = ({ name, value }: CssVariable): boolean =>
    mentionsMotion(name, value) || (base.has(name) && toQuantity(value)?.unit === '');
  const others = [...byMode.keys()].filter(
    (mode) => mode !== DEFAULT_MODE && byMode.get(mode)!.some(matters),
  );
  return byMode.has(DEFAULT_MODE) || others.length === 0 ? [DEFAULT_MODE, ...others] : others;
}

/** Custom properties. Those of the root are the default, and any other scope is a mode. */
export const cssVariables: Layout = {
  matches: ({ syntax }) => syntax === 'css',
  read(parsed, { files, modes }) {
    const file = parsed.name;
    const byMode = groupByMode(variablesOf(parsed));
    const values = valuesIn(byMode, modes.choose({ file, modes: modesWithMotion(byMode) }));
    const elsewhere = files.given
      .filter((other) => other !== parsed)
      .map((other) => valuesIn(groupByMode(variablesOf(other))));
    const isDefined = (name: string): boolean =>
      values.has(name) || elsewhere.some((others) => others.has(name));

    const tokens = [...values].map(([id, text]): RawToken => {
      const value = withAliases(text, isDefined);
      // CSS gives every time a unit, so both of these are as good as a declared type.
      const unit = toQuantity(value)?.unit;
      const type = unit === '' ? 'number' : unit === 'ms' || unit === 's' ? 'duration' : undefined;
      return { file, entryFile: file, path: pathOf(id), id, type, value };
    });
    return { tokens, heirs: [] };
  },
};
