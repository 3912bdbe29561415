import { isObject } from '../../model/json.ts';
import type { Json, JsonObject, Spring } from '../../model/model.ts';
import { springLimits } from '../../model/token-rules.ts';
import { toNumber } from './quantity.ts';

/** The keys that make an object a spring: ours, physical ones, react-spring's, and by bounce. */
const SPELLINGS = [
  ['stiffness', 'dampingRatio'],
  ['stiffness', 'damping'],
  ['tension', 'friction'],
  ['bounce', 'duration'],
];
const OPTIONAL_KEYS = ['mass', 'velocity', 'initialVelocity'];

/** What SwiftUI takes for a spring that gives only its bounce. */
export const DEFAULT_PERIOD = '500ms';

const rounded = (value: number): number => Number(value.toFixed(4));

/** A bounce is a plain number or an alias, where a duration named `bounce` would be a time. */
const isBounce = (value: Json | undefined): boolean =>
  Math.abs(Number(toNumber(value ?? NaN))) <= 1 || /^\{.*bounce.*\}$/i.test(String(value));

/** The keys under which a group holds a spring's numbers, if it does. Its duration is a token too. */
export function springKeys(group: JsonObject): string[] | undefined {
  const keys = SPELLINGS.find((spelling) => spelling.every((key) => key in group));
  if (!keys || (keys.includes('bounce') && !isBounce(group.bounce))) return undefined;
  return [...keys, ...OPTIONAL_KEYS].filter((key) => key !== 'duration');
}

export const isPhysicalSpring = (value: Json): boolean =>
  isObject(value) && (value.stiffness ?? value.tension) !== undefined;

export const isBounceSpring = (value: Json): boolean =>
  isObject(value) && !isPhysicalSpring(value) && isBounce(value.bounce);

/** `numberOf` gives the number that one of the spring's values is, or refers to. */
export function physicalSpring(spring: JsonObject, numberOf: (value?: Json) => number): Spring {
  const stiffness = numberOf(spring.stiffness ?? spring.tension);
  if ('dampingRatio' in spring) return { dampingRatio: numberOf(spring.dampingRatio), stiffness };

  const mass = numberOf(spring.mass ?? 1);
  const damping = numberOf(spring.damping ?? spring.friction);
  const dampingRatio = rounded(damping / (2 * Math.sqrt(stiffness * mass)));
  // Material's springs have no mass, and call the ratio `damping`. As a force it would never rest.
  const isRatio =
    !('mass' in spring) && damping <= 1 && dampingRatio < springLimits.dampingRatio.min;
  return { dampingRatio: isRatio ? damping : dampingRatio, stiffness: rounded(stiffness / mass) };
}

/** As in SwiftUI, the duration is the period that the spring would have with no damping. */
export function bounceSpring(bounce: number, ms: number): Spring {
  return {
    dampingRatio: rounded(bounce < 0 ? 1 / (1 + bounce) : 1 - bounce),
    stiffness: rounded(((2 * Math.PI * 1000) / ms) ** 2),
  };
}
