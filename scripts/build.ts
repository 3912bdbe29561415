import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { compile, compileString } from 'sass';
import { build } from 'tsdown';
import { defaultModel } from '../src/tokens/index.ts';
import { writeTransitions } from '../src/tokens/write/transitions.ts';
import { buildStudio } from './build-studio.ts';
import { buildAddon } from './build-addon.ts';
import { effectStylesheets } from './catalog-effects.ts';
import { fromRoot } from './from-root.ts';

rmSync(fromRoot('dist'), { recursive: true, force: true });
await build({ cwd: fromRoot(''), logLevel: 'warn' });
await buildStudio();
await buildAddon();

mkdirSync(fromRoot('dist/css'));
const { css } = compile(fromRoot('src/scss/css.scss'), { style: 'compressed' });
writeFileSync(fromRoot('dist/css/index.css'), css);
const transitions = compileString(writeTransitions(defaultModel), {
  syntax: 'css',
  style: 'compressed',
});
writeFileSync(fromRoot('dist/css/transitions.css'), transitions.css);
// TypeScript 6 wants a declaration even for an import that has only side effects.
writeFileSync(fromRoot('dist/css/styles.d.ts'), 'export {};\n');
cpSync(fromRoot('src/scss/generated/catalog.css'), fromRoot('dist/css/catalog.css'));
mkdirSync(fromRoot('dist/css/effects'));
for (const [name, effect] of effectStylesheets()) {
  writeFileSync(fromRoot(`dist/css/effects/${name}.css`), effect);
}
// What a CSS `@import` gets. It never reaches a Vite plugin, which aliases the second file.
writeFileSync(
  fromRoot('dist/css/imported.css'),
  "@import './index.css';\n@import './motion-token-files.css';\n",
);
writeFileSync(
  fromRoot('dist/css/motion-token-files.css'),
  '/* The host puts the token files here. */\n',
);
cpSync(fromRoot('src/extension/tailwind/tailwind.css'), fromRoot('dist/css/tailwind.css'));
cpSync(fromRoot('src/scss'), fromRoot('dist/scss'), {
  recursive: true,
  filter: (path) => !path.endsWith('catalog.css'),
});
cpSync(fromRoot('src/tokens/motion.tokens.json'), fromRoot('dist/motion.tokens.json'));
