// The styles that load with the app are found by a search before the build, so that they keep their
// place before the app's own CSS. A script that the search doesn't reach imports those that it adds.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { MotionModel } from '../../tokens/index.ts';
import { writeEffects } from '../../tokens/write/effects.ts';
import { writeSassLayer } from '../../tokens/write/scss.ts';
import { writeTransitions } from '../../tokens/write/transitions.ts';
import { writeIfChanged } from '../files.ts';
import { tokenStylesheet } from '../host/generated-code.ts';
import type { AppOptions } from '../host/options.ts';
import { writeOneScheme } from '../host/scheme-css.ts';
import { PACKAGE_NAME, withSlashes } from '../package-paths.ts';
import { partsWithout } from '../quasar-motion/option.ts';
import { findFiles, isTokenFile } from '../token-files/discover.ts';
import type { ProjectTokens, ProjectTokensOptions } from '../token-files/index.ts';
import { modeSchemeNames } from '../token-files/mode-schemes.ts';
import { includedNames, isProjectStyle } from './options.ts';
import {
  allStyles,
  isScheme,
  isTransition,
  schemeStyle,
  styleNamesOf,
  stylesIn,
  transitionOf,
  withEffectsAmong,
  type StyleNames,
} from './style-names.ts';

const CONTENT = 'html,pug,php,md,mdx,json,yaml,yml';
const SCRIPT = 'js,jsx,mjs,cjs,ts,tsx,mts,cts';
const SOURCE = `${CONTENT},${SCRIPT},vue,css,scss,sass,less,styl`;
const NOT_SOURCE = '**/{node_modules,dist}/**';
const NOT_CONTENT =
  '**/{node_modules,dist,vendor,coverage,storybook-static,android,ios,platforms}/**';

/**
 * All of the source folders. Elsewhere only pages, data, configs and the server's code, since other
 * script there may be an old build.
 */
