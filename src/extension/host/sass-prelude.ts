// For a host whose Sass loads a relative module without asking the bundler: webpack, and Vite with
// Sass's legacy API. There our module of token files can't be swapped, so it is configured.

import { pathToFileURL } from 'node:url';
import { fromDist } from '../package-paths.ts';

type AdditionalData = (content: string, context: never) => unknown;

/** The part of a host's Sass options that sass-loader and Vite share. */
export interface SassOptions {
  additionalData?: string | AdditionalData;
}

const useRule = (path: string): string => `@use ${JSON.stringify(pathToFileURL(path).href)}`;

/** Starts every stylesheet with the tokens of the Sass module `layer`, and then the app's own data. */
export function withTokensFirst(
  layer: string,
  syntax: 'scss' | 'sass',
  { additionalData: own, ...options }: SassOptions = {},
): SassOptions {
  // All on the first line where the syntax allows, so that errors keep their line numbers.
  const end = syntax === 'scss' ? '; ' : '\n';
  const prelude =
    `${useRule(layer)} as animate-layer${end}` +
    `${useRule(fromDist('scss/_motion-token-files.scss'))} with ($tokens: animate-layer.$tokens)${end}`;

  const additionalData: AdditionalData = async (content, context) => {
    if (typeof own !== 'function') return prelude + (own ? `${own}\n${content}` : content);
    // Vite also takes an object with a source map.
    const result = (await own(content, context)) as string | { content: string };
    return prelude + (typeof result === 'string' ? result : result.content);
  };
  return { ...options, additionalData };
}
