import { isObject } from '../../tokens/model/json.ts';
import { quote } from '../../tokens/model/problems.ts';
import { effects } from '../../tokens/effects/effects.ts';
import { exportNameOf, importableNames } from './template-names.ts';

export interface OnDemandOptions {
  /**
   * Effects, directives and components to load though no source names them, such as
   * `['zoomInUp', 'v-animate', 'AnimateText']`.
   * @default none
   */
  include?: string[];
}

const isExport = (name: unknown): boolean =>
  typeof name === 'string' && importableNames(true).includes(exportNameOf(name));

/** The directives and components that the option lists, by the names of their exports. */
export function includedExports(option: boolean | OnDemandOptions = false): string[] {
  const { include = [] } = typeof option === 'object' ? option : {};
  return [...new Set(include.filter(isExport).map(exportNameOf))];
}

/** Says what is wrong with the option, in words that follow its name. */
export function onDemandRule(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  const given: Record<string, unknown> = isObject(value) ? value : { value };
  const { include = [], ...rest } = given;
  if (!Array.isArray(include) || Object.keys(rest).length > 0) {
    return `must be true, false or { include: ["fadeIn"] }, not ${quote(value)}.`;
  }
  const stray = include.findIndex(
    (each) => !isExport(each) && !effects.some(({ name }) => name === each),
  );
  if (stray < 0) return undefined;
  return `lists ${quote(include[stray])}, which is not a built-in effect, a directive such as "v-animate" or a component such as "AnimateText". An effect of your own needs no listing.`;
}
