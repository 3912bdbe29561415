import vue from '@vitejs/plugin-vue';
import type { Plugin as PostcssPlugin } from 'postcss';
import { build, type Plugin } from 'vite';
import { apiPlugin } from './read-api.ts';
import { catalog } from '../src/extension/storybook/catalog.ts';
import { emptyModel } from '../src/tokens/model/model.ts';
import { fromRoot } from './from-root.ts';

const modules = [
  'addon/manager',
  'addon/preview',
  'addon/page-meta',
  ...catalog(emptyModel()).map(({ module }) => module),
];

const SCOPE = '.animate-pages';
const DARK = `:is(.body--dark, .dark, [data-theme='dark'])`;

function scoped(selector: string): string {
  if (selector === ':root' || selector === 'body') return SCOPE;
  return selector === '.body--dark' ? `${DARK} ${SCOPE}` : `:where(${SCOPE}) ${selector}`;
}

/** A stylesheet stays loaded when the reader goes on to the project's own stories. */
const scopeSharedStyles: PostcssPlugin = {
  postcssPlugin: 'scope-shared-styles',
  Once(root) {
    if (!/src.ui.[\w-]+\.css$/.test(root.source?.input.file ?? '')) return;
    root.walkRules((rule) => void (rule.selectors = rule.selectors.map(scoped)));
  },
};

/** These must be the very modules that the project's stories use. All output is two folders deep. */
const shareRuntime: Plugin = {
  name: 'share-runtime',
  enforce: 'pre',
  resolveId(source) {
    const [name] = /(core\/inspect|studio\/seam)(?=\.ts$)/.exec(source) ?? [];
    return name && { id: `../../${name}.js`, external: true };
  },
};

/** Compiles the addon's pages into `dist/stories`, so that they need no Vue or Sass compiler. */
export async function buildAddon(): Promise<void> {
  await build({
    configFile: false,
    root: fromRoot(''),
    logLevel: 'warn',
    plugins: [shareRuntime, apiPlugin(), vue()],
    css: { postcss: { plugins: [scopeSharedStyles] } },
    define: { 'import.meta.hot': 'import.meta.hot' },
    build: {
      outDir: 'dist/stories',
      target: 'es2022',
      minify: false,
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      lib: {
        entry: Object.fromEntries(modules.map((name) => [name, `src/stories/${name}.ts`])),
        formats: ['es'],
        cssFileName: 'pages',
      },
      rolldownOptions: {
        external:
          /^(vue$|react$|quasar$|@?storybook\/|quasar-app-extension-animate$|virtual:animate-)/,
        makeAbsoluteExternalsRelative: false,
        checks: { pluginTimings: false },
        output: {
          chunkFileNames: 'chunks/[name]-[hash].js',
          banner: ({ name, isEntry }) =>
            isEntry && name === 'addon/page-meta' ? `import '../pages.css';` : '',
        },
      },
    },
  });
}

if (import.meta.main) await buildAddon();
