import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import imports, { createNodeResolver } from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** For each folder of src, the others that it may import from, besides `utils`. */
const MAY_IMPORT = {
  core: ['tokens/generated', 'tokens/effects', 'tokens/easing/ease.ts', 'tokens/model/json.ts'],
  composables: ['core'],
  directives: ['core', 'composables'],
  components: ['core', 'composables', 'directives', 'tokens/effects'],
  registration: ['core', 'directives', 'components'],
  quasar: ['core/playing.ts', 'tokens/effects/fades.ts', 'tokens/schemes/dom-names.ts'],
  inspect: ['core', 'tokens', 'quasar'],
  ui: [
    'core',
    'composables',
    'directives',
    'components',
    'tokens',
    'index.ts',
    'quasar',
    'inspect',
  ],
  studio: [
    'core',
    'composables',
    'directives',
    'components',
    'tokens',
    'index.ts',
    'scss',
    'ui',
    'quasar',
    'inspect',
  ],
  tokens: [],
  utils: [],
  // It serves the Studio, by the protocol that the Studio defines.
  extension: [
    'tokens',
    'quasar',
    'core/types.ts',
    'inspect/marks.ts',
    'studio/project/protocol.ts',
  ],
  // The commands find, read and write token files as the build does.
  cli: ['tokens', 'extension'],
};

const zones = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, 'utils', ...allowed])],
  message: 'Imports point one way: see Layout in CONTRIBUTING.md.',
}));

const withoutPackages = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.quasar', 'storybook-static']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'vue/one-component-per-file': 'off', 'vue/require-default-prop': 'off' },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src/**/*.{ts,vue}', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { 'import-x': imports },
    // For the components that the rules follow imports into.
    languageOptions: { parserOptions: { parser: typescript.parser } },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  withoutPackages(['src/core/**', 'src/when-visible.ts'], ['vue', 'quasar', 'node:*']),
  withoutPackages(['src/{tokens,utils}/**'], ['vue', 'node:*']),
  withoutPackages(['src/{directives,composables,components}/**'], ['quasar', 'node:*']),
  withoutPackages(['src/{ui,studio}/**'], ['storybook', 'storybook/*', '@storybook/*']),
);
