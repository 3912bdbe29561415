import type { Plugin, ResolvedConfig } from 'vite';
import type { SassOptions } from '../host/sass-prelude.ts';
import { locateIn } from './locate.ts';
import { markCss } from './mark-css.ts';
import { withMarksOn } from './sass.ts';

const NAME = 'animate:marks';
const STYLESHEET = /\.(css|less|s[ac]ss|styl|stylus|p(ost)?css|sss)($|[?&])/;
const NOT_CSS = /[?&](url|raw|worker|commonjs-proxy)\b/;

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

/**
 * Marks an app's CSS for the inspector. It is for a dev server and a Storybook, never an app's build.
 * @param isWanted is asked once the config is known
 */
export function marksPlugin(isWanted = (): boolean => true): Plugin {
  let root: string;
  let isOn = false;
  let wantsMaps: boolean;

  return {
    name: NAME,

    configResolved: {
      // After the prelude of a legacy Sass, so that ours comes before it in a stylesheet.
      order: 'post',
      handler(config) {
        // A Storybook has its own, and may have the app's too.
        isOn = isWanted() && !(NAME in config.css);
        if (!isOn) return;
        root = config.root;
        wantsMaps = turnOnCssMaps(config);
        const all = config.css.preprocessorOptions as Record<string, SassOptions> | undefined;
        const sass = { scss: withMarksOn('scss', all?.scss), sass: withMarksOn('sass', all?.sass) };
        Object.assign(config.css, {
          [NAME]: true,
          preprocessorOptions: { ...all, ...sass },
        });
      },
    },

    transform(css, id) {
      if (!isOn || !STYLESHEET.test(id) || NOT_CSS.test(id)) return undefined;
      const locate = locateIn(root, id.replace(/\?.*/, ''), () => this.getCombinedSourcemap());
      // The page gets no source maps that the app didn't ask for.
      return { code: markCss(css, locate), map: wantsMaps ? null : { mappings: '' } };
    },
  };
}
