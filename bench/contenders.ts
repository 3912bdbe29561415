import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { build } from 'vite';
import { listen } from '../scripts/listen.ts';
import { sourceAliases } from '../scripts/source-aliases.ts';

/** Each contender's file under peers/contenders, its name in the report, and its part. */
export const CONTENDERS = {
  'v-animate': ['`v-animate`', 'ours'],
  group: ['`v-animate-group`', 'ours'],
  aos: ['AOS', 'peer'],
  motion: ['`motion/mini` with `inView`', 'peer'],
  'motion-v': ['motion-v', 'peer'],
  'vueuse-motion': ['@vueuse/motion', 'peer'],
  gsap: ['GSAP ScrollTrigger batch', 'peer'],
  quasar: ['`v-intersection` with classes', 'peer'],
  observer: ['one bare observer', 'reference'],
  none: ['no animation', 'reference'],
} as const;

export type ContenderId = keyof typeof CONTENDERS;

const peers = join(import.meta.dirname, 'peers');

async function buildPage(id: string, outDir: string): Promise<void> {
  await build({
    configFile: false,
    root: peers,
    logLevel: 'error',
    resolve: { alias: sourceAliases, dedupe: ['vue'] },
    build: {
      outDir,
      cssCodeSplit: false,
      rolldownOptions: {
        input: join(peers, `contenders/${id}.ts`),
        output: { entryFileNames: 'page.js', assetFileNames: 'page.css' },
      },
    },
  });
  const head = '<!doctype html><link rel="stylesheet" href="page.css">';
  await writeFile(
    join(outDir, 'index.html'),
    `${head}<div id="app"></div><script type="module" src="page.js"></script>`,
  );
}

/** Builds a production page for each contender, and serves it at `<url>/<id>/`. */
export async function serveContenders(
  ids: string[],
): Promise<{ url: string; close(): Promise<void> }> {
  if (!existsSync(join(peers, 'node_modules')))
    execSync('npm ci', { cwd: peers, stdio: ['ignore', 2, 2] });
  const site = await mkdtemp(join(tmpdir(), 'animate-bench-'));
  for (const id of ids) await buildPage(id, join(site, id));
  const server = await listen(sirv(site));
  return {
    url: server.origin,
    async close() {
      await server.close();
      await rm(site, { recursive: true });
    },
  };
}
