import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Connection } from '../../tokens/connect/connect.ts';
import { tokenKinds, type MotionModel } from '../../tokens/model/model.ts';
import { findTokenFiles, STUDIO_FILE_NAME } from '../../extension/token-files/discover.ts';

export const OUTPUT_NAME = 'connected.motion.tokens.json';

/**
 * The app's token files that the output must agree with. The Studio's wins over it anyway, and an
 * empty one is where the shell is about to put it.
 */
export async function findOwnFiles(root: string, systemPaths: Set<string>): Promise<string[]> {
  const paths = await findTokenFiles(resolve(root, 'src'));
  return paths.filter(
    (path) =>
      !systemPaths.has(path) &&
      ![OUTPUT_NAME, STUDIO_FILE_NAME].includes(basename(path)) &&
      statSync(path).size > 0,
  );
}

/** Drops what the app has defined itself, since two files that differ would fail its build. */
export function withoutOwnChoices(
  { links, model }: Connection,
  own: MotionModel,
): { connection: Connection; kept: string[] } {
  const rest = structuredClone(model);
  const kept: string[] = [];
  function drop(entries: Record<string, unknown>, defined: object): void {
    for (const name of Object.keys(entries).filter((name) => Object.hasOwn(defined, name))) {
      delete entries[name];
      kept.push(name);
    }
  }
  for (const kind of tokenKinds) drop(rest.tokens[kind], own.tokens[kind]);
  drop(rest.presets, own.presets);
  const open = links.filter(({ kind, name }) => !Object.hasOwn(own.tokens[kind], name));
  return { connection: { links: open, model: rest }, kept };
}
