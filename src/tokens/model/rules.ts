import { own } from './json.ts';
import { quote } from './problems.ts';

/** What one key of a preset or an effect may hold. */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  /** A closer look at a value that it accepts. */
  check?(key: string, value: unknown): string | undefined;
}

export const matches = (pattern: RegExp, value: unknown): boolean =>
  typeof value === 'string' && pattern.test(value);

export const isWithin = (value: unknown, max: number, min = 0): boolean =>
  Number.isFinite(value) && Number(value) >= min && Number(value) <= max;

export const oneOf = (...allowed: readonly unknown[]): Rule => ({
  expected: `one of ${allowed.join(', ')}`,
  accepts: (value) => allowed.includes(value),
});

/** All that is wrong with an object's keys. `noun` says what a key is, such as `an option`. */
export function checkKeys(values: object, rules: Record<string, Rule>, noun: string): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const rule = own(rules, key);
    if (!rule) return `${quote(key)} is not ${noun}. Use ${Object.keys(rules).join(', ')}.`;
    if (value === undefined) return [];
    if (!rule.accepts(value)) return `"${key}" must be ${rule.expected}, not ${quote(value)}.`;
    return rule.check?.(key, value) ?? [];
  });
}
