import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Project } from '../../studio/project/protocol.ts';
import { withSlashes } from '../package-paths.ts';
import type { StudioSettings } from './options.ts';
import { basePath } from './paths.ts';
import { openStudioFile } from './studio-file.ts';

function nameOf(root: string): string {
  try {
    return `${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).name ?? basename(root)}`;
  } catch {
    return basename(root);
  }
}

export async function describeProject({
  tokens,
  inCode,
  base,
  hasApp = true,
  onDemand,
}: StudioSettings): Promise<Project> {
  const { projectId, name: filePath, version, others } = await openStudioFile(tokens);
  return {
    id: projectId,
    name: nameOf(tokens.root),
    root: withSlashes(tokens.root),
    others,
    inCode,
    file: version,
    filePath,
    appPath: hasApp ? basePath(base) : undefined,
    canSave: true,
    onDemand,
  };
}
