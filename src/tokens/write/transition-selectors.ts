import type { Declarations } from '../effects/poses.ts';

/** Selects the elements that are in one phase of a preset's transition, such as `enter-from`. */
export type PhaseSelector = (preset: string, phase: string) => string;

export const escapeName = (name: string): string =>
  name.replace(
    /^[\d-]|[^\p{L}\p{M}\p{N}_-]/gu,
    (each) => `\\${each.codePointAt(0)!.toString(16)} `,
  );

export const vueClass: PhaseSelector = (preset, phase) =>
  `.${escapeName(`motion-${preset}-${phase}`)}`;

export const quasarClass: PhaseSelector = (preset, phase) =>
  `.${escapeName(`q-transition--motion-${preset}-${phase}`)}`;

export const eitherClass: PhaseSelector = (preset, phase) =>
  `${vueClass(preset, phase)}, ${quasarClass(preset, phase)}`;

export function rule(selector: string, declarations: Declarations): string {
  const lines = Object.entries(declarations).map(([name, value]) => `  ${name}: ${value};\n`);
  return lines.length > 0 ? `${selector} {\n${lines.join('')}}\n` : '';
}

/** The element's own rules, such as a hover transition in a scoped style, must not win. */
export const important = (declarations: Declarations): Declarations =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [name, `${value} !important`]),
  );
