import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { FileVersion } from '../../studio/project/protocol.ts';
import { emptyModel, readTokens, type MotionModel } from '../../tokens/index.ts';
import { withSlashes } from '../package-paths.ts';
import { loadProjectTokens, type ProjectTokensOptions } from '../token-files/index.ts';

export interface StudioFile {
  projectId: string;
  path: string;
  /** The path from the project's folder. */
  name: string;
  content?: Buffer;
  version: FileVersion;
  /** What the project's other token files define. */
  others: MotionModel;
  /** Reads other content as the build would if it were in this file. */
  read(content: Buffer): Promise<FileVersion>;
}

const hash = (content: Buffer | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

export const contentOf = (path: string): Buffer | undefined =>
  existsSync(path) ? readFileSync(path) : undefined;

export const revisionOf = (content?: Buffer): string => (content ? hash(content) : '');

/** The one file that the Studio writes. Only the project's own folders decide where it is. */
export async function openStudioFile(options: ProjectTokensOptions): Promise<StudioFile> {
  const { studioPath: path, withoutStudio: others } = await loadProjectTokens(options);
  const name = withSlashes(relative(options.root, path));

  async function read(content?: Buffer): Promise<FileVersion> {
    const result = content && (await readTokens([{ name, content }], { unit: options.unit }));
    return { revision: revisionOf(content), model: result?.model ?? emptyModel() };
  }

  const content = contentOf(path);
  const version = await read(content);
  return { projectId: hash(options.root), path, name, content, version, others, read };
}
