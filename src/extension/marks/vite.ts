import type { Plugin, ResolvedConfig } from 'vite';
import { isStylesheet } from '../host/module-ids.ts';
import type { SassOptions } from '../host/sass-prelude.ts';
import { withOwnSource } from './sass.ts';

const NAME = 'animate:marks';

/** Tells whether the app had them on. Newer versions of Vite have a switch in each environment. */
function turnOnCssMaps({ css, environments = {} }: ResolvedConfig): boolean {
  const switches = Object.values(environments)
    .map(({ dev }) => dev.sourcemap as { css?: boolean } | boolean)
    .filter((each) => typeof each === 'object');
  const wereOn = switches[0]?.css ?? !!(css as { devSourcemap?: boolean }).devSourcemap;
  for (const each of switches) each.css = true;
  Object.assign(css, { devSourcemap: true });
  return wereOn;
}

function keepSassSources({ css }: ResolvedConfig): void {
  const all = css.preprocessorOptions as Record<string, SassOptions> | undefined;
  const sass = { scss: withOwnSource(all?.scss), sass: withOwnSource(all?.sass) };
  Object.assign(css, { preprocessorOptions: { ...all, ...sass } });
}

function createMarker(root: string, wantsMaps: boolean): Plugin {
  return {
    name: NAME,
    async transform(css, id) {
      if (!isStylesheet(id)) return undefined;
      // An app's build never loads these.
      const [{ markCss }, { locateIn }] = await Promise.all([
        import('./mark-css.ts'),
        import('./locate.ts'),
      ]);
      const locate = locateIn(root, id.replace(/\?.*/, ''), () => this.getCombinedSourcemap());
      // The page gets no source maps that the app didn't ask for.
      return { code: markCss(css, locate), map: wantsMaps ? null : { mappings: '' } };
    },
  };
}

/** Marks an app's CSS for the inspector. It is for a dev server and a Storybook, never an app's build. */
export function addMarks(config: ResolvedConfig): void {
  const plugins = config.plugins as Plugin[];
  if (plugins.some(({ name }) => name === NAME)) return;
  keepSassSources(config);
  const marker = createMarker(config.root, turnOnCssMaps(config));
  // It needs compiled CSS, which a plugin that runs before Vite's own never sees.
  plugins.splice(plugins.findIndex(({ name }) => name === 'vite:css') + 1, 0, marker);
}

export const marksPlugin = (): Plugin => ({
  name: 'animate:add-marks',
  // After other plugins have set Sass's options.
  configResolved: { order: 'post', handler: addMarks },
});
