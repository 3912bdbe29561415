import { left, onTokens, replaceable, type Finding, type Place } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import type { Scan, TimingDeclaration, VariableDefinition } from '../scan.ts';
import type { SourceFile } from '../source/source-file.ts';
import { withFallback, type Literal } from '../tokens/literal.ts';
import { namedPurpose } from '../tokens/purpose.ts';
import { A_TIME } from './layers.ts';
import { Mentions } from './mentions.ts';
import { SassVariables, type ExpandedPart } from './sass-variables.ts';
import { isLoop, obstacleIn, readLayer, type Reading } from './timing-value.ts';

type Read = Reading<ExpandedPart> & { timing: TimingDeclaration; obstacle?: string };

const NAMES_MOTION = /transition|anim|duration/i;

const keyOf = ({ file, at }: Place): string => `${at} ${file.name}`;

const movable = (place: Place, literal: Literal): Finding =>
  replaceable(place, literal, (token) => withFallback(literal, token, place.text));

/** Reads each value, and the definitions of the custom properties that the values name. */
function readAll(
  timings: TimingDeclaration[],
  definitions: Map<string, VariableDefinition[]>,
  sass: SassVariables,
): Read[] {
  const reads: Read[] = [];
  const followed = new Set<string>();
  // Definitions join the list as it is gone through.
  for (const timing of timings) {
    const layers = sass.expand(timing.value, timing.parameters);
    const obstacle = obstacleIn(timing, layers);
    for (const layer of layers.filter((each) => !isLoop(each))) {
      if (!obstacle && !timing.customProperty) for (const part of layer) sass.addPlainUse(part);
      for (const reading of readLayer(layer, timing.property, layers.length === 1)) {
        reads.push({ ...reading, timing, obstacle });
        if (reading.is !== 'custom-property' || followed.has(reading.name)) continue;
        followed.add(reading.name);
        const purpose = namedPurpose(reading.name) ?? timing.purpose;
        for (const { name, value, parameters } of definitions.get(reading.name) ?? []) {
          // A plain number, such as an index, is no timing.
          if (!/[a-z]/i.test(value.text)) continue;
          const { property } = timing;
          timings.push({ value, property, purpose, parameters, customProperty: name });
        }
      }
    }
  }
  return reads;
}

/**
 * Finds the times and curves in the app's CSS, through its variables too. A variable's definition
 * moves only if every use is known: Sass can't do sums with a `var()`, and script may parse a value.
 * @param standsAlone whether all that could load the app's stylesheets is among `files`
 */
export function timingFindings(
  scans: Scan[],
  files: SourceFile[],
  standsAlone: boolean,
): Finding[] {
  const allDefinitions = scans.flatMap((scan) => scan.definitions);
  const definitions = groupBy(allDefinitions, ({ name }) => name);
  const mentions = new Mentions(files);
  const sass = new SassVariables(allDefinitions, files, mentions, standsAlone);
  const timings = scans.flatMap((scan) => scan.timings);
  const reads = readAll(timings, definitions, sass);
  const uses = groupBy(
    reads.filter((read) => read.is === 'custom-property'),
    ({ name }) => name,
  );

  function isUsedElsewhere(name: string, seen = new Set<string>()): boolean {
    if (seen.has(name)) return false;
    seen.add(name);
    const itsUses = uses.get(name)!;
    const places = new Set(itsUses.map(({ part }) => keyOf(part)));
    return (
      mentions.count(name) > places.size + definitions.get(name)!.length ||
      itsUses.some(
        ({ timing }) => timing.customProperty && isUsedElsewhere(timing.customProperty, seen),
      )
    );
  }

  function findingOf(read: Read): Finding | undefined {
    const { part, timing, obstacle } = read;
    if (read.is === 'on-tokens') return onTokens(part);
    const isInVariable = part.via.length > 0 || timing.customProperty;
    if (isInVariable && part.file.isIgnored(part.at)) return undefined;
    if (read.is === 'left')
      return left(part, part.holdsArithmetic ? 'Sass arithmetic defines it' : read.reason);
    if (read.is === 'custom-property') {
      if (definitions.has(read.name) || read.mayBeOther) return undefined;
      return left(part, "something other than the app's stylesheets defines this variable");
    }

    const [outer, inner] = [part.via[0], part.via.at(-1)];
    const atUse = outer?.isWhole ? outer.use : part;
    if (obstacle) return left(outer?.use ?? part, obstacle);
    if (timing.customProperty && isUsedElsewhere(timing.customProperty)) {
      const reason = 'is also used in a loop, in script or for something else';
      return left(atUse, `${timing.customProperty} ${reason}`);
    }
    const purpose = (inner && namedPurpose(inner.definition.name)) ?? timing.purpose;
    const literal = { ...read.literal, purpose };
    if (!outer || sass.hasOnlyPlainUses(inner!.definition)) return movable(part, literal);
    if (outer.isWhole) return movable(outer.use, literal);
    return left(part, `${outer.definition.name} may have uses that need the plain value`);
  }

  // A definition is reached once for each use.
  const found = new Map<string, Finding>();
  for (const finding of reads.flatMap((read) => findingOf(read) ?? [])) {
    const same = found.get(keyOf(finding));
    if (!same) found.set(keyOf(finding), finding);
    else if (same.status === 'movable' && finding.status === 'movable')
      same.literals.push(...finding.literals);
  }

  const reached = new Set(
    reads.flatMap(({ part }) => part.via.map(({ definition }) => definition.name)),
  );
  const forOthers = allDefinitions.filter(
    ({ name, value }) =>
      NAMES_MOTION.test(name) &&
      A_TIME.test(value.text) &&
      !/--motion-|\$motion-|infinite/.test(name + value.text) &&
      !reached.has(name) &&
      !uses.has(name) &&
      mentions.count(name) === mentions.assignments(name) &&
      !value.file.isIgnored(value.at),
  );
  return [
    ...found.values(),
    ...forOthers.map(({ name, value }) =>
      left(value, `the app doesn't use ${name} itself, so a library may`),
    ),
  ];
}
