import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Project } from '../../studio/project/protocol.ts';
import type { StudioSettings } from './options.ts';
import { pageFolder, STUDIO_PATH } from './paths.ts';
import { describeProject } from './project.ts';

export async function writeStatic(outDir: string, settings: StudioSettings): Promise<void> {
  const project: Project = {
    ...(await describeProject(settings)),
    appPath: undefined,
    root: undefined,
    canSave: false,
  };
  await cp(pageFolder(), join(outDir, STUDIO_PATH), { recursive: true });
  await writeFile(join(outDir, STUDIO_PATH, 'project.json'), JSON.stringify(project));
}
