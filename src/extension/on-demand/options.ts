import { isObject } from '../../tokens/model/json.ts';
import { quote } from '../../tokens/model/problems.ts';
import { effects } from '../../tokens/effects/effects.ts';
import { exportNameOf, importableNames } from './template-names.ts';

export interface OnDemandOptions {
  /**
   * Effects, transitions, schemes, directives and components to load though no source names them, such as
   * `['zoomInUp', 'motion-sheet', 'scheme:expressive', 'v-animate', 'AnimateText']`.
   * @default none
   */
  include?: string[];
}

const isExport = (name: unknown): boolean =>
  typeof name === 'string' && importableNames(true).includes(exportNameOf(name));

const isBuiltIn = (name: unknown): boolean => effects.some((each) => each.name === name);

/** Whether only the token files can tell that this is a name: a transition, a scheme or their own effect. */
export const isProjectStyle = (name: unknown): boolean =>
  typeof name === 'string' && !isBuiltIn(name) && /^(motion-|scheme:).|.(In|Out)$/.test(name);

export const includedNames = (option: boolean | OnDemandOptions = false): string[] =>
  (typeof option === 'object' && option.include) || [];

/** The directives and components that the option lists, by the names of their exports. */
export const includedExports = (option?: boolean | OnDemandOptions): string[] => [
  ...new Set(includedNames(option).filter(isExport).map(exportNameOf)),
];

/** Says what is wrong with the option, in words that follow its name. */
export function onDemandRule(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  const given: Record<string, unknown> = isObject(value) ? value : { value };
  const { include = [], ...rest } = given;
  if (!Array.isArray(include) || Object.keys(rest).length > 0) {
    return `must be true, false or { include: ["fadeIn"] }, not ${quote(value)}.`;
  }
  const stray = include.findIndex(
    (each) => ![isExport, isBuiltIn, isProjectStyle].some((is) => is(each)),
  );
  if (stray < 0) return undefined;
  return `lists ${quote(include[stray])}, which is not an effect such as "fadeIn", a transition such as "motion-dialog", a scheme such as "scheme:expressive", a directive such as "v-animate" or a component such as "AnimateText". A class in your own CSS needs no listing.`;
}
