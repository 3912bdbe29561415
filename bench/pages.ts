import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { build, type Plugin } from 'vite';
import { listen } from '../scripts/listen.ts';
import { sourceAliases } from '../scripts/source-aliases.ts';

/** A page's script, and the plugins that build it. */
export interface PageSource {
  input: string;
  plugins?: Plugin[];
}

export interface Site {
  url: string;
  close(): Promise<void>;
}

async function buildPage(
  root: string,
  { input, plugins }: PageSource,
  outDir: string,
): Promise<void> {
  await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins,
    resolve: { alias: sourceAliases, dedupe: ['vue'] },
    build: {
      outDir,
      cssCodeSplit: false,
      rolldownOptions: {
        input: join(root, input),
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

/** Builds a production page from each source under `root`, and serves it at `<url>/<id>/`. */
export async function servePages(root: string, sources: Record<string, PageSource>): Promise<Site> {
  const site = await mkdtemp(join(tmpdir(), 'animate-bench-'));
  for (const [id, source] of Object.entries(sources)) await buildPage(root, source, join(site, id));
  const server = await listen(sirv(site));
  return {
    url: server.origin,
    async close() {
      await server.close();
      await rm(site, { recursive: true });
    },
  };
}
