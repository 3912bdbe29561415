import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Where a write to this path lands, also through a link whose file doesn't exist yet. */
function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = resolve(realpathSync(dirname(path)), readlinkSync(path));
  // Such as a disk that isn't mounted, or a checkout that isn't there.
  if (!existsSync(dirname(target)))
    throw new Error(`it links to ${target}, whose folder is missing`);
  return followLinks(target);
}

/** A new file is its writer's. Root, as in a container, would take the user's file from them. */
function giveTo({ uid, gid }: Stats, path: string): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
}

/** Leaves either the old content or the new, whatever fails. Links, owner and permissions are kept. */
export function writeAtomically(path: string, content: Buffer): void {
  const target = followLinks(path);
  const exists = existsSync(target);
  // A rename would replace even a file that is marked read-only.
  if (exists) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', flush: true });
    if (exists || process.getuid?.() === 0) {
      giveTo(statSync(exists ? target : dirname(target)), temporary);
    }
    if (exists) chmodSync(temporary, statSync(target).mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
