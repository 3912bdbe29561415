import { isObject } from '../../tokens/model/json.ts';
import { quote } from '../../tokens/model/problems.ts';
import { effects } from '../../tokens/effects/effects.ts';

export interface OnDemandOptions {
  /**
   * Effects to load though no source names them, because the app computes their names.
   * @default none
   */
  include?: string[];
}

/** Says what is wrong with the option, in words that follow its name. */
export function onDemandRule(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  const given: Record<string, unknown> = isObject(value) ? value : { value };
  const { include = [], ...rest } = given;
  if (!Array.isArray(include) || Object.keys(rest).length > 0) {
    return `must be true, false or { include: ["fadeIn"] }, not ${quote(value)}.`;
  }
  const stray = include.findIndex((each) => !effects.some(({ name }) => name === each));
  if (stray < 0) return undefined;
  return `lists ${quote(include[stray])}, which is not a built-in effect. An effect of your own needs no listing.`;
}
