import { readFileSync } from 'node:fs';
import { compileString } from 'sass';
import { effects } from '../src/tokens/effects/effects.ts';
import { toCss } from '../src/tokens/write/css-rules.ts';
import { naturalDurationRules } from '../src/tokens/write/effects.ts';

const readFromExtras = (file: string): string =>
  readFileSync(new URL(import.meta.resolve(`@quasar/extras/animate/${file}`)), 'utf8');

/** Elsewhere, `.animated.fadeIn` keeps Quasar's own timing. */
const WHILE_PLAYED = ":where([data-animate-state='running'], [data-animate-state].infinite)";

/** Quasar's effects under their licence notice, and then the timing that we give them. */
export function catalogCss(): string {
  const names = effects.filter(({ source }) => source === 'quasar').map(({ name }) => name);
  const keyframes = names.map((name) => readFromExtras(`${name}.css`));
  const timing = toCss(naturalDurationRules(names, WHILE_PLAYED));
  return [
    `/*! The effects of @quasar/extras, from Animate.css.\n\n${readFromExtras('LICENSE').trim()}\n*/`,
    compileString(keyframes.join('\n'), { syntax: 'css', style: 'compressed' }).css,
    compileString(timing, { syntax: 'css', style: 'compressed' }).css,
  ].join('\n');
}
