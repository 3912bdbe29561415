import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from './findings.ts';
import { readJson } from './project/packages.ts';
import type { ProjectFiles, Skipped } from './project/read-files.ts';
import { scanFile } from './scan-file.ts';
import type { Scan } from './scan.ts';
import { ownClassesIn } from './styles/class-clashes.ts';
import { timingFindings } from './styles/timings.ts';
import { classFindings } from './tailwind/classes.ts';
import { detectTailwind, type Tailwind } from './tailwind/detect.ts';
import { otherEngineAmong, otherEngineFindings } from './tailwind/unocss.ts';

export interface Motion {
  scans: Scan[];
  /** All but those of AOS. */
  findings: Finding[];
  tailwind?: Tailwind;
  /** What the project skips, and the files that don't parse. */
  skipped: Skipped[];
}

/** Whether no other package can load the app's stylesheets, as one in its repository could. */
function standsAlone(root: string, skipped: Skipped[]): boolean {
  const manifest = readJson(root, 'package.json');
  const isPublished = ['exports', 'files', 'sass', 'style'].some((key) => key in manifest);
  const isAllRead = skipped.every(({ isForeign }) => isForeign);
  return existsSync(join(root, '.git')) && !isPublished && isAllRead;
}

/** Reads each of the app's files, and then what spans them: variables and utility classes. */
export function findMotion(root: string, project: ProjectFiles, packages: string[]): Motion {
  const { files, vendored } = project;
  const styled = [...files, ...vendored];
  const skipped = [...project.skipped];
  const tailwind = detectTailwind(root, files, packages, ownClassesIn(styled));
  const scans = files.map((file) => {
    const { scan, error } = scanFile(file, { tailwind });
    if (error)
      skipped.push({ file: file.name, line: file.lineAt(error.at), reason: error.message });
    return scan;
  });

  const lists = scans.flatMap(({ classLists }) => classLists);
  const otherEngine = tailwind ? undefined : otherEngineAmong(packages);
  const findings = [
    ...scans.flatMap((scan) => scan.findings),
    ...timingFindings(scans, styled, standsAlone(root, skipped)),
    ...(tailwind ? classFindings(lists, tailwind) : []),
    ...(otherEngine ? otherEngineFindings(files, otherEngine) : []),
  ];
  return { scans, findings, tailwind, skipped };
}
