import type { Bezier, Length, PresetValues } from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import { checkPreset } from '../../../tokens/model/preset-rules.ts';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import type { Place } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import { counterpartOf, curveOf, type Counterpart } from './effects.ts';
import type { AosElement } from './elements.ts';
import { whereIs, type AosProject } from './project.ts';
import type { AosInit } from './scripts.ts';

/** How an element plays under AOS, in our terms. */
export interface Playback {
  counterpart: Counterpart;
  duration: number;
  delay: number;
  easing: Bezier;
  distance?: Length;
  /** The options that hold no token. */
  trigger: PresetValues;
  differences: string[];
}

type Defaults = AosInit['options'];

/** The options of `AOS.init` that change what plays. */
const OPTIONS = [
  'duration',
  'delay',
  'easing',
  'offset',
  'once',
  'mirror',
  'anchorPlacement',
  'disable',
];
const USUAL_CLASSES = new Map<string, unknown>([
  ['useClassNames', false],
  ['animatedClassName', 'aos-animate'],
  ['initClassName', 'aos-init'],
]);
export const LONGEST_TIME = 3000;

const THRESHOLDS = new Map<string, PresetValues['threshold']>([
  ['top-bottom', 'start'],
  ['center-bottom', 'half'],
  ['bottom-bottom', 'end'],
]);

/** AOS goes by the user agent, which no media query can ask for. */
const ENABLED_WHEN = new Map([
  ['phone', '(min-width: 600px)'],
  ['mobile', '(pointer: fine)'],
  ['tablet', '(max-width: 599px), (pointer: fine)'],
]);

/** The options that all calls of `AOS.init` add up to, or why they can't be known. */
export function readDefaults(inits: AosInit[], isVersion3: boolean): Defaults | string {
  const defaults: Defaults = {};
  for (const init of inits) {
    for (const [name, value] of Object.entries(init.options)) {
      if (name === '...') return `script works out AOS's options at ${whereIs(init)}`;
      if (
        isVersion3 &&
        USUAL_CLASSES.has(name) &&
        value !== false &&
        value !== USUAL_CLASSES.get(name)
      ) {
        return `AOS adds classes of the app's own, by "${name}" at ${whereIs(init)}`;
      }
      if (!OPTIONS.includes(name)) continue;
      if (value === undefined) return `script works out AOS's "${name}" at ${whereIs(init)}`;
      if (name in defaults && !isSameJson(defaults[name], value)) {
        return `AOS.init is called with more than one "${name}", as at ${whereIs(init)}`;
      }
      defaults[name] = value;
    }
  }
  return defaults;
}

/** AOS has a rule for every 50 ms up to 3 s. Any other time does nothing. */
function timeOf(given: unknown): number | undefined {
  const ms = /^[1-9]\d*$/.test(String(given)) ? Number(given) : NaN;
  return ms % 50 === 0 && ms <= LONGEST_TIME ? ms : undefined;
}

