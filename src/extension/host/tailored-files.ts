import { readFileSync } from 'node:fs';
import type { MotionModel } from '../../tokens/index.ts';
import { writeTransitions } from '../../tokens/write/transitions.ts';
import { fromDist, runtimeScript } from '../package-paths.ts';
import { presetsModule, tokenStylesheet } from './generated-code.ts';
import type { InCode } from './options.ts';

export const PRESETS_FILE: string = runtimeScript('tokens/generated/presets');
const COMPILED_CSS = fromDist('css/index.css');

/**
 * The files of the built package that hold only the defaults, by absolute path, and what each
 * becomes for a project's own tokens. Every adapter gives its bundler this text in the file's place.
 */
export const tailoredFiles: Record<string, (model: MotionModel, inCode: InCode) => string> = {
  [PRESETS_FILE]: presetsModule,
  [COMPILED_CSS]: (model) => `${readFileSync(COMPILED_CSS, 'utf8')}\n${tokenStylesheet(model)}`,
  [fromDist('css/transitions.css')]: writeTransitions,
};
