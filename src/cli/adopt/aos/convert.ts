import type { PresetEntry } from '../../../tokens/index.ts';
import { left, type Left, type Movable, type Place } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import { UNSAFE, type Guard } from '../project/plan-safely.ts';
import type { Scan } from '../scan.ts';
import type { Edit } from '../source/source-file.ts';
import { survivorsOf } from './clean-up.ts';
import { literalsOf, markGroup, optionsOf, rewrite, type Conversion } from './conversion.ts';
import { needsCatalog } from './effects.ts';
import { variantsOf, type AosElement } from './elements.ts';
import type { AosPlan } from './plan.ts';
import { overridesOf, presetFor } from './presets.ts';
import { AOS_ATTRIBUTE, matchesIn, type AosProject } from './project.ts';
import type { AosScript } from './scripts.ts';
import { playbackOf, readDefaults, sharedWith, styledBy } from './settings.ts';

/** By the name of the counterpart. It is filled once the tokens are chosen. */
type Presets = Map<string, { name: string; preset: PresetEntry }>;

/** The finding for an element, from its conversion for each animation that it may have. */
function findingOf(variants: Conversion[], presets: Presets): Movable {
  const { element, playback, group } = variants[0]!;
  const animations = new Set(variants.map((each) => each.element.settings.animation));
  const wait = playback.delay && !group ? ` after ${playback.delay}ms` : '';
  const hasCatalogEffect = variants.some((each) => needsCatalog(each.playback.counterpart.effect));
  return {
    file: element.file,
    at: element.at,
    text: `AOS ${[...animations].join(' or ')}, ${playback.duration}ms${wait}`,
    status: 'movable',
    literals: variants.flatMap((each) => Object.values(literalsOf(each))),
    requires: hasCatalogEffect ? ['directives', 'catalog'] : ['directives'],
    differences: variants.flatMap((each) => each.playback.differences),
    rewrite(tokenOf) {
      const uses = variants.map((each) => {
        const { name, preset } = presets.get(each.playback.counterpart.name)!;
        return { name, overrides: overridesOf(preset.options, optionsOf(each, tokenOf)) };
      });
      return rewrite(variants[0]!, uses);
    },
  };
}

/** `data-aos` in a component where no element has it, as in `v-bind="{ 'data-aos': name }"`. */
function strayAttributes({ files }: AosProject, known: Place[], scans: Scan[]): Left[] {
  const knownByFile = groupBy(known, ({ file }) => file);
  const scanned = new Set(scans.map(({ file }) => file));
  const isKnown = ({ file, at }: Place): boolean =>
    (knownByFile.get(file) ?? []).some((each) => each.at <= at && at < each.at + each.text.length);
  return files
    .filter((file) => scanned.has(file) && /\.vue$/i.test(file.name))
    .flatMap((file) => matchesIn(file, AOS_ATTRIBUTE))
    .filter((place) => !isKnown(place))
    .map((place) => left(place, 'it is no attribute of its own'));
}

/** Where script reads a property that the removals would no longer set. */
function readResults(project: AosProject, scripts: AosScript[], removals: Edit[]): Left[] {
  const names = new Set(scripts.flatMap(({ results = [] }) => results.map(({ text }) => text)));
  return [...names]
    .map((name) => name.replace(/[^\w$]/g, '').replace('$', '\\$'))
    .flatMap((name) => survivorsOf(project, removals, new RegExp(`(?<=[.{,]\\s*)${name}\\b`, 'g')))
    .map((place) => left(place, 'script reads what AOS.init returned'));
}

