import { defaultModel } from '../generated/default-model.ts';
import { isSameJson, own } from '../model/json.ts';
import { checkName } from '../model/names.ts';
import { quote } from '../model/problems.ts';
import { effects } from './effects.ts';

/** The names that an effect of a token file plays by, which are also its classes. */
export interface EffectClasses {
  entrance: string;
  exit?: string;
}

/** The built-in effects whose names don't simply end in `In` and `Out`. */
const IRREGULAR: Record<string, EffectClasses> = {
  glideUp: { entrance: 'glideInUp', exit: 'glideOutUp' },
  glideDown: { entrance: 'glideInDown', exit: 'glideOutDown' },
  glideStart: { entrance: 'glideInStart', exit: 'glideOutStart' },
  glideEnd: { entrance: 'glideInEnd', exit: 'glideOutEnd' },
  bump: { entrance: 'bumpIn' },
  landing: { entrance: 'landing' },
};

export const effectClasses = (name: string): EffectClasses =>
  own(IRREGULAR, name) ?? { entrance: `${name}In`, exit: `${name}Out` };

/**
 * Why this can't name an effect of a project's own, or `undefined` if it can. A copy of the
 * built-in token file may repeat a built-in effect, given as `effect`.
 */
export function checkEffectName(name: string, effect?: unknown): string | undefined {
  const builtIn = own(defaultModel.effects ?? {}, name);
  if (builtIn && isSameJson(builtIn, effect)) return undefined;
  const classes = Object.values(effectClasses(name));
  const taken = effects.find((each) => classes.includes(each.name));
  const cause = taken && `The name ${quote(name)} is taken: ${taken.name} is built in. Rename it.`;
  return checkName(name) ?? cause;
}
