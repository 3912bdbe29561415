import type { Node } from '@babel/types';
import {
  left,
  onTokens,
  replaceable,
  type Finding,
  type Movable,
  type Place,
  type Rewrite,
} from '../findings.ts';
import type { Scan } from '../scan.ts';
import { nameOf, outcomesOf, propertiesOf, textsOf, valueOf } from '../source/script.ts';
import type { SourceFile } from '../source/source-file.ts';
import { isBuiltInClass } from '../styles/class-clashes.ts';
import { isMotion, readCurve, readTime, variableOf, type Literal } from '../tokens/literal.ts';
import { namedPurpose, purposeOf, wayOf, type Clues, type Purpose } from '../tokens/purpose.ts';
import { THEME_KEYS, type Tailwind, type Utility } from './detect.ts';

export interface ClassClues extends Omit<Clues, 'properties'> {
  /**
   * Whether to write `duration-(--motion-duration-x)`. The short `duration-x` is also our own class,
   * which times all that plays on its element; and tailwind-merge and `@reference` don't know it.
   */
  needsExact?: boolean;
  /** The element's tag and id. */
  selectedBy?: string[];
}

/** A finding that Tailwind 3 needs a key in its theme for. */
export interface ThemedClass extends Movable {
  /** With no `key`, each token gets one of its own. */
  theme: { utility: Utility; key?: string };
}

/** Captures the variants with any `!`, the utility and its value. */
const TIMING_CLASS = /^((?:.*:)?!?)(duration|delay|ease)-([\w-]+|\[.+\]|\(.+\))!?$/;
const TRANSITION_CLASS = /^(?:.*:)?!?transition(?:-(?!none|discrete|normal)\[?(.+?)\]?)?!?$/;
const INTERACTION = /(^|[:-])(hover|focus(-visible|-within)?|active)(\/[\w-]+)?:/;
const OTHER_ANIMATION = /(^|:)animate-(?!(in|out)$|accordion|collapsible)/;
const LOOP = /(^|:)(animate-(spin|ping|pulse|bounce)|repeat-infinite)$/;
const CLASS_HELPER = /^(cva|cn|cx|clsx|tv|twMerge|twJoin|classNames)$/;
/** Tailwind 3 has no other numbers, so `duration-400` does nothing there. */
const VERSION_3_TIMES = ['75', '100', '150', '200', '300', '500', '700', '1000'];

const DEFAULT_TIMING: Purpose = {
  name: 'transition',
  description: "Tailwind's transitions take unless a class says otherwise",
};
const DEFAULT_LITERALS: Literal[] = [
  { kind: 'duration', value: 150, purpose: DEFAULT_TIMING },
  { kind: 'easing', value: [0.4, 0, 0.2, 1], purpose: DEFAULT_TIMING },
];

/** Tailwind 3's own curves. Version 4 has them on the tokens through our entry. */
const NAMED_CURVES = new Map<string, [Literal['value'], Purpose]>([
  ['in', [[0.4, 0, 1, 1], { ...DEFAULT_TIMING, name: 'transition-in', way: 'leave' }]],
  ['out', [[0, 0, 0.2, 1], { ...DEFAULT_TIMING, name: 'transition-out', way: 'enter' }]],
  ['in-out', [[0.4, 0, 0.2, 1], DEFAULT_TIMING]],
]);

