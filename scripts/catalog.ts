import { readFileSync } from 'node:fs';
import { compileString } from 'sass';
import { effects } from '../src/tokens/effects/effects.ts';
import { fromRoot } from './from-root.ts';

const readFromExtras = (file: string): string =>
  readFileSync(new URL(import.meta.resolve(`@quasar/extras/animate/${file}`)), 'utf8');

/** Quasar's effects under their licence notice, and then the timing that we give them. */
export function catalogCss(): string {
  const names = effects.filter(({ source }) => source === 'quasar').map(({ name }) => name);
  const keyframes = names.map((name) => readFromExtras(`${name}.css`));
  const timing = `@use 'catalog-timing' with ($effects: '.${names.join(', .')}');`;
  const loadPaths = [fromRoot('src/scss')];
  return [
    `/*! The effects of @quasar/extras, from Animate.css.\n\n${readFromExtras('LICENSE').trim()}\n*/`,
    compileString(keyframes.join('\n'), { syntax: 'css', style: 'compressed' }).css,
    compileString(timing, { loadPaths, style: 'compressed' }).css,
  ].join('\n');
}
