import { relative } from 'node:path';
import type { MotionModel } from '../../tokens/index.ts';
import { withSlashes } from '../package-paths.ts';
import { aosNotes, aosSteps } from './aos/clean-up.ts';
import { planAos } from './aos/convert.ts';
import {
  isMovable,
  type Finding,
  type Movable,
  type Requirement,
  type Rewrite,
} from './findings.ts';
import { detectHost, type Step } from './project/host.ts';
import { dependenciesOf, installedVersion, whyUnsupported } from './project/packages.ts';
import { readFiles, rootOf, type Skipped } from './project/read-files.ts';
import { installStep, setUpSteps } from './project/set-up.ts';
import { addToTokenFile, readProjectTokens } from './project/token-files.ts';
import { scanFile } from './scan-file.ts';
import type { Surroundings } from './scan.ts';
import type { Edit } from './source/source-file.ts';
import { clashNotes, ownClassesIn, tokenOfClass } from './styles/class-clashes.ts';
import { variableFindings } from './styles/variables.ts';
import { detectTailwind, themedClassesOf } from './tailwind/detect.ts';
import { tailwindNotes, tailwindSteps } from './tailwind/theme.ts';
import { chooseTokens, type Merge } from './tokens/choose-tokens.ts';

/** All that `adopt` found, and all that `--write` would do. */
export interface Plan {
  root: string;
  findings: Finding[];
  rewrites: Map<Movable, Rewrite>;
  tokenFile: string;
  added: MotionModel;
  merges: Merge[];
  steps: Step[];
  /** Whole sentences, on what will differ and on what stays. */
  notes: string[];
  skipped: Skipped[];
  /** Why the app could not run what `--write` makes of it, if it could not. */
  unsupported?: string;
  /** In the order to write them: the tokens, the set-up, what uses those, and AOS's removal. */
  edits: Edit[];
}

/**
 * Reads the app that a folder belongs to, and plans to move that folder's motion onto the tokens.
 * @param folder a real, absolute path
 * @throws {TokenError} if the app's token files are refused
 */
export async function planAdoption(folder: string, snap: boolean): Promise<Plan> {
  const root = rootOf(folder);
  const prefix = withSlashes(relative(root, folder));
  const isInFolder = (name: string): boolean => !prefix || name.startsWith(`${prefix}/`);
  const { files, skipped } = readFiles(root);
  const host = detectHost(root, files);
  const known = await readProjectTokens(root, host, files);
  const dependencies = dependenciesOf(root);
  const stepsFor = (required: Set<Requirement>): Step[] => setUpSteps(host, files, required);

  const ownClasses = ownClassesIn(files);
  const leastSetUp = stepsFor(new Set());
  const surroundings: Surroundings = {
    tailwind: detectTailwind(files, Object.keys(dependencies), ownClasses),
    keepsFallbacks: leastSetUp.some(({ edits }) => edits.length === 0),
    animatedSubjects: new Set(),
  };
  const scans = files.map((file) => {
    const { scan, error } = scanFile(file, surroundings);
    if (error)
      skipped.push({ file: file.name, line: file.lineAt(error.at), reason: error.message });
    return scan;
  });
  const aosVersion = dependencies.aos && (installedVersion(root, 'aos') ?? dependencies.aos);
  const isVersion3 = /^\D*3|next|beta/.test(aosVersion ?? '') || 'nuxt-aos' in dependencies;
  const aos = planAos(scans, { isVersion3, isInFolder });
  const findings = [
    ...scans.flatMap((scan) => scan.findings),
    ...variableFindings(scans, files),
    ...aos.findings,
  ].filter(({ file }) => isInFolder(file.name));

  const movable = findings.filter(isMovable);
  const taken = [...ownClasses, ...themedClassesOf(surroundings.tailwind)].map(tokenOfClass);
  const { tokenOf, added, merges } = chooseTokens(
    movable.flatMap(({ literals }) => literals),
    { ...known, taken: new Set(taken) },
    snap,
  );
  added.presets = aos.makePresets(tokenOf, known.model.presets);
  const rewrites = new Map(movable.map((finding) => [finding, finding.rewrite(tokenOf)]));

  const required = new Set(movable.flatMap(({ requires = [] }) => requires));
  const tailwind = required.has('tailwind') ? surroundings.tailwind : undefined;
  const setUp =
    movable.length === 0
      ? []
      : [
          ...installStep(root, dependencies),
          ...stepsFor(required),
          ...(tailwind ? tailwindSteps(tailwind, movable, tokenOf) : []),
        ];
  const cleanUp = aosSteps(aos, files);

  const differences = new Set(movable.flatMap((finding) => finding.differences ?? []));
  const notes = [
    ...Array.from(differences, (text) => `The timing is the same, but ${text}.`),
    ...(tailwind ? tailwindNotes(tailwind, known) : []),
    ...(movable.length > 0 && leastSetUp.length > 0 ? new Set(clashNotes(files)) : []),
    ...aosNotes(aos),
  ];
  return {
    root,
    findings,
    rewrites,
    tokenFile: known.adopted.name,
    added,
    merges,
    steps: [...setUp, ...cleanUp],
    notes,
    unsupported: movable.length > 0 ? whyUnsupported(root, dependencies) : undefined,
    skipped: skipped.filter(({ file }) => isInFolder(file)),
    edits: [
      ...addToTokenFile(known.adopted, added),
      ...[...setUp, ...rewrites.values(), ...cleanUp].flatMap(({ edits }) => edits),
    ],
  };
}
