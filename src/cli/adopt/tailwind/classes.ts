// Tailwind orders its rules by name, and the later one wins. So a class such as `duration-300` keeps
// its name, and the theme gives it the token. A class is rewritten only if it has no rival.

import { parseTime } from '../../../utils/css-time.ts';
import {
  left,
  onTokens,
  replaceable,
  type Finding,
  type Movable,
  type Place,
} from '../findings.ts';
import { groupBy } from '../group-by.ts';
import { isBuiltInClass } from '../styles/class-clashes.ts';
import { A_TIME } from '../styles/layers.ts';
import { isMotion, readCurve, withFallback, type Literal } from '../tokens/literal.ts';
import { namedPurpose, purposeOf, wayOf, type Purpose } from '../tokens/purpose.ts';
import type { ClassList } from './class-clues.ts';
import type { Utility } from './config.ts';
import type { Tailwind } from './detect.ts';

/** A key that the theme needs, such as `duration-300` or `ease-DEFAULT`. */
export interface ThemeKey {
  nameOf(token: string): string;
  literal: Literal;
  /** The value that the class has today. */
  old: string;
}

export interface ThemedClass extends Movable {
  keys: ThemeKey[];
}

/** The place is that of `duration-300` in `md:tw-duration-300!`. */
interface TimingClass extends Place {
  variants: string;
  utility: Utility;
  value: string;
  list: ClassList;
}

const INTERACTION = /(^|[:-])(hover|focus(-visible|-within)?|active)(\/[\w-]+)?:/;
const LOOP = /^(animate-(spin|ping|pulse|bounce)|repeat-infinite)$/;
const TRANSITION = /^transition(?:-(?!none|discrete|normal)\[?(.+?)\]?)?$/;
const TIMING = /^(duration|delay|ease)-([\w.-]+|\[.+\]|\(.+\))$/;
/** Tailwind 3 has no other numbers, so `duration-400` does nothing there. */
const VERSION_3_TIMES = ['75', '100', '150', '200', '300', '500', '700', '1000'];

const BUILT_IN = new Map([
  ['duration-DEFAULT', '150ms'],
  ['ease-DEFAULT', 'cubic-bezier(0.4, 0, 0.2, 1)'],
  ['ease-in', 'cubic-bezier(0.4, 0, 1, 1)'],
  ['ease-out', 'cubic-bezier(0, 0, 0.2, 1)'],
  ['ease-in-out', 'cubic-bezier(0.4, 0, 0.2, 1)'],
]);

/** Our entry for Tailwind 4 takes the same token. */
const DEFAULT_TIMING: Purpose = {
  name: 'transition',
  description: "Tailwind's transitions take unless a class says otherwise",
  defaults: ['simple-fade-in'],
};

/** A class without its variants, its prefix and any `!`. One that lacks the prefix is not Tailwind's. */
function utilityOf(place: Place, { prefix, version }: Tailwind): Place & { variants: string } {
  const variants = /^(?:(?:\[[^\]]*\]|[^[:])*:)*!?/.exec(place.text)![0];
  const rest = place.text.slice(variants.length).replace(/!$/, '');
  const skipped = version === 3 && !rest.startsWith('[') ? prefix : '';
  const isTailwinds = version === 3 ? rest.startsWith(skipped) : variants.startsWith(prefix);
  const at = place.at + variants.length + skipped.length;
  return { file: place.file, at, text: isTailwinds ? rest.slice(skipped.length) : '', variants };
}

/** What Tailwind itself gives a class, if it has that class. */
function builtInValueOf(name: string, { version, cleared }: Tailwind): string | undefined {
  const [utility, value] = name.split(/-(.*)/) as [Utility, string];
  const isNumber = utility !== 'ease' && /^\d+$/.test(value);
  if (isNumber && version === 4) return `${value}ms`;
  if (cleared.has(utility)) return undefined;
  return isNumber && VERSION_3_TIMES.includes(value) ? `${value}ms` : BUILT_IN.get(name);
}

function literalOf(name: string, text: string, purpose: Purpose): Literal | undefined {
  const isCurve = name.startsWith('ease-');
  const value = isCurve ? readCurve(text) : parseTime(text);
  if (value === undefined || (typeof value === 'number' && (!isMotion(value) || value < 0)))
    return undefined;
  return { kind: isCurve ? 'easing' : 'duration', value, purpose, isDelay: /^delay/.test(name) };
}

