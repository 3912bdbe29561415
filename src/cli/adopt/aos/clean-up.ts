import type { Place } from '../findings.ts';
import type { Step } from '../project/host.ts';
import { contains, type Edit } from '../source/source-file.ts';
import type { AosPlan } from './plan.ts';
import { matchesIn, whereIs, type AosProject } from './project.ts';

/** A path or a name that loads AOS or a part of it, and the helpers that its Nuxt module provides. */
const LOADER =
  /(?<=['"`(])(?:[^'"`()\s]*[/~])?(?:nuxt-)?aos(?:[@/.][^'"`()\s]*)?(?=['"`)])|(?<=@(?:import|use) +~?)aos\/\S+|\$refresh(?:Hard)?Aos\b/g;

const isRemoved = (removals: Edit[], { file, at, text }: Place): boolean =>
  removals.some(
    (each) => each.file === file && contains(each, { start: at, end: at + text.length }),
  );

/** The places where a pattern would still match after the removals. */
export const survivorsOf = ({ files }: AosProject, removals: Edit[], pattern: RegExp): Place[] =>
  files.flatMap((file) => matchesIn(file, pattern)).filter((place) => !isRemoved(removals, place));

const listOf = (places: Place[]): string => [...new Set(places.map(whereIs))].join(', ');

/** What takes AOS out, once nothing needs it. */
export function aosSteps({ canGo, removals, emptied, project }: AosPlan): Step[] {
  if (!canGo) return [];
  const loaders = survivorsOf(project, removals, LOADER);
  const last =
    loaders.length > 0
      ? `Nothing moves by AOS any more, but it is still loaded or named at ${listOf(loaders)}. Take it out there before you remove the package.`
      : 'Nothing needs AOS any more, so you can uninstall it.';
  const ownFiles = new Set(
    removals.map(({ file }) => file.name).filter((name) => /\/aos\b[^/]*\.[jt]s$/i.test(name)),
  );
  return [
    ...(removals.length > 0
      ? [{ text: "Take out AOS's imports and calls.", edits: removals }]
      : []),
    ...Array.from(ownFiles, (name) => ({
      text: `Delete ${name}, and whatever lists it, if it was there for AOS alone.`,
      edits: [],
    })),
    ...(emptied.length > 0
      ? [
          {
            text: `Delete what is empty without AOS, if you don't need it: ${listOf(emptied)}.`,
            edits: [],
          },
        ]
      : []),
    { text: last, edits: [] },
  ];
}

export function aosNotes({
  keptBy,
  lacksInit,
  comments,
  hasOpenGroups,
  lostRules,
}: AosPlan): string[] {
  return [
    lacksInit && "Found no call of AOS.init, so the presets have AOS's defaults.",
    hasOpenGroups &&
      'A v-for that became a group staggers only the items that enter together, within ten steps.',
    lostRules.length > 0 &&
      `Rules for AOS's attributes no longer apply to what moves, as at ${listOf(lostRules)}.`,
    keptBy && `AOS's set-up stays, for ${whereIs(keptBy)}: ${keptBy.reason}.`,
    comments.length > 0 && `Comments stay, and these speak of AOS: ${listOf(comments)}.`,
  ].filter((note) => typeof note === 'string');
}
