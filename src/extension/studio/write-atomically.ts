import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** Leaves either the old content or the new, whatever fails. Links and permissions are kept. */
export function writeAtomically(path: string, content: Buffer): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  // A rename would replace even a file that is marked read-only.
  if (exists) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', flush: true });
    if (exists) chmodSync(temporary, statSync(target).mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
