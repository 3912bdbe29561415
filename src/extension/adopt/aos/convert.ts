import type { PresetEntry, PresetValues } from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import { left, type Finding, type Left, type Movable, type Rewrite } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import type { Scan } from '../scan.ts';
import type { Edit } from '../source/source-file.ts';
import type { Literal, TokenOf } from '../tokens/literal.ts';
import { reveal } from '../tokens/purpose.ts';
import { needsCatalog } from './effects.ts';
import type { AosElement } from './elements.ts';
import { overridesOf, presetFor } from './presets.ts';
import { playbackOf, readDefaults, styledBy, type Playback } from './settings.ts';

/** A group shortens its steps beyond this many. */
const MOST_STEPS = 10;

interface Conversion {
  element: AosElement;
  playback: Playback;
  /** In a group: the step, the first member's delay, and whether this is that member. */
  group?: { step: number; delay: number; isFirst: boolean };
}

export interface AosPlan {
  findings: Finding[];
  /** Why AOS's set-up has to stay, if it has. */
  keptBy?: Left;
  removals: Edit[];
  /** Whether elements move by AOS's own defaults, as no call of `AOS.init` was found. */
  lacksInit: boolean;
  /** The new presets. Call it once the tokens are chosen, and before any finding's `rewrite`. */
  makePresets(tokenOf: TokenOf, existing: Record<string, PresetEntry>): Record<string, PresetEntry>;
}

/** Marks siblings as a group if they are all of their parent's children, and only the delay rises. */
function markGroup(siblings: Conversion[]): void {
  const [first, second] = siblings;
  const { canGroup, childCount } = first!.element.parent;
  if (!second || !canGroup || siblings.length !== childCount || childCount > MOST_STEPS + 1) return;
  const { delay } = first!.playback;
  const step = second.playback.delay - delay;
  const isInStep = ({ element, playback }: Conversion, index: number): boolean =>
    !element.isRepeated &&
    isSameJson(playback, { ...first!.playback, delay: delay + index * step });
  if (step <= 0 || !siblings.every(isInStep)) return;
  for (const each of siblings) each.group = { step, delay, isFirst: each === first };
}

function literalsOf({ playback, group }: Conversion): Partial<Record<keyof PresetValues, Literal>> {
  const { duration, easing, counterpart } = playback;
  const { delay } = group ?? playback;
  const purpose = reveal;
  return {
    duration: { kind: 'duration', value: duration, purpose },
    easing: { kind: 'easing', value: easing, purpose },
    ...(counterpart.distance && {
      distance: { kind: 'distance', value: { value: counterpart.distance, unit: 'px' }, purpose },
    }),
    ...(delay && { delay: { kind: 'duration', value: delay, purpose, isDelay: true } }),
    ...(group && { stagger: { kind: 'stagger', value: group.step, purpose } }),
  };
}

function optionsOf(conversion: Conversion, tokenOf: TokenOf): PresetValues {
  const { counterpart, trigger } = conversion.playback;
  const tokens = Object.entries(literalsOf(conversion)).map(([key, literal]) => [
    key,
    tokenOf(literal),
  ]);
  return {
    effect: counterpart.effect,
    ...Object.fromEntries(tokens),
    ...(counterpart.distance === 0 && { distance: 0 }),
    ...trigger,
  };
}

function toExpression(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object') return String(value);
  const entries = Object.entries(value!).map(([key, each]) => `${key}: ${toExpression(each)}`);
  return `{ ${entries.join(', ')} }`;
}

function rewrite({ element, group }: Conversion, preset: string, overrides: PresetValues): Rewrite {
  const { file, attributes, parent } = element;
  const value = toExpression(Object.keys(overrides).length > 0 ? { preset, ...overrides } : preset);
  const becomes = `v-animate${group ? '-group' : ''}="${value}"`;
  const edits = attributes.map((span, index) =>
    index === 0 && !group ? file.replace(span, becomes) : file.removeWithGap(span),
  );
  if (group?.isFirst) {
    const last = parent.lastAttribute;
    const gap = last ? file.gapBefore(last.start) : ' ';
    edits.push(file.insert(last?.end ?? parent.nameEnd, gap + becomes));
  }
  return { becomes, edits };
}

/** Decides what becomes of each AOS element in the folder, and whether AOS can then go. */
export function planAos(
  scans: Scan[],
  { isVersion3, isInFolder }: { isVersion3: boolean; isInFolder(name: string): boolean },
): AosPlan {
  const all = <Key extends keyof Scan['aos']>(key: Key): Scan['aos'][Key] =>
    scans.flatMap<unknown>(({ aos }) => aos[key]) as Scan['aos'][Key];
  const [scripts, selectors] = [all('scripts'), all('selectors')];
  const defaults = readDefaults(
    scripts.flatMap(({ inits }) => inits),
    isVersion3,
  );

  const conversions: Conversion[] = [];
  const stuck: Left[] = all('unreachable');
  const unlisted: Left[] = scripts.flatMap(({ remains }) => remains);
  for (const element of all('elements')) {
    const playback =
      element.obstacle ??
      styledBy(selectors, element) ??
      (typeof defaults === 'string' ? defaults : playbackOf(element, defaults, isVersion3));
    if (element.isIgnored) unlisted.push(left(element, 'the line is marked motion-ignore'));
    else if (!isInFolder(element.file.name))
      unlisted.push(left(element, 'it is outside the folder'));
    else if (typeof playback === 'string') stuck.push(left(element, playback));
    else conversions.push({ element, playback });
  }
  for (const siblings of groupBy(conversions, ({ element }) => element.parent).values()) {
    markGroup(siblings);
  }

  const presets = new Map<string, { name: string; preset: PresetEntry }>();
  const movable = conversions.map((conversion): Movable => {
    const { file, at, settings } = conversion.element;
    const { counterpart, differences, duration, delay } = conversion.playback;
    return {
      file,
      at,
      text: `AOS ${settings.animation}, ${duration}ms${delay && !conversion.group ? ` after ${delay}ms` : ''}`,
      status: 'movable',
      literals: Object.values(literalsOf(conversion)),
      requires: needsCatalog(counterpart.effect) ? ['directives', 'catalog'] : ['directives'],
      differences,
      rewrite(tokenOf) {
        const { name, preset } = presets.get(counterpart.name)!;
        return rewrite(
          conversion,
          name,
          overridesOf(preset.options, optionsOf(conversion, tokenOf)),
        );
      },
    };
  });

  const keptBy = stuck[0] ?? unlisted[0];
  const removals = [...scripts.flatMap((script) => script.removals), ...all('stylesheetRemovals')];
  return {
    findings: [...movable, ...stuck.filter(({ file, at }) => !file.isIgnored(at))],
    keptBy: conversions.length > 0 || removals.length > 0 ? keptBy : undefined,
    removals: keptBy ? [] : removals,
    lacksInit: conversions.length > 0 && scripts.every(({ inits }) => inits.length === 0),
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
