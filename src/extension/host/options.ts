import { isObject, own } from '../../tokens/model/json.ts';
import { checkPreset } from '../../tokens/model/preset-rules.ts';
import { quote } from '../../tokens/model/problems.ts';
import type { PresetValues } from '../../tokens/model/model.ts';
import { onDemandRule, type OnDemandOptions } from '../on-demand/options.ts';
import { checkQuasarOption, type QuasarOptions } from '../quasar-motion/option.ts';
import { readStudioOption, type StudioOptions } from '../studio/index.ts';
import { schemesRule, type ModeSchemes } from '../token-files/mode-schemes.ts';

/** The options that every host takes. */
export interface HostOptions {
  /**
   * The folder that is searched for token files, from the project's root.
   * @default 'src', or Nuxt's source folder
   */
  dir?: string;
  /**
   * Token files that live elsewhere: paths or patterns, from the root or in an installed package.
   * @default none
   */
  files?: string[];
  /**
   * What a time with no unit means.
   * @default decided by the values, where they allow only one reading
   */
  unit?: 'ms' | 's';
  /**
   * The mode or theme to read, or one for each of several axes.
   * @default each file's own default
   */
  mode?: string | string[];
  /**
   * Other modes of the files, to switch to at run time by `data-motion-scheme`: a list such as
   * `['calm']`, or each scheme's name with its mode, as `{ quiet: 'pace=calm' }`.
   * @default none
   */
  schemes?: ModeSchemes;
  /**
   * Whether a motion value that has to be left out is an error, and not a note.
   * @default false
   */
  strict?: boolean;
  /**
   * Whether the generated types reject a preset, an effect or a token that they don't know.
   * @default false
   */
  strictNames?: boolean;
  /**
   * Whether the dev server serves the Studio at `/__animate/`, and to whom.
   * @default true
   */
  studio?: boolean | StudioOptions;
  /**
   * Whether a directive, a component, an effect, a transition or a scheme is bundled only if it is named.
   * @default false
   */
  onDemand?: boolean | OnDemandOptions;
  /**
   * Whether Quasar's own components and plugins move by the tokens and presets.
   * @default false
   */
  quasar?: boolean | QuasarOptions;
}

/** The options of a host that also loads the styles and installs `AnimatePlugin`. */
export interface AppOptions extends HostOptions {
  /**
   * Whether to load Quasar's 98 effects.
   * @default true
   */
  catalog?: boolean;
  /**
   * Options for every element; a preset and the element's own options win over them.
   * @default none
   */
  defaults?: PresetValues;
  /**
   * Presets of your own. They win over token files, so the Studio can't tune them.
   * @default none
   */
  presets?: Record<string, PresetValues>;
  /**
   * How much moves on the page, as for `setMotion`.
   * @default 'user'
   */
  motion?: 'user' | 'reduce' | 'off';
  /**
   * What reduced motion looks like, as for `setReducedMotion`.
   * @default 'still'
   */
  reducedMotion?: 'still' | 'fade';
}

/** The options that win over token files. */
export type InCode = Pick<AppOptions, 'defaults' | 'presets'>;

/** Says what is wrong with a value, in words that follow the option's name. */
export type Rule = (value: unknown) => string | undefined;
export type Rules<Options> = Record<keyof Options, Rule>;

export const mustBe =
  (expected: string, accepts: (value: unknown) => boolean): Rule =>
  (value) =>
    accepts(value) ? undefined : `must be ${expected}, not ${quote(value)}.`;

const oneOf = (...allowed: unknown[]): Rule =>
  mustBe(allowed.map(quote).join(' or '), (value) => allowed.includes(value));

const isText = (value: unknown): boolean => typeof value === 'string';
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const firstFault = (faults: string[]): string | undefined => faults[0] && `is wrong: ${faults[0]}`;

export const flag: Rule = oneOf(true, false);

export const hostRules: Rules<HostOptions> = {
  dir: mustBe('the path of a folder', isText),
  files: mustBe('a list of paths or patterns', isTextList),
  unit: oneOf('ms', 's'),
  mode: mustBe('a name or a list of names', (value) => isText(value) || isTextList(value)),
  schemes: schemesRule,
  strict: flag,
  strictNames: flag,
  // It throws an error of its own.
  studio: (value) => void readStudioOption(value),
  onDemand: onDemandRule,
  quasar: checkQuasarOption,
};

export const appRules: Rules<AppOptions> = {
  ...hostRules,
  catalog: flag,
  defaults: (value) => firstFault(checkPreset(value)),
  presets: (value) =>
    isObject(value)
      ? firstFault(
          Object.entries(value).flatMap(([name, preset]) =>
            checkPreset(preset).map((fault) => `in ${quote(name)}, ${fault}`),
          ),
        )
      : `must be an object of presets by name, not ${quote(value)}.`,
  motion: oneOf('user', 'reduce', 'off'),
  reducedMotion: oneOf('still', 'fade'),
};

/** Names an option as the user finds it, such as `quasar.extensions.json: animate.dir`. */
export type OptionLabel = (option: string) => string;

function refuse(message: string): void {
  throw new Error(message);
}

/** Refuses an unknown option or a wrong value, by name. */
export function checkOptions<Options>(
  given: object,
  rules: Rules<Options>,
  label: OptionLabel,
  onUnknown: (message: string) => void = refuse,
): Options {
  for (const [option, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const rule = own<Rule>(rules, option);
    const fault = rule ? rule(value) : `is not an option. Use ${Object.keys(rules).join(', ')}.`;
    if (fault) (rule ? refuse : onUnknown)(`${label(option)} ${fault}`);
  }
  return given as Options;
}
