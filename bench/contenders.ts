import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { servePages, type Site } from './pages.ts';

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

/** Builds a production page for each contender, and serves it at `<url>/<id>/`. */
export function serveContenders(ids: string[]): Promise<Site> {
  if (!existsSync(join(peers, 'node_modules')))
    execSync('npm ci', { cwd: peers, stdio: ['ignore', 2, 2] });
  return servePages(
    peers,
    Object.fromEntries(ids.map((id) => [id, { input: `contenders/${id}.ts` }])),
  );
}