/** The classes in a text. One that script goes on with is only part of a class, and ends in `$`. */
function classesIn({ file, at, text }: Place): Place[] {
  return Array.from(text.matchAll(/\S+/g), ({ 0: name, index }) => {
    const end = at + index + name.length;
    const isCut =
      /^(\$\{|['"`]\s*\+(?!\s*['"`] ))/.test(file.text.slice(end, end + 80)) ||
      (index === 0 && file.text[at - 1] === '}');
    return { file, at: at + index, text: isCut ? `${name}$` : name };
  });
}

const throughTheme = (): Rewrite => ({
  becomes: "the tokens, through Tailwind's theme",
  edits: [],
});

/** A `transition` class with no `duration-*`, which the set-up alone puts on the tokens. */
function defaultTiming(place: Place, tailwind: Tailwind): Finding | ThemedClass {
  if (tailwind.hasDefaultOnTokens) return onTokens(place);
  if (tailwind.obstacle) return left(place, tailwind.obstacle);
  return {
    ...place,
    text: "Tailwind's default timing",
    status: 'movable',
    literals: tailwind.version === 3 ? DEFAULT_LITERALS : [],
    requires: ['tailwind'],
    theme: { utility: 'duration', key: 'DEFAULT' },
    rewrite: throughTheme,
  };
}

/** `ease-in`, `ease-out` or `ease-in-out`, which stays as it is written. */
function namedCurve(place: Place, key: string, tailwind: Tailwind): Finding | ThemedClass {
  const isVersion4 = tailwind.version === 4;
  if (isVersion4 && tailwind.hasDefaultOnTokens) return onTokens(place);
  if (tailwind.obstacle) return left(place, tailwind.obstacle);
  const [value, purpose] = NAMED_CURVES.get(key)!;
  return {
    ...place,
    status: 'movable',
    literals: isVersion4 ? [] : [{ kind: 'easing', value, purpose }],
    requires: ['tailwind'],
    theme: { utility: 'ease', key },
    rewrite: throughTheme,
  };
}

function readValue(utility: Utility, value: string): Literal['value'] | undefined {
  const arbitrary = /^\[(.*)\]$/.exec(value)?.[1]?.replaceAll('_', ' ');
  if (utility === 'ease') return arbitrary ? readCurve(arbitrary) : undefined;
  return /^\d+$/.test(value) ? Number(value) : readTime(arbitrary ?? '');
}

function timingFinding(
  place: Place,
  tailwind: Tailwind,
  purposeFor: (variants: string) => Purpose,
  needsExact: () => boolean,
): Finding | ThemedClass | undefined {
  const match = TIMING_CLASS.exec(place.text);
  if (!match) {
    const isBuilt = /(^|:)(duration|delay)-\S*\$$/.test(place.text);
    return isBuilt ? left(place, 'script puts the class together') : undefined;
  }
  const [, prefix, utility, value] = match as unknown as [string, string, Utility, string];
  const text = `${utility}-${value}`;
  const span = { file: place.file, at: place.at + prefix.length, text };
  const scale = tailwind.config?.scales.get(THEME_KEYS[utility]);
  if (/^motion-|--motion-/.test(value)) return onTokens(span);
  const themed = scale && propertiesOf(scale).get(value)?.value;
  const inTheme = themed && String(valueOf(themed));
  const isNamedCurve = utility === 'ease' && NAMED_CURVES.has(value);
  if (isNamedCurve && inTheme?.includes('--motion-')) return onTokens(span);
  // The theme's own values are found in the config. Only a class that ours would beat must change.
  if (inTheme && !isBuiltInClass(text)) return undefined;
  if (isNamedCurve)
    return tailwind.ownClasses.has(text) ? undefined : namedCurve(span, value, tailwind);

  const read = inTheme ? readTime(inTheme) : readValue(utility, value);
  if (read === undefined) {
    if (inTheme) return left(span, `our own class .${text} will win over the theme's`);
    if (/^[[(](?!steps|linear\])/.test(value)) return left(span, 'it is no plain time or curve');
    const isToken =
      tailwind.version === 4 &&
      !/^(linear|initial|\[.*)$/.test(value) &&
      !tailwind.ownClasses.has(text);
    return isToken && tailwind.hasDefaultOnTokens ? onTokens(span) : undefined;
  }
  if (typeof read === 'number' && !isMotion(read)) return undefined;
  if (typeof read === 'number' && read < 0) return left(span, 'a token holds no negative time');
  if (tailwind.ownClasses.has(text))
    return left(span, `the app defines or selects .${text} itself`);
  if (tailwind.obstacle) return left(span, tailwind.obstacle);
  if (tailwind.version === 3 && !themed && /^\d/.test(value) && !VERSION_3_TIMES.includes(value)) {
    return undefined;
  }

  const kind = utility === 'ease' ? 'easing' : 'duration';
  const isDelay = utility === 'delay';
  const purpose = (themed && namedPurpose(value)) ?? purposeFor(prefix);
  const finding = replaceable(span, { kind, value: read, purpose, isDelay }, (token) => {
    if (tailwind.version === 3) return `${utility}-motion-${token}`;
    return `${utility}-${needsExact() ? `(${variableOf(kind, token)})` : token}`;
  });
  return { ...finding, requires: ['tailwind'], theme: { utility } };
}

/** Finds Tailwind's timing among the classes of one element, which may lie in several strings. */
export function scanClasses(scan: Scan, texts: Place[], clues: ClassClues): void {
  const { tailwind, animatedSubjects } = scan;
  if (!tailwind || !texts.some(({ text }) => /transition|duration-|delay-|ease-/.test(text)))
    return;
  const classes = texts.flatMap(classesIn);
  const names = classes.map(({ text }) => text);
  const transitions = classes.filter(({ text }) => TRANSITION_CLASS.test(text));
  if (transitions.length === 0 && names.some((name) => LOOP.test(name))) return;

  const properties = transitions.flatMap(({ text }) =>
    (TRANSITION_CLASS.exec(text)![1] ?? 'all').split(','),
  );
  const isHover = clues.isHover || names.some((name) => INTERACTION.test(name));
  const purposeFor = (variants: string): Purpose =>
    purposeOf({ ...clues, properties, isHover, way: wayOf(variants) ?? clues.way });
  const needsExact = (): boolean =>
    !!clues.needsExact ||
    names.some((name) => OTHER_ANIMATION.test(name)) ||
    [...names, ...(clues.selectedBy ?? []), '*'].some((name) => animatedSubjects.has(name));

  const findings = classes.map((place) => timingFinding(place, tailwind, purposeFor, needsExact));
  if (transitions[0] && !names.some((name) => /^!?duration-/.test(name))) {
    findings.push(defaultTiming(transitions[0], tailwind));
  }
  for (const finding of findings) {
    if (finding && !scan.file.isIgnored(finding.at)) scan.findings.push(finding);
  }
}

export const isClassHelper = (node: Node): boolean =>
  node.type === 'CallExpression' && CLASS_HELPER.test(nameOf(node.callee) ?? '');

/** The strings that an expression gives as classes. One that it only compares is not among them. */
export function classTextsOf(file: SourceFile, expression: Node): Place[] {
  const within = (node: Node): Place[] => classTextsOf(file, node);
  return outcomesOf(expression).flatMap((node) => {
    if (node.type === 'CallExpression')
      return isClassHelper(node) ? node.arguments.flatMap(within) : [];
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return [node.left, node.right].flatMap(within);
    if (node.type === 'TemplateLiteral') {
      return [...textsOf(file, node), ...node.expressions.flatMap(within)];
    }
    if (node.type !== 'ObjectExpression') return textsOf(file, node);
    // A key is a class if a condition follows it, and the name of a variant if classes do.
    return node.properties.flatMap((property) => {
      if (property.type !== 'ObjectProperty') return [];
      const values = within(property.value);
      return values.length > 0 ? values : within(property.key);
    });
  });
}
