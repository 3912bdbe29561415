import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile, compileString } from 'sass';
import { effects } from '../src/tokens/effects.ts';

const readFromExtras = (file: string): string =>
  readFileSync(new URL(import.meta.resolve(`@quasar/extras/animate/${file}`)), 'utf8');

/** Quasar's effects under their licence notice, and then the timing that we give them. */
export function catalogCss(): string {
  const keyframes = effects
    .filter(({ source }) => source === 'quasar')
    .map(({ name }) => readFromExtras(`${name}.css`));
  const timing = fileURLToPath(new URL('../src/scss/_catalog-timing.scss', import.meta.url));
  return [
    `/*! The effects of @quasar/extras, from Animate.css.\n\n${readFromExtras('LICENSE').trim()}\n*/`,
    compileString(keyframes.join('\n'), { syntax: 'css', style: 'compressed' }).css,
    compile(timing, { style: 'compressed' }).css,
  ].join('\n');
}
