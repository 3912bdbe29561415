import { own } from '../../tokens/json.ts';
import { quote } from '../../tokens/problems.ts';

export interface ExtensionOptions {
  /** Whether to load Quasar's 98 effects. */
  catalog: boolean;
  /** Whether to register `AnimatePlugin`; an app that gives it options does that itself. */
  boot: boolean;
  /** What a time with no unit means in token files. */
  unit?: 'ms' | 's';
}

const ALLOWED: Record<keyof ExtensionOptions, unknown[]> = {
  catalog: [true, false],
  boot: [true, false],
  unit: ['ms', 's'],
};

/** Checks the extension's entry in `quasar.extensions.json`, and fills in the defaults. */
export function readOptions(given: Record<string, unknown>): ExtensionOptions {
  for (const [option, value] of Object.entries(given)) {
    const allowed = own<unknown[]>(ALLOWED, option);
    if (allowed?.includes(value)) continue;
    const fault = allowed
      ? `must be ${allowed.map(quote).join(' or ')}, not ${quote(value)}`
      : `is not an option. Use ${Object.keys(ALLOWED).join(', ')}`;
    throw new Error(`quasar.extensions.json: animate.${option} ${fault}.`);
  }
  return { catalog: true, boot: true, ...given };
}
