// However an app loads one of the package's stylesheets, it gets its own tokens and presets.

import { globSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { appIn } from '../package/support/example.ts';
import { run } from '../package/support/run.ts';
import { installHost, writeFiles } from './support/install.ts';
import { PACKAGE, tokenFiles } from './support/sample.ts';

const each = (line: (name: string) => string) =>
  ['css', 'css/transitions'].map((path) => line(`${PACKAGE}/${path}`)).join('\n');

const ways = {
  'script.js': each((name) => `import '${name}';`),
  'inline.js': each((name) => `import('${name}?inline').then(console.log);`),
  'raw.js': each((name) => `import('${name}?raw').then(console.log);`),
  'import.css': each((name) => `@import '${name}';`),
  'use.scss': each((name) => `@use '${name}';`),
  'use.sass': each((name) => `@use '${name}'`),
  'pkg.scss': each((name) => `@use 'pkg:${name}';`),
  'load.scss': `@use 'sass:meta';\n${each((name) => `@include meta.load-css('${name}');`)}`,
};

let host;
beforeAll(async () => void (host = await installHost('vite', 'stylesheets-')));

describe.for([5, 8])('Vite %i', (version) => {
  let app;
  beforeAll(async () => {
    app = appIn(host.path(`app-${version}`));
    writeFiles(app, {
      ...tokenFiles('src'),
      ...ways,
      'package.json': '{ "type": "module" }',
      'build.js': `
        import { build } from 'vite${version}';
        import animateTokens from '${PACKAGE}/vite';
        for (const input of ${JSON.stringify(Object.keys(ways))}) {
          const options = { outDir: 'dist/' + input, rollupOptions: { input } };
          await build({ plugins: [animateTokens()], build: options });
        }`,
    });
    await run(app.dir, process.execPath, 'build.js');
  });

  test.for(Object.keys(ways))('%s gives the project’s tokens and presets', (way) => {
    const built = globSync(`dist/${way}/**/*.{css,js}`, { cwd: app.dir }).map(app.read).join('');
    expect(built).toMatch(/--motion-duration-brand: ?(444ms|\.444s)/);
    expect(built).toContain('.duration-brand');
    expect(built).toContain('.motion-teaser-enter-active');
    expect(built).toContain('.motion-dialog-enter-active');
  });
});
