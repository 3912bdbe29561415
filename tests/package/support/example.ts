import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run.ts';

/** A folder to write an app in. */
export function appIn(dir: string) {
  const path = (file: string) => join(dir, file);
  return {
    dir,
    path,
    read: (file: string) => readFileSync(path(file), 'utf8'),
    remove: (file: string) => rmSync(path(file), { recursive: true }),
    write(file: string, content: string | Uint8Array) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), content);
    },
  };
}

/** The path of a file among the installed packages. */
export const installedFile = (path: string) =>
  join(inject('folders').installed, 'node_modules', path);

/** An empty folder from which the packed package and the example's dependencies resolve. */
export const emptyApp = () => appIn(mkdtempSync(join(inject('folders').installed, 'app-')));

/** A copy of the example, outside the checkout, to change at will. It is removed after the run. */
export function copyExample() {
  const app = emptyApp();
  cpSync(join(inject('folders').source, 'examples/quasar-app'), app.dir, { recursive: true });
  const cli = installedFile('@quasar/app-vite/bin/quasar.js');
  const quasar = (...args: string[]) => run(app.dir, process.execPath, cli, ...args);
  return {
    ...app,
    cli,
    quasar,
    /** Builds the single-page app, and returns the folder to serve. */
    async build() {
      await quasar('build');
      return app.path('dist/spa');
    },
  };
}