/** What an element's attributes and the defaults come to, or why we can't play that. */
export function playbackOf(
  { settings, loopDelay }: AosElement,
  defaults: Defaults,
  { isVersion3, distance }: AosProject,
): Playback | string {
  const animation = settings.animation!;
  const counterpart = counterpartOf(animation);
  if (!counterpart) return `"${animation}" is not one of AOS's own animations`;
  const duration = timeOf(settings.duration) ?? timeOf(defaults.duration ?? 400);
  if (!duration) return `AOS has no duration of ${String(defaults.duration)} ms, so nothing plays`;
  if (counterpart.travels && typeof distance === 'string') return distance;
  if (loopDelay?.delays.some((ms) => ms < 0 || ms % 50 !== 0)) {
    return 'AOS plays only those of its delays that are multiples of 50 ms';
  }
  if (loopDelay?.delays.includes(0) && timeOf(defaults.delay)) {
    return "AOS.init's delay stands in where its own is 0";
  }

  // Version 3 added these, and version 2 ignores them.
  const newer = isVersion3
    ? {
        id: settings.id,
        mirror: settings.mirror ?? defaults.mirror,
        placement: defaults.anchorPlacement,
      }
    : {};
  if (newer.id) return 'script may listen for its data-aos-id';
  const placement = String(settings['anchor-placement'] ?? newer.placement ?? 'top-bottom');
  const threshold = THRESHOLDS.get(placement);
  if (!threshold && /^(top|center|bottom)-(center|top)$/.test(placement)) {
    return `"${placement}" is measured from a line that an offset in pixels can't follow`;
  }

  const usualOffset = settings['anchor-placement'] ? 0 : Number(defaults.offset ?? 120);
  const offset = settings.offset ? Number.parseInt(settings.offset) || 0 : usualOffset;
  const once = settings.once === 'true' || (settings.once !== 'false' && !!defaults.once);
  const media = ENABLED_WHEN.get(String(defaults.disable));
  const trigger: PresetValues = {
    threshold: threshold ?? 'start',
    offset: offset ? { bottom: offset } : 0,
    once,
    // What lies above the view is simply there, unless it is mirrored.
    direction: String(newer.mirror) === 'true' ? 'both' : 'down',
    ...(once ? {} : { exit: counterpart.exit }),
    ...(settings.anchor ? { anchor: settings.anchor } : {}),
    ...(media ? { media } : {}),
    ...(defaults.disable === true ? { disabled: true } : {}),
  };
  if (checkPreset(trigger).length > 0 || /[^ -~]|['"\\&]/.test(settings.anchor ?? '')) {
    return "its anchor or its offset can't be written as an option";
  }
  const differences = [
    counterpart.isNear && `${counterpart.effect} is the nearest effect to "${animation}"`,
    media && `the query ${media} stands in for disable: '${String(defaults.disable)}'`,
  ];
  return {
    counterpart,
    duration,
    delay: loopDelay ? 0 : (timeOf(settings.delay) ?? timeOf(defaults.delay) ?? 0),
    ...(counterpart.travels && { distance: distance as Length }),
    ...(counterpart.travels === false && { distance: { value: 0, unit: 'px' } }),
    easing: curveOf(settings.easing ?? '') ?? curveOf(String(defaults.easing)) ?? curveOf('ease')!,
    trigger,
    differences: differences.filter((each) => typeof each === 'string'),
  };
}

/** Why the app's own CSS would miss an element that has left AOS, if it would. */
export function styledBy(selectors: Place[], { settings }: AosElement): string | undefined {
  const selector = selectors.find(({ text }) => {
    const tests = [...text.matchAll(/\[data-aos\s*([\^*$~|]?)=\s*['"]?([\w-]+)/g)];
    return (
      tests.length === 0 ||
      tests.some(([, isPart, name]) =>
        isPart ? settings.animation!.includes(name!) : settings.animation === name,
      )
    );
  });
  return selector && `the app's own CSS styles it through AOS, at ${whereIs(selector)}`;
}

/**
 * Why an element's attributes may not be all that AOS sees of it: a component hands those on its tag
 * to its root element, where they meet that element's own.
 */
export function sharedWith(elements: AosElement[]): (element: AosElement) => string | undefined {
  const sharers = new Map<AosElement, AosElement>();
  const roots = groupBy(
    elements.filter(({ parent, settings }) => parent.isTemplate && 'animation' in settings),
    ({ file }) => toKebabCase(/([^/]+?)(\/index)?\.vue$/i.exec(file.name)?.[1] ?? ''),
  );
  for (const use of elements) {
    // Nuxt puts the folders' names before a component's own.
    const words = use.component?.split('-') ?? [];
    const named = words.flatMap((_, index) => roots.get(words.slice(index).join('-')) ?? []);
    for (const root of named.filter((each) => each !== use)) sharers.set(root, use).set(use, root);
  }
  return (element) => {
    const other = sharers.get(element);
    return other && `it shares its element with AOS's attributes at ${whereIs(other)}`;
  };
}
