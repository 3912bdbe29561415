import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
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
import { movingLibraries } from './libraries.ts';
import { detectHost, type Step } from './project/host.ts';
import { dependenciesOf, installedVersion, readJson, whyUnsupported } from './project/packages.ts';
import { readFiles, rootOf, type Skipped } from './project/read-files.ts';
import { installStep, setUpSteps } from './project/set-up.ts';
import { addToTokenFile, readProjectTokens } from './project/token-files.ts';
import { scanFile } from './scan-file.ts';
import type { Edit } from './source/source-file.ts';
import { clashAmong, ownClassesIn } from './styles/class-clashes.ts';
import { timingFindings } from './styles/timings.ts';
import { classFindings } from './tailwind/classes.ts';
import { detectTailwind } from './tailwind/detect.ts';
import { tailwindSteps } from './tailwind/theme.ts';
import { otherEngineAmong, otherEngineFindings } from './tailwind/unocss.ts';
import { timerNotes } from './timers.ts';
import { chooseTokens, type Merge } from './tokens/choose-tokens.ts';
import { ownNamesOf } from './tokens/own-names.ts';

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

/** Whether no other package can load the app's stylesheets, as one in its repository could. */
function standsAlone(root: string, skipped: Skipped[]): boolean {
  const manifest = readJson(root, 'package.json');
  const isPublished = ['exports', 'files', 'sass', 'style'].some((key) => key in manifest);
  return existsSync(join(root, '.git')) && !isPublished && skipped.length === 0;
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

  const packages = Object.keys(dependencies);
  const tailwind = detectTailwind(root, files, packages, ownClassesIn(files));
  const otherEngine = otherEngineAmong(packages);
  const scans = files.map((file) => {
    const { scan, error } = scanFile(file, { tailwind });
    if (error)
      skipped.push({ file: file.name, line: file.lineAt(error.at), reason: error.message });
    return scan;
  });
  const aosVersion = dependencies.aos && (installedVersion(root, 'aos') ?? dependencies.aos);
  const isVersion3 = /^\D*3|next|beta/.test(aosVersion ?? '') || 'nuxt-aos' in dependencies;
  const aos = planAos(scans, { isVersion3, isInFolder });
  const findings = [
    ...scans.flatMap((scan) => scan.findings),
    ...timingFindings(scans, files, standsAlone(root, skipped)),
    ...(tailwind
      ? classFindings(
          scans.flatMap(({ classLists }) => classLists),
          tailwind,
        )
      : []),
    ...(otherEngine && !tailwind ? otherEngineFindings(files, otherEngine) : []),
    ...aos.findings,
  ].filter(({ file }) => isInFolder(file.name));

  const movable = findings.filter(isMovable);
  const { tokenOf, added, merges, distinct } = chooseTokens(
    movable.flatMap(({ literals }) => literals),
    { ...known, ...ownNamesOf(known, files) },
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
        ];
  const cleanUp = aosSteps(aos, files);

  const differences = new Set(movable.flatMap((finding) => finding.differences ?? []));
  const notes = [
    ...Array.from(differences, (text) => `The timing is the same, but ${text}.`),
    ...timerNotes(scans, movable),
    ...aosNotes(aos),
  ];
  const clash = stepsFor(new Set()).length > 0 ? clashAmong(files) : undefined;
  const following = [
    ...(host.options.quasar ? ['quasar'] : []),
    ...(tailwind?.hasOurEntry ? ['tw-animate-css'] : []),
  ];
  return {
    root,
    findings,
    rewrites,
    tokenFile: known.adopted.name,
    added,
    merges,
    distinct,
    steps: [...setUp, ...cleanUp],
    notes,
    unsupported: movable.length > 0 ? (whyUnsupported(root, dependencies) ?? clash) : undefined,
    skipped: skipped.filter(({ file }) => isInFolder(file)),
    libraries: movingLibraries(packages, following),
    edits: [
      ...addToTokenFile(known.adopted, added),
      ...[...setUp, ...rewrites.values(), ...cleanUp].flatMap(({ edits }) => edits),
    ],
  };
}
