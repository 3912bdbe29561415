import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Keeps imports pointing one way between the layers. */
const layer = (files, forbidden) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: forbidden }] },
});
const vueLayers = ['**/components/*', '**/directives/*', '**/composables/*'];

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
  layer(['src/core/**', 'src/when-visible.ts'], ['vue', 'quasar', 'node:*', ...vueLayers]),
  layer(['src/tokens/**'], ['vue', 'node:*', '**/extension/*', ...vueLayers]),
  layer(['src/directives/**', 'src/composables/**'], ['quasar', '**/components/*']),
);
