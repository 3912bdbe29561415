import type { ResolvedConfig } from 'vite';
import { withTokensFirst, type SassOptions } from '../host/sass-prelude.ts';

type Preprocessors = Record<string, SassOptions & { api?: string }>;

/** Gives Sass the tokens where an alias can't: in Vite 5, and in Vite 6 with Sass's legacy API. */
export function supportLegacySass(config: ResolvedConfig, layer: string): void {
  const isVite5 = !Object.hasOwn(config, 'environments');
  for (const syntax of ['scss', 'sass'] as const) {
    const all = config.css.preprocessorOptions as Preprocessors | undefined;
    if (!isVite5 && all?.[syntax]?.api !== 'legacy') continue;
    const options = { ...all, [syntax]: withTokensFirst(layer, syntax, all?.[syntax]) };
    Object.assign(config.css, { preprocessorOptions: options });
  }
}
