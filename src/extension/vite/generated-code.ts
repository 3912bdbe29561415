import {
  defaultModel,
  presetOptions,
  tokenKinds,
  writeCss,
  type MotionModel,
} from '../../tokens/index.ts';
import { PACKAGE_NAME } from '../package-paths.ts';

/** The module that takes the place of the runtime's built-in presets. */
export function presetsModule(model: MotionModel): string {
  const presets = { ...presetOptions(defaultModel), ...presetOptions(model) };
  return `export const presets = ${JSON.stringify(presets).replaceAll('<', '\\u003c')};\n`;
}

/** The declarations that make an editor complete the model's names. */
export function namesDeclaration({ tokens, presets }: MotionModel): string {
  const names = [
    ...Object.keys(presets).map((name) => `preset:${name}`),
    ...tokenKinds.flatMap((kind) => Object.keys(tokens[kind]).map((name) => `${kind}:${name}`)),
  ];
  return [
    "// Generated from this app's *.motion.tokens.json files. Do not edit.",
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

const QUASAR_DELAYS = /^[1-5]s$/;

function timingClass(name: string, property: string, variable: string): string {
  const value = `var(--motion-${variable})`;
  return `.${name}[class] { animation-${property}: ${value}; transition-${property}: ${value}; }`;
}

/** Variables and utility classes, as the Sass makes them, for apps that load the compiled CSS. */
export function tokenStylesheet(model: MotionModel): string {
  const { duration, easing, distance } = model.tokens;
  return [
    writeCss(model),
    ...Object.keys(duration).flatMap((name) => [
      timingClass(`duration-${name}`, 'duration', `duration-${name}`),
      ...(QUASAR_DELAYS.test(name)
        ? []
        : [timingClass(`delay-${name}`, 'delay', `duration-${name}`)]),
    ]),
    ...Object.keys(easing).map((name) =>
      timingClass(`easing-${name}`, 'timing-function', `easing-${name}`),
    ),
    ...Object.keys(distance).map(
      (name) => `.distance-${name}[class] { --motion-distance: var(--motion-distance-${name}); }`,
    ),
  ].join('\n');
}
