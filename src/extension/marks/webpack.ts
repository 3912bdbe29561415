import { fromDist } from '../package-paths.ts';
import type { WebpackConfig } from '../webpack/api.ts';

/** Loaders run from last to first, so this one gets what PostCSS hands to `css-loader`. */
export function addMarksLoader({ module }: WebpackConfig): void {
  for (const { use = [] } of module.rules.flatMap((rule) => rule.oneOf ?? [])) {
    const index = use.findIndex(({ loader }) => /(^|[\\/])css-loader/.test(loader ?? ''));
    if (index < 0) continue;
    use.splice(index + 1, 0, { loader: fromDist('extension/marks-loader.js') });
    // It counts the loaders that an `@import` goes through.
    const { options } = use[index] as { options?: { importLoaders?: number } };
    if (options?.importLoaders !== undefined) options.importLoaders++;
  }
}
