// The part of Nuxt that the module uses. With no `@nuxt/kit`, other hosts' installs stay small.

import type { Server } from 'node:net';
import type { UserConfig } from 'vite';

interface Hooks {
  'vite:extend'(context: { config: UserConfig }): void;
  'components:extend'(components: { pascalName: string }[]): void;
  'imports:extend'(imports: { name: string; from: string; priority?: number }[]): void;
  'prepare:types'(types: { references: ({ types: string } | { path: string })[] }): Promise<void>;
  'devtools:customTabs'(tabs: object[]): void;
  listen(server: Server, listener: { url: string }): void;
}

export interface Nuxt {
  _version: string;
  options: {
    animate?: object | false;
    dev: boolean;
    builder: unknown;
    rootDir: string;
    srcDir: string;
    buildDir: string;
    app: { baseURL: string };
    css: string[];
    plugins: unknown[];
    build: { templates: object[]; transpile: unknown[] };
    /** The app itself, and then its layers. */
    _layers: { cwd: string; config: { srcDir?: string } }[];
  };
  hook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void;
}
