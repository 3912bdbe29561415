import {
  defaultModel,
  effectTraits,
  mergeModels,
  presetOptions,
  tokenKinds,
  writeCss,
  writeEffects,
  writeSchemes,
  type MotionModel,
  type PresetValues,
} from '../../tokens/index.ts';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { tokenValues } from '../../tokens/write/token-values.ts';
import { writeUtilities } from '../../tokens/write/utilities.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import type { AppOptions } from './options.ts';

/** A value as script, which can't end a `<script>` element that it is inlined in. */
export const toScript = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');

/** The built-in presets, and the project's over them. */
export const allPresets = (model: MotionModel): Record<string, PresetValues> => ({
  ...presetOptions(defaultModel),
  ...presetOptions(model),
});

/** The module that takes the place of the runtime's built-in presets, effects and token values. */
export const presetsModule = (model: MotionModel): string =>
  `export const presets = ${toScript(allPresets(model))};\n` +
  `export const effectTraits = ${toScript(effectTraits(model))};\n` +
  `export const tokenValues = ${toScript(tokenValues(mergeModels(defaultModel, model)))};\n`;

/** The declarations that make an editor complete the project's names, and perhaps check them. */
export function namesDeclaration(
  { tokens, presets, effects = {} }: MotionModel,
  options: Pick<AppOptions, 'presets' | 'strictNames'> = {},
): string {
  const names = [
    ...(options.strictNames ? ['strictNames'] : []),
    ...Object.keys({ ...presets, ...options.presets }).map((name) => `preset:${name}`),
    ...Object.keys(effects)
      .flatMap((name) => Object.values(effectClasses(name)))
      .map((name) => `effect:${name}`),
    ...tokenKinds.flatMap((kind) => Object.keys(tokens[kind]).map((name) => `${kind}:${name}`)),
  ];
  // A preset in the host's options can have any name.
  const escape = (name: string): string => toScript(name).slice(1, -1).replaceAll("'", "\\'");
  return [
    "// Generated from this app's token files. Do not edit.",
    `import '${PACKAGE_NAME}';`,
    `import '${PACKAGE_NAME}/globals';`,
    '',
    `declare module '${PACKAGE_NAME}' {`,
    '  interface CustomNames {',
    ...names.map((name) => `    '${escape(name)}': true;`),
    '  }',
    '}',
    '',
  ].join('\n');
}

/**
 * Variables, schemes, effects and utility classes, as the Sass makes them, for apps that load the
 * compiled CSS.
 */
export const tokenStylesheet = (model: MotionModel, unusedSchemes: string[] = []): string =>
  writeCss(model, ':root, :host') +
  writeSchemes(model, unusedSchemes) +
  writeEffects(model) +
  writeUtilities(model);