/** Finds the timing in the classes that an app's files hold. */
export function classFindings(lists: ClassList[], tailwind: Tailwind): Finding[] {
  const parsed = lists.map((list) => {
    const utilities = list.classes.map((place) => utilityOf(place, tailwind));
    const timed = utilities.flatMap((each): TimingClass[] => {
      const [, utility, value] = TIMING.exec(each.text) ?? [];
      return value ? [{ ...each, utility: utility as Utility, value, list }] : [];
    });
    return { list, utilities, timed };
  });
  const allTimed = parsed.flatMap(({ timed }) => timed);
  const isIgnored = ({ file, at, list }: TimingClass): boolean =>
    !!list.isIgnored || file.isIgnored(at);
  const ignored = new Set(allTimed.filter(isIgnored).map(({ text }) => text));
  const slotOf = ({ variants, utility }: TimingClass): string => variants + utility;
  const travelling = groupBy(
    allTimed.filter(({ list }) => list.meetsOthers),
    slotOf,
  );

  /** A class that wins or loses against this one by its name, which is about to change. */
  function rivalOf(one: TimingClass, siblings: TimingClass[]): TimingClass | undefined {
    const isRival = (other: TimingClass): boolean =>
      other.text !== one.text &&
      slotOf(other) === slotOf(one) &&
      (other.value.startsWith('[') || !one.value.startsWith('[')) &&
      !(one.list.way && other.list.way && one.list.way !== other.list.way);
    const others = one.list.meetsOthers ? travelling.get(slotOf(one)) : undefined;
    return (
      siblings.find(isRival) ?? (one.value.startsWith('[') ? others?.find(isRival) : undefined)
    );
  }

  /** A class whose value is Tailwind's own, and which stays as it is written. */
  function throughTheme(
    place: Place,
    name: string,
    purpose: Purpose,
    list: ClassList,
  ): Finding | ThemedClass | undefined {
    const own = tailwind.theme.get(name);
    // A value of the app's own is found, and counted, in the theme.
    if (own !== undefined && !own.includes('--motion-')) return undefined;
    const old = builtInValueOf(name, tailwind);
    const literal = old ? literalOf(name, old, purpose) : undefined;
    if (list.themeObstacle) return literal && left(place, list.themeObstacle);
    if (own || (tailwind.hasOurEntry && BUILT_IN.has(name))) return onTokens(place);
    if (!literal) return undefined;
    if (tailwind.ownClasses.has(name))
      return left(place, `the app defines or selects .${name} itself`);
    if (ignored.has(name)) return left(place, 'a line marked motion-ignore has the same class');
    if (tailwind.themeObstacle) return left(place, tailwind.themeObstacle);
    return {
      file: place.file,
      at: place.at,
      text: place.text,
      status: 'movable',
      literals: [literal],
      keys: [{ nameOf: () => name, literal, old: old! }],
      rewrite: (tokenOf) => ({
        becomes: `${withFallback(literal, tokenOf(literal), old!)}, in the theme`,
        edits: [],
      }),
    };
  }

  function rewritten(
    one: TimingClass,
    siblings: TimingClass[],
    literal: Literal,
    spell: (token: string) => string,
  ): Finding {
    if (one.list.source === 'text') return left(one, 'it is in a text that may be put to any use');
    const rival = rivalOf(one, siblings);
    if (rival) return left(one, `a new name might change whether it wins over ${rival.text}`);
    return replaceable(one, literal, spell);
  }

  function arbitrary(
    one: TimingClass,
    siblings: TimingClass[],
    purpose: Purpose,
  ): Finding | undefined {
    const written = one.value.slice(1, -1);
    const literal = literalOf(one.text, written.replaceAll('_', ' '), purpose);
    if (!literal) {
      const isStill = /^(steps|linear$|0+m?s$)/.test(written);
      const isVariable = /^(var\()?--/.test(written);
      const reason = isVariable ? 'it takes its value from a variable' : 'no token can hold it';
      return isStill ? undefined : left(one, reason);
    }
    if (tailwind.arbitraryObstacle) return left(one, tailwind.arbitraryObstacle);
    return rewritten(
      one,
      siblings,
      literal,
      (token) => `${one.utility}-[${withFallback(literal, token, written).replace(' ', '')}]`,
    );
  }

  /** Our stylesheet has a class `.duration-fast` too, which would win over the theme's. */
  function renamed(one: TimingClass, siblings: TimingClass[], own: string): Finding {
    const old = /^var\(--motion-[\w-]+, (.*)\)$/.exec(own)?.[1] ?? own;
    const literal = literalOf(one.text, old, namedPurpose(one.value)!);
    if (!literal || tailwind.themeObstacle)
      return left(one, `our own class .${one.text} will win over the theme's`);
    const nameOf = (token: string): string => `${one.utility}-motion-${token}`;
    const finding = rewritten(one, siblings, literal, nameOf);
    return Object.assign(finding, { keys: [{ nameOf, literal, old }] });
  }

  function timingFinding(
    one: TimingClass,
    siblings: TimingClass[],
    purpose: Purpose,
  ): Finding | undefined {
    const { text, value, variants, list } = one;
    if (value.includes('--motion-')) return onTokens(one);
    if (/^[[(]/.test(value)) return arbitrary(one, siblings, purpose);
    const own = tailwind.theme.get(text);
    const isPlain = !variants && !tailwind.prefix && list.source !== 'apply';
    if (own && isPlain && !tailwind.hasOurEntry && isBuiltInClass(text))
      return renamed(one, siblings, own);
    const isToken = !own && /^(?!linear|initial|in|out|\d+$)/.test(value);
    if (isToken && tailwind.hasOurEntry && !tailwind.ownClasses.has(text))
      return list.source === 'text' ? undefined : onTokens(one);
    return throughTheme(one, text, purpose, list);
  }

  return parsed.flatMap(({ list, utilities, timed }) => {
    const transitions = utilities.filter(({ text }) => TRANSITION.test(text));
    const isLoop = transitions.length === 0 && utilities.some(({ text }) => LOOP.test(text));
    if (isLoop || list.isIgnored) return [];
    // In any text, `ease-out` is more likely CSS than a class.
    const isClass = ({ utility, value }: TimingClass): boolean =>
      list.source !== 'text' || utility !== 'ease' || value.startsWith('[');

    const properties = transitions.flatMap(({ text }) =>
      (TRANSITION.exec(text)![1] ?? 'all').split(','),
    );
    const isHover = list.isHover || utilities.some(({ variants }) => INTERACTION.test(variants));
    const findings = timed.filter(isClass).map((one) => {
      const way = wayOf(one.variants) ?? list.way;
      return timingFinding(one, timed, purposeOf({ ...list, properties, isHover, way }));
    });

    for (const each of utilities) {
      const { text } = each;
      if (/^(duration|delay)-\S*\$$/.test(text))
        findings.push(left(each, 'script puts the class together'));
      const words = text.replaceAll('_', ' ');
      const holdsTime = /^(animate-\[|\[(animation|transition))/.test(text) && A_TIME.test(words);
      if (holdsTime && !/infinite|--motion-/.test(text))
        findings.push(left(each, 'it is part of a longer value in brackets'));
    }

    const lacks = (utility: Utility): boolean =>
      !timed.some(
        (one) => one.utility === utility && /^!?$/.test(one.variants.replace(tailwind.prefix, '')),
      );
    const [transition] = list.source === 'text' ? [] : transitions;
    const byDefault = (utility: Utility): Finding | undefined => {
      if (!transition || !lacks(utility)) return undefined;
      const place = { ...transition, text: "Tailwind's default timing" };
      return throughTheme(place, `${utility}-DEFAULT`, DEFAULT_TIMING, list);
    };
    findings.push(byDefault('duration'));
    const found = findings.filter(
      (each): each is Finding => !!each && !each.file.isIgnored(each.at),
    );
    // Nobody wrote the default curve, so it isn't counted. It moves with the time that it goes with.
    const [curve, time] = [byDefault('ease'), found.find(isThemed)];
    if (curve && time && isThemed(curve)) {
      time.literals.push(...curve.literals);
      time.keys.push(...curve.keys);
    }
    return found;
  });
}

export const isThemed = (finding: Finding): finding is ThemedClass =>
  finding.status === 'movable' && 'keys' in finding;
