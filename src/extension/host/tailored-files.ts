import { readFileSync } from 'node:fs';
import type { MotionModel } from '../../tokens/index.ts';
import { writeTransitions } from '../../tokens/write/transitions.ts';
import { registerModule } from '../on-demand/add-imports.ts';
import { effectStylesheet } from '../on-demand/effect-names.ts';
import { includedExports } from '../on-demand/options.ts';
import { fromDist, PACKAGE_NAME, runtimeScript } from '../package-paths.ts';
import { presetsModule } from './generated-code.ts';
import type { Project } from './project.ts';
import { withoutSchemes } from './scheme-css.ts';

export const PRESETS_FILE: string = runtimeScript('tokens/generated/presets');
export const IMPORTED_TOKENS: string = fromDist('css/motion-token-files.css');
const COMPILED_CSS = fromDist('css/index.css');

/** The stylesheets whose name means one file, so that an alias can put the project's in its place. */
export const namedStylesheets: Record<string, string> = {
  [`${PACKAGE_NAME}/css/catalog`]: fromDist('css/catalog.css'),
  [`${PACKAGE_NAME}/css/transitions`]: fromDist('css/transitions.css'),
};

const read = (path: string): string => readFileSync(path, 'utf8');

export type TailoredFiles = Record<string, (model: MotionModel) => string>;

/**
 * The files of the built package that hold only the defaults, by absolute path, and what each
 * becomes for a project. Every adapter gives its bundler this text in the file's place.
 */
export const tailoredFiles = (project: Project): TailoredFiles => ({
  [PRESETS_FILE]: presetsModule,
  [COMPILED_CSS]: (model) =>
    `${withoutSchemes(read(COMPILED_CSS))}\n${project.styles.toCss(model)}`,
  [fromDist('css/transitions.css')]: (model) =>
    writeTransitions(model, { ...project.inCode, only: project.styles.only?.presets }),
  ...(project.imports.isOnDemand && {
    [runtimeScript('registration/register-globals')]: () =>
      registerModule(includedExports(project.onDemand)),
    [fromDist('css/catalog.css')]: () =>
      [...project.entryEffects].map(effectStylesheet).map(read).join(''),
  }),
});
