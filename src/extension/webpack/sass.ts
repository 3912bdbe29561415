import { pathToFileURL } from 'node:url';
import type { MotionModel } from '../../tokens/index.ts';
import { writeSassLayer } from '../../tokens/write-scss.ts';
import { fromDist } from '../package-paths.ts';

type AdditionalData = (content: string, loader: unknown) => string | Promise<string>;

export interface SassLoaderOptions {
  additionalData?: string | AdditionalData;
}

const useRule = (path: string): string => `@use ${JSON.stringify(pathToFileURL(path).href)}`;

/** Sass loads a relative module without asking webpack, so this configures ours and doesn't swap it. */
export function tokensModule(model: MotionModel): string {
  const setting = writeSassLayer(model).replace(/;\s*$/, '');
  return `${useRule(fromDist('scss/_motion-token-files.scss'))} with (${setting});\n`;
}

/** Makes every stylesheet load the module at `path` first, before the app's own additional data. */
export function loadFirst(
  path: string,
  syntax: 'scss' | 'sass',
  { additionalData: own, ...options }: SassLoaderOptions = {},
): SassLoaderOptions {
  // On the first line where the syntax allows, so that errors keep their line numbers.
  const rule = `${useRule(path)} as *${syntax === 'scss' ? '; ' : '\n'}`;
  const additionalData: AdditionalData = async (content, loader) => {
    if (typeof own === 'function') return rule + (await own(content, loader));
    return rule + (own ? `${own}\n${content}` : content);
  };
  return { ...options, additionalData };
}
