import { relative } from 'node:path';
import type { MotionModel } from '../../tokens/index.ts';
import { withSlashes } from '../../extension/package-paths.ts';
import { aosNotes, aosSteps } from './aos/clean-up.ts';
import { planAos } from './aos/convert.ts';
import { readAosProject } from './aos/project.ts';
import { findMotion } from './find-motion.ts';
import {
  isMovable,
  type Finding,
  type Movable,
  type Requirement,
  type Rewrite,
} from './findings.ts';
import { movingLibraries } from './libraries.ts';
import { detectHost, type Step } from './project/host.ts';
import { dependenciesOf, whyUnsupported, workspaceNote } from './project/packages.ts';
import { planSafely } from './project/plan-safely.ts';
import { readFiles, rootOf, type Skipped } from './project/read-files.ts';
import { formatStep, installStep, setUpSteps } from './project/set-up.ts';
import { addToTokenFile, readProjectTokens } from './project/token-files.ts';
import type { Edit } from './source/source-file.ts';
import { clashAmong } from './styles/class-clashes.ts';
import { tailwindSteps, withoutUnsafeTheme } from './tailwind/theme.ts';
import { timerNotes } from './timers.ts';
import { chooseTokens, type Merge } from './tokens/choose-tokens.ts';
import { ownNamesOf } from './tokens/own-names.ts';

const SNAP_AFTER_WRITE =
  "--snap doesn't merge the tokens of an earlier run. For a short scale, undo that run, and run --snap --write in its place.";

/** All that `adopt` found, and all that `--write` would do. */
export interface Plan {
  root: string;
  findings: Finding[];
  rewrites: Map<Movable, Rewrite>;
  tokenFile: string;
  added: MotionModel;
  merges: Merge[];
  /** How many different values the movable findings have. */
  distinct: number;
  steps: Step[];
  /** Whole sentences, on what will differ and on what stays. */
  notes: string[];
  skipped: Skipped[];
  /** The dependencies that bring motion of their own, which is not read. */
  libraries: string[];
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
  const project = readFiles(root);
  const { files } = project;
  const host = detectHost(root, files);
  const known = await readProjectTokens(root, host, files);
  const ownNames = ownNamesOf(known, files);
  const dependencies = dependenciesOf(root);
  const packages = Object.keys(dependencies);
  const { scans, tailwind, skipped, ...motion } = findMotion(root, project, packages);
  const aosProject = readAosProject(root, files, project.unread, dependencies);

  const stepsFor = (required: Set<Requirement>): Step[] => setUpSteps(host, files, required);
  const isSetUp = stepsFor(new Set()).length === 0;
  const obstacle =
    whyUnsupported(root, dependencies) ??
    (isSetUp ? undefined : clashAmong([...files, ...project.vendored]));
  const libraries = movingLibraries(packages, [
    ...(host.options.quasar ? ['quasar'] : []),
    ...(tailwind?.hasOurEntry ? ['tw-animate-css'] : []),
  ]);

  return planSafely((guard): Plan => {
    const aos = planAos(scans, aosProject, { isInFolder, guard });
    const findings = [...withoutUnsafeTheme(motion.findings, tailwind, guard), ...aos.findings]
      .filter(({ file }) => isInFolder(file.name))
      .map(guard.finding);

    const movable = findings.filter(isMovable);
    const { tokenOf, added, merges, distinct } = chooseTokens(
      movable.flatMap(({ literals }) => literals),
      { ...known, ...ownNames },
      snap,
    );
    added.presets = aos.makePresets(tokenOf, known.model.presets);
    const rewrites = new Map(movable.map((finding) => [finding, finding.rewrite(tokenOf)]));

    const required = new Set(movable.flatMap(({ requires = [] }) => requires));
    const setUp =
      movable.length === 0
        ? []
        : [
            ...installStep(root, dependencies),
            ...stepsFor(required),
            ...(tailwind ? tailwindSteps(tailwind, movable, tokenOf) : []),
          ].map(guard.step);
    const cleanUp = aosSteps(aos);

    const differences = new Set(movable.flatMap((finding) => finding.differences ?? []));
    return {
      root,
      findings,
      rewrites,
      tokenFile: known.adopted.name,
      added,
      merges,
      distinct,
      steps: [...setUp, ...cleanUp, ...(movable.length > 0 ? formatStep(dependencies) : [])],
      notes: [
        ...Array.from(differences, (text) => `The timing is the same, but ${text}.`),
        ...timerNotes(scans, movable),
        ...aosNotes(aos),
        ...(snap && ownNames.adopted.size > 0 ? [SNAP_AFTER_WRITE] : []),
      ],
      unsupported: workspaceNote(host, project.apps) ?? (movable.length > 0 ? obstacle : undefined),
      skipped: skipped.filter(({ file }) => isInFolder(file)),
      libraries,
      edits: [
        ...addToTokenFile(known.adopted, added),
        ...[...setUp, ...rewrites.values(), ...cleanUp].flatMap(({ edits }) => edits),
      ],
    };
  });
}
