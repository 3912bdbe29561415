import {
  defaultModel,
  presetOptions,
  tokenKinds,
  writeCss,
  type MotionModel,
  type PresetValues,
} from '../../tokens/index.ts';
import { writeUtilities } from '../../tokens/write/utilities.ts';
import { PACKAGE_NAME } from '../package-paths.ts';

/** A value as script, which can't end a `<script>` element that it is inlined in. */
export const toScript = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');

/** The built-in presets, and the project's over them. */
export const allPresets = (model: MotionModel): Record<string, PresetValues> => ({
  ...presetOptions(defaultModel),
  ...presetOptions(model),
});

/** The module that takes the place of the runtime's built-in presets. */
export const presetsModule = (model: MotionModel): string =>
  `export const presets = ${toScript(allPresets(model))};\n`;

/** The declarations that make an editor complete the model's names. */
export function namesDeclaration({ tokens, presets }: MotionModel): string {
  const names = [
    ...Object.keys(presets).map((name) => `preset:${name}`),
    ...tokenKinds.flatMap((kind) => Object.keys(tokens[kind]).map((name) => `${kind}:${name}`)),
  ];
  return [
    "// Generated from this app's token files. Do not edit.",
    `import '${PACKAGE_NAME}';`,
    '',
    `declare module '${PACKAGE_NAME}' {`,
    '  interface CustomNames {',
    ...names.map((name) => `    '${name}': true;`),
    '  }',
    '}',
    '',
  ].join('\n');
}

/** Variables and utility classes, as the Sass makes them, for apps that load the compiled CSS. */
export const tokenStylesheet = (model: MotionModel): string =>
  writeCss(model, ':root, :host') + writeUtilities(model);
