import type { Bezier, PresetValues } from '../../../tokens/index.ts';
import { isSameJson } from '../../../tokens/model/json.ts';
import { checkPreset } from '../../../tokens/model/preset-rules.ts';
import type { Place } from '../findings.ts';
import { counterpartOf, curveOf, type Counterpart } from './effects.ts';
import type { AosElement } from './elements.ts';
import type { AosInit } from './scripts.ts';

/** How an element plays under AOS, in our terms. */
export interface Playback {
  counterpart: Counterpart;
  duration: number;
  delay: number;
  easing: Bezier;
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
const CLASS_OPTIONS = ['useClassNames', 'animatedClassName', 'initClassName'];
const USUAL_CLASSES = [false, 'aos-animate', 'aos-init'];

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

const whereIs = ({ file, at }: Place): string => `${file.name}:${file.lineAt(at)}`;

/** The options that all calls of `AOS.init` add up to, or why they can't be known. */
export function readDefaults(inits: AosInit[], isVersion3: boolean): Defaults | string {
  const defaults: Defaults = {};
  for (const init of inits) {
    for (const [name, value] of Object.entries(init.options)) {
      if (name === '...') return `script works out AOS's options at ${whereIs(init)}`;
      if (isVersion3 && CLASS_OPTIONS.includes(name) && !USUAL_CLASSES.includes(value as string)) {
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
  return ms % 50 === 0 && ms <= 3000 ? ms : undefined;
}

/** What an element's attributes and the defaults come to, or why we can't play that. */
export function playbackOf(
  { settings }: AosElement,
  defaults: Defaults,
  isVersion3: boolean,
): Playback | string {
  const animation = settings.animation!;
  const counterpart = counterpartOf(animation);
  if (!counterpart) return `"${animation}" is not one of AOS's own animations`;
  const duration = timeOf(settings.duration) ?? timeOf(defaults.duration ?? 400);
  if (!duration) return `AOS has no duration of ${String(defaults.duration)} ms, so nothing plays`;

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
    delay: timeOf(settings.delay) ?? timeOf(defaults.delay) ?? 0,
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
