import vue from '@vitejs/plugin-vue';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { fromRoot } from '../../../scripts/from-root.ts';
import { listen } from '../../../scripts/listen.ts';
import { sourceAliases } from '../../../scripts/source-aliases.ts';
import animateTokens from '../../../src/extension/vite/index.ts';

export const SHOP = fromRoot('tests/studio/shop');

/** An app of Quasar's components, with motion of every origin. */
export const DESK = fromRoot('tests/studio/desk');

export interface Shop {
  root: string;
  origin: string;
  close(): Promise<void>;
}

/** Serves a copy of a small Vite app from the package's source, under a base path. */
export async function serveShop(app = SHOP, options = {}): Promise<Shop> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'animate-shop-')));
  cpSync(app, root, { recursive: true });
  mkdirSync(join(root, 'node_modules'));
  for (const name of ['vue', 'vue-router', 'quasar']) {
    symlinkSync(fromRoot(`node_modules/${name}`), join(root, 'node_modules', name), 'junction');
  }

  const { port, origin, close } = await listen();
  await close();
  const server = await createServer({
    root,
    base: '/shop/',
    configFile: false,
    logLevel: 'warn',
    plugins: [vue(), animateTokens({ dts: false, ...options })],
    resolve: { alias: sourceAliases },
    optimizeDeps: { include: ['vue', 'vue-router'], noDiscovery: true },
    server: { host: '127.0.0.1', port, strictPort: true, fs: { allow: [root, fromRoot('')] } },
  });
  await server.listen();

  return {
    root,
    origin,
    async close() {
      await server.close();
      rmSync(root, { recursive: true, force: true });
    },
  };
}