/** Decides what becomes of each AOS element in the folder, and whether AOS can then go. */
export function planAos(
  scans: Scan[],
  project: AosProject,
  { isInFolder, guard }: { isInFolder(this: void, name: string): boolean; guard: Guard },
): AosPlan {
  const all = <Key extends keyof Scan['aos']>(key: Key): Scan['aos'][Key] =>
    scans.flatMap<unknown>(({ aos }) => aos[key]) as Scan['aos'][Key];
  const [scripts, elements] = [all('scripts'), all('elements')];
  const selectors = [...all('selectors'), ...project.selectors];
  const inits = [...scripts.flatMap((script) => script.inits), ...project.inits];
  const defaults = readDefaults(inits, project.isVersion3);
  const whyShared = sharedWith(elements);
  const hasProp = project.files.some(({ text }) => /\bdataAos\b/.test(text));

  const conversions: Conversion[] = [];
  // The options of `AOS.init` may spell out AOS's own class names, which needs nothing of it.
  const isOption = ({ file, at }: Place): boolean =>
    inits.some((init) => init.file === file && init.at <= at && at < init.at + init.text.length);
  const stuck: Left[] = all('unreachable').filter((place) => !isOption(place));
  const unlisted: Left[] = scripts.flatMap(({ remains }) => remains);
  const obstacleOf = (element: AosElement): string | undefined =>
    element.obstacle ??
    (guard.isUnsafe(element.file) ? UNSAFE : undefined) ??
    (element.component && hasProp ? 'the component may take it as its prop dataAos' : undefined) ??
    whyShared(element);
  const playbackFor = (element: AosElement): Conversion['playback'] | string =>
    styledBy(selectors, element) ??
    (typeof defaults === 'string' ? defaults : playbackOf(element, defaults, project));
  for (const element of elements.filter(({ settings }) => 'animation' in settings)) {
    const variants = variantsOf(element).map((each) => ({
      element: each,
      playback: playbackFor(each),
    }));
    const obstacle =
      obstacleOf(element) ??
      variants.map(({ playback }) => playback).find((each) => typeof each === 'string');
    if (element.isIgnored) unlisted.push(left(element, 'the line is marked motion-ignore'));
    else if (!isInFolder(element.file.name))
      unlisted.push(left(element, 'it is outside the folder'));
    else if (obstacle) stuck.push(left(element, obstacle));
    else conversions.push(...(variants as Conversion[]));
  }
  for (const siblings of groupBy(conversions, ({ element }) => element.parent).values()) {
    markGroup(siblings);
  }

  const presets: Presets = new Map();
  const byElement = [...groupBy(conversions, ({ element }) => element.attributes).values()];
  const movable = byElement.map((variants) => findingOf(variants, presets));
  const boundDelays = byElement
    .map(([first]) => first!)
    .flatMap(({ element: { loopDelay }, group }) =>
      loopDelay && !group
        ? left(loopDelay.attribute, "it stays a number, as the loop can't be a group")
        : [],
    );

  const removals = [...scripts.flatMap((script) => script.removals), ...all('stylesheetRemovals')];
  const blame = (reason: string, edit?: Edit): Left | undefined =>
    edit && left({ file: edit.file, at: edit.start, text: 'AOS' }, reason);
  const hasMoved =
    conversions.length > 0 || scans.some(({ file }) => /\bv-animate[^>]*'reveal-/.test(file.text));
  const keptBy =
    stuck[0] ??
    unlisted[0] ??
    project.needs[0] ??
    strayAttributes(project, elements, scans)[0] ??
    readResults(project, scripts, removals)[0] ??
    blame(
      UNSAFE,
      removals.find(({ file }) => guard.isUnsafe(file)),
    ) ??
    blame(
      'no element here has data-aos, so its markup may come from elsewhere',
      hasMoved ? undefined : removals[0],
    );
  const isUsed = conversions.length > 0 || removals.length > 0;
  const canGo = isUsed && !keptBy;
  return {
    findings: [...movable, ...boundDelays, ...stuck.filter(({ file, at }) => !file.isIgnored(at))],
    project,
    canGo,
    keptBy: isUsed ? keptBy : undefined,
    removals: canGo ? removals : [],
    comments: canGo ? scripts.flatMap(({ comments = [] }) => comments) : [],
    emptied: canGo ? scripts.flatMap(({ emptied = [] }) => emptied) : [],
    lostRules: conversions.length > 0 ? project.tunings : [],
    hasOpenGroups: conversions.some(({ element, group }) => element.loopDelay && group),
    lacksInit: conversions.length > 0 && inits.length === 0,
    makePresets(tokenOf, existing) {
      const added: Record<string, PresetEntry> = {};
      for (const [key, same] of groupBy(conversions, ({ playback }) => playback.counterpart.name)) {
        const options = same.map((conversion) => optionsOf(conversion, tokenOf));
        const chosen = presetFor(same[0]!.playback.counterpart, options, existing);
        presets.set(key, chosen);
        if (chosen.isNew) added[chosen.name] = chosen.preset;
      }
      return added;
    },
  };
}