async function readProject(
  { root, dirs }: ProjectTokensOptions,
  tokenFiles: string[],
): Promise<string> {
  const found = await Promise.all([
    findFiles(`**/*.{${CONTENT}}`, root, NOT_CONTENT),
    findFiles(`{server,shared,src-ssr}/**/*.{${SCRIPT}}`, root, NOT_SOURCE),
    // Such as Nuxt's, which may name the pages' transition or a scheme. A layer's is above its source.
    ...[root, ...dirs.slice(1).map(dirname)].map((dir) => findFiles(`*.config.{${SCRIPT}}`, dir)),
    ...dirs.map((dir) => findFiles(`**/*.{${SOURCE}}`, dir, NOT_SOURCE)),
  ]);
  // These define names or list packages, and play nothing.
  const isSkipped = (path: string): boolean =>
    isTokenFile(path) ||
    tokenFiles.includes(path) ||
    /(\.d\.ts|[\\/](package(-lock)?\.json|pnpm-lock\.yaml|quasar\.extensions\.json))$/.test(path);
  return [...new Set(found.flat())]
    .filter((path) => !isSkipped(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

/** What the options name, as source would. */
function readOptions({ quasar, onDemand, defaults, schemes }: AppOptions): string {
  const parts = quasar ? partsWithout((quasar !== true && quasar.except) || []) : [];
  const included = includedNames(onDemand);
  // A preset that is listed may also be played by a directive.
  const presets = included.map((name) => name.replace(/^motion-/, ''));
  const popups = parts
    .flatMap(({ adapters = {} }) => Object.values(adapters).flat())
    .flatMap((each) => ['preset' in each && each.preset, 'edgePreset' in each && each.edgePreset])
    .flatMap((preset) => (preset ? transitionOf(preset) : []));
  return JSON.stringify([defaults, included, presets, popups, modeSchemeNames(schemes)]);
}

/** What a module needs to know of styles. It is plain data, so that a webpack loader can have it. */
export interface StyleSettings {
  names: StyleNames;
  /** In a build, the path of a stylesheet for each style that doesn't load with the app. */
  leftOut: Record<string, string>;
}

const presetOf = (style: string): string => style.slice(transitionOf('').length);
const schemeOf = (style: string): string => style.slice(schemeStyle('').length);

/** Which of its own effects, and which transitions and schemes, a project uses. */
export class UsedStyles {
  readonly settings: StyleSettings = {
    names: { effects: {}, presets: {}, schemes: [] },
    leftOut: {},
  };
  /** The effects, and the presets of the transitions, that load with the app. With none, all do. */
  only: { effects: string[]; presets: string[] } | undefined;
  /** Those that scripts outside the search have named. */
  readonly namedElsewhere: Set<string> = new Set();
  readonly #where: ProjectTokensOptions;
  readonly #options: AppOptions;
  #tokenFiles: string[] = [];
  #unusedSchemes: string[] = [];

  constructor(where: ProjectTokensOptions, options: AppOptions) {
    this.#where = where;
    this.#options = options;
  }

  /** Takes a new read of the token files, and gives the names in `include` that they don't have. */
  update({ model, paths }: ProjectTokens): string[] {
    this.settings.names = styleNamesOf(model, this.#options);
    this.#tokenFiles = paths;
    const known = allStyles(this.settings.names);
    return includedNames(this.#options.onDemand).filter(
      (name) => isProjectStyle(name) && !known.includes(name),
    );
  }

  /** For a build: leaves out what nothing names, and writes a stylesheet for each of those. */
  async trim(model: MotionModel): Promise<void> {
    const used = [...(await this.#search())];
    this.only = {
      effects: used.filter((style) => !isTransition(style) && !isScheme(style)),
      presets: used.filter(isTransition).map(presetOf),
    };
    const leftOut = allStyles(this.settings.names).filter((style) => !used.includes(style));
    this.#unusedSchemes = leftOut.filter(isScheme).map(schemeOf);
    this.settings.leftOut = Object.fromEntries(
      leftOut.map((style) => [style, this.#writeAlone(style, model)]),
    );
  }

  /** What loads with an app that has the compiled CSS. */
  toCss(model: MotionModel): string {
    return tokenStylesheet(this.#narrow(model), this.#unusedSchemes);
  }

  /** The same, as the layer that the package's Sass merges. */
  toSass(model: MotionModel): string {
    return writeSassLayer(this.#narrow(model), this.#unusedSchemes);
  }

  /** Those of some names that are styles, and that a build would leave out. */
  async findUnnamed(names: string[]): Promise<string[]> {
    const styles = allStyles(this.settings.names).filter(
      (style) => names.includes(style) && !this.namedElsewhere.has(style),
    );
    const used = styles.length > 0 && (await this.#search());
    return used ? styles.filter((style) => !used.has(style)) : [];
  }

  async #search(): Promise<Set<string>> {
    const source = await readProject(this.#where, this.#tokenFiles);
    return stylesIn(`${source}\n${readOptions(this.#options)}`, this.settings.names);
  }

  #narrow(model: MotionModel): MotionModel {
    return this.only ? withEffectsAmong(this.only.effects, model) : model;
  }

  #cssOf(style: string, model: MotionModel): string {
    const { presets, defaults } = this.#options;
    if (isScheme(style)) return writeOneScheme(model, schemeOf(style));
    return isTransition(style)
      ? writeTransitions(model, { presets, defaults, only: [presetOf(style)] })
      : writeEffects(withEffectsAmong([style], model));
  }

  #writeAlone(style: string, model: MotionModel): string {
    // A preset in the host's options can have any name.
    const file = style.replace(/\W/gu, (character) => `-${character.codePointAt(0)}-`);
    const path = resolve(
      this.#where.root,
      `node_modules/.cache/${PACKAGE_NAME}/left-out/${file}.css`,
    );
    writeIfChanged(path, this.#cssOf(style, model));
    return withSlashes(path);
  }
}
