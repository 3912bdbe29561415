import { appRules, checkOptions, flag, type AppOptions } from '../host/options.ts';

export interface ExtensionOptions extends AppOptions {
  /** Whether to register `AnimatePlugin`; `false` leaves that to a boot file of the app's. */
  boot?: boolean;
}

export const label = (option: string): string => `quasar.extensions.json: animate.${option}`;

/** Checks the extension's entry in `quasar.extensions.json`. */
export function readOptions(given: Record<string, unknown>): ExtensionOptions {
  const options = checkOptions<ExtensionOptions>(given, { ...appRules, boot: flag }, label);
  const unused = ['defaults', 'presets', 'motion', 'reducedMotion'].find(
    (option) => option in given,
  );
  if (options.boot === false && unused) {
    throw new Error(
      `${label(unused)} has no effect with "boot": false. Take out "boot", or give it to AnimatePlugin yourself.`,
    );
  }
  return options;
}
