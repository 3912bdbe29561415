import { pathToFileURL } from 'node:url';
import type { SassOptions } from '../host/sass-prelude.ts';
import { fromDist } from '../package-paths.ts';

const USE_MARKS = `@use ${JSON.stringify(pathToFileURL(fromDist('scss/_motion-marks.scss')).href)} as animate-marks with ($is-on: true)`;

/** Starts every stylesheet by turning marks on, before anything else can load our Sass. */
export function withMarksOn(
  syntax: 'scss' | 'sass',
  { additionalData: own, ...options }: SassOptions = {},
): SassOptions {
  // Vite takes a map's only source for the stylesheet itself, so that writes a comment of its own.
  const prelude = syntax === 'scss' ? `${USE_MARKS}; /**/ ` : `${USE_MARKS}\n/**/\n`;
  return {
    ...options,
    async additionalData(content, context) {
      const result =
        typeof own === 'function' ? await own(content, context) : (own ?? '') + content;
      const text = typeof result === 'string' ? result : (result as { content: string }).content;
      return text.startsWith(USE_MARKS) ? text : prelude + text;
    },
  };
}
