import { isObject } from '../../tokens/model/json.ts';
import {
  checkOptions,
  flag,
  hostRules,
  mustBe,
  type HostOptions,
  type Rules,
} from '../host/options.ts';
import { PACKAGE_NAME } from '../package-paths.ts';

/** The addon's pages. All but `effects` are there unless set to `false`, and `quasar` needs Quasar. */
export interface Pages {
  /** Durations, easings, distances and stagger steps. */
  foundations: boolean;
  /** What Quasar's components follow and, with the option `quasar`, a story for each family. */
  quasar: boolean;
  /** Every effect on one page. */
  gallery: boolean;
  /** A story for each preset. */
  presets: boolean;
  /** A story for each of the built-in effects. */
  effects: boolean;
  /** A story for each effect of the project's token files. */
  projectEffects: boolean;
  /** A story for each stagger pattern. */
  patterns: boolean;
  /** The Preset Studio. */
  studio: boolean;
  /** A filmstrip for each of the presets, effects and patterns that have a story. */
  filmstrips: boolean;
}

/** The options of the addon. Those for token files default to the Vite plugin's or the extension's. */
export interface AddonOptions extends HostOptions {
  /**
   * The section of the sidebar, such as `'Design/Motion'`. With `''` the pages are at the top level.
   * @default 'Motion'
   */
  title?: string;
  /**
   * Pages to leave out or to add, such as `{ gallery: false }`.
   * @default all but `effects`
   */
  pages?: Partial<Pages>;
}

export const defaultPages: Pages = {
  foundations: true,
  quasar: true,
  gallery: true,
  presets: true,
  effects: false,
  projectEffects: true,
  patterns: true,
  studio: true,
  filmstrips: true,
};

const label = (option: string): string => `${PACKAGE_NAME}/storybook: "${option}"`;

const rules: Rules<AddonOptions> = {
  ...hostRules,
  title: mustBe(
    `a title such as "Design/Motion"`,
    (value) =>
      typeof value === 'string' && (!value || value.split('/').every((part) => part.trim())),
  ),
  pages: mustBe('an object such as { gallery: false }', isObject),
};

const pageRules = Object.fromEntries(Object.keys(defaultPages).map((page) => [page, flag]));

export function checkAddonOptions(given: object): AddonOptions {
  const options = checkOptions<AddonOptions>(given, rules, label);
  checkOptions(options.pages ?? {}, pageRules, (page) => label(`pages.${page}`));
  return options;
}
