import type { SassOptions } from '../host/sass-prelude.ts';

const COMMENT = '\n/**/\n';

/**
 * Ends every stylesheet with an empty comment. Vite takes a map's only source for the stylesheet
 * itself, which would be wrong for one that only loads a partial.
 */
export function withOwnSource({ additionalData: own, ...options }: SassOptions = {}): SassOptions {
  return {
    ...options,
    async additionalData(content, context) {
      const result =
        typeof own === 'function' ? await own(content, context) : (own ?? '') + content;
      const text = typeof result === 'string' ? result : (result as { content: string }).content;
      return text + COMMENT;
    },
  };
}
