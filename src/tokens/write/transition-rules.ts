// The rules of one preset's transition.

import { rounded, type Declarations } from '../effects/pose-css.ts';
import type { MotionModel } from '../model/model.ts';
import { escapeName, important, type Rule } from './css-rules.ts';
import { lookOf, type Look, type Player } from './transition-looks.ts';
import { PANEL, quasarClass, vueClass, type PhaseSelector } from './transition-selectors.ts';
import { wayBack, type PresetTransition, type Way } from './transition-ways.ts';

/** The time that the preset asks for, and the time that it gets. */
export const PRESET_TIME = '--motion-preset-time';
export const TIME = '--motion-transition-time';
/** Tells the inspector the preset, the way and the effect. */
export const PLAYING = '--motion-playing';

/** The same for every preset, since an element may enter by one and leave by another. */
const SHARED = [
  'opacity',
  'scale',
  'rotate',
  'transform',
  'transform-origin',
  'filter',
  'clip-path',
];
/** Quasar places a popup with `translate`, which must not be seen to move. */
export const propertiesOf = ({ isQuasar }: Pick<Player, 'isQuasar'>): string[] =>
  isQuasar ? SHARED : [...SHARED, 'translate'];

/** A page or a panel has this class on the way back. */
const BACK = '.motion-back';
/** Material's patterns, in which the old content has gone before the new shows. */
const PAGE_PATTERNS = ['fade-through', 'shared-axis-x', 'shared-axis-y', 'shared-axis-z'];
const CAN_COLLAPSE = '(interpolate-size: allow-keywords)';

/**
 * The weight of three ids, with which an exit's pose beats the author's rules. `!important` would
 * too, but Chromium then keeps the transition off the compositor.
 */
const HEAVY = ':not(#_#_#_)';

/** Weightless, so that a page that is placed by its author stays there, and only fades. */
const inFlow = (selector: string): string => `:where(${selector}):where(:not(.absolute, .fixed))`;

const unique = (names: string[]): string[] => [...new Set(names)];

function timingOf(way: Way, look: Look, other: Look, player: Player): Declarations {
  const { easing, delay } = way;
  const { fade, keyframes } = look;
  const time = `var(${TIME})`;
  const changing = (each: Look): string[] => Object.keys({ ...each.far, ...each.offsets });
  // A fade that this way interrupts ends early, and must not be taken for this way's end.
  let moving = unique([...(other.far.opacity ? ['opacity'] : []), ...changing(look)]);
  // A list of times goes by the order of the properties. Script reads the run's time from the first.
  if (fade) {
    const others = moving.filter((property) => property !== 'opacity');
    moving = [...(others.length > 0 ? others : ['transform']), 'opacity'];
  }
  const usual = propertiesOf(player);
  const properties = unique([...(fade ? moving : []), ...usual, ...moving, ...changing(other)]);
  const share = (part: number): string => `${time} * ${rounded(part)}`;
  const each = (run: string, ofFade?: string): string =>
    ofFade ? moving.map((property) => (property === 'opacity' ? ofFade : run)).join(', ') : run;
  const animations = keyframes?.map(
    ({ name, isReversed }) =>
      `${time} ${easing} ${delay} ${isReversed ? 'reverse' : 'normal'} both ${escapeName(name)}`,
  );
  return {
    ...(properties.join() !== usual.join() && { 'transition-property': properties.join(', ') }),
    // Vue waits for as many `transitionend` events as there are durations.
    'transition-duration': fade
      ? each(time, `calc(${share(fade.end - fade.start)})`)
      : Array(moving.length || 1)
          .fill(time)
          .join(', '),
    'transition-delay': each(delay, fade && `calc(${delay} + ${share(fade.start)})`),
    'transition-timing-function': each(easing, fade?.easing),
    ...(animations && { animation: animations.join(', ') }),
  };
}

type Selectors = (selector: string) => string;

/** One rule for what Vue's classes and Quasar's have in common, and one for the rest of each. */
function forBoth(select: (by: PhaseSelector[]) => string, [vue, quasar]: Declarations[]): Rule[] {
  const pick = (all: Declarations, isShared: boolean): Declarations =>
    Object.fromEntries(
      Object.entries(all).filter(([name]) => (vue![name] === quasar![name]) === isShared),
    );
  return [
    [select([vueClass, quasarClass]), pick(vue!, true)],
    [select([vueClass]), pick(vue!, false)],
    [select([quasarClass]), pick(quasar!, false)],
  ];
}

function wayRules(
  { name, enter, leave }: PresetTransition,
  way: Way,
  canCollapse: boolean,
  model: MotionModel,
  scope: string,
): Rule[] {
  const players = [false, true].map((isQuasar) => ({ isQuasar, canCollapse }));
  const looksOf = (each: Way): Look[] => players.map((player) => lookOf(name, each, player, model));
  const [looks, others] = [looksOf(way), looksOf(way.isExit ? enter : leave)];
  const direction = way.isExit ? 'leave' : 'enter';
  const active = `${direction}-active`;
  const select =
    (phases: string[], wrap: Selectors = (selector) => selector) =>
    (by: PhaseSelector[]): string =>
      wrap(`:is(${by.flatMap((each) => phases.map((phase) => each(name, phase))).join(', ')})`) +
      scope;
  const heavy: Selectors = (selector) => selector + HEAVY;

  const timings = players.map((player, index) => ({
    [PLAYING]: `${escapeName(name)} ${direction} ${escapeName(way.effect)}`,
    [PRESET_TIME]: way.duration,
    ...important(timingOf(way, looks[index]!, others[index]!, player)),
  }));
  // `clip-path: none` can't be interpolated, so if either way wipes, both start from an open clip.
  const clip = enter.farEnd?.openClip ?? leave.farEnd?.openClip;
  const nears = looks.map(({ near }) => ({ ...(clip && { 'clip-path': clip }), ...near }));
  const fars = looks.map(({ far }) => far);
  const { offsets = {} } = looks[0]!;
  const atRest = Object.keys({ ...offsets, ...others[0]!.offsets }).map((side) => [side, '0']);
  // Not `leave-to`, which comes two frames later, while Quasar's clock is already running.
  const farPhase = way.isExit ? active : 'enter-from';
  const phases = [`${direction}-from`, active];

  // Only `!important` beats an inline style, so an element that has one gives up the compositor.
  const overInline = [vueClass, quasarClass].map((by, index): Rule => {
    const inline = Object.keys(fars[index]!).map((property) => `[style*='${property}:']`);
    return [`${select([farPhase])([by])}:is(${inline.join(', ')})`, important(fars[index]!)];
  });

  return [
    ...forBoth(select([active]), timings),
    ...forBoth(select(phases, heavy), nears),
    [
      select(phases, inFlow)([vueClass]),
      atRest.length > 0 ? { position: 'relative', ...Object.fromEntries(atRest) } : {},
    ],
    [select([farPhase], inFlow)([vueClass]), offsets],
    ...(way.isExit
      ? [...forBoth(select([farPhase], heavy), fars), ...overInline]
      : forBoth(select([farPhase]), fars.map(important))),
  ];
}

/** Quasar starts both of its panels at once, so the new one has to wait for the old one's exit. */
function panelRules(
  { name, enter, leave }: PresetTransition,
  model: MotionModel,
  scope: string,
): Rule[] {
  if (!PAGE_PATTERNS.includes(name)) return [];
  const player = { isQuasar: true, canCollapse: false };
  const delay = enter.delay === '0s' ? leave.duration : `calc(${enter.delay} + ${leave.duration})`;
  const [look, other] = [enter, leave].map((way) => lookOf(name, way, player, model));
  const panel = (phase: string): string => `${PANEL}${quasarClass(name, phase)}${scope}`;
  return [
    [panel('enter-active'), important(timingOf({ ...enter, delay }, look!, other!, player))],
    // No timer removes a panel, so its exit isn't shortened as a popup's is.
    [panel('leave-active'), { [TIME]: `var(${PRESET_TIME})` }],
  ];
}

function directionRules(transition: PresetTransition, model: MotionModel, scope: string): Rule[] {
  const { enter, leave } = transition;
  const rules = (canCollapse: boolean): Rule[] => [
    ...[enter, leave].flatMap((way) => wayRules(transition, way, canCollapse, model, scope)),
    ...panelRules(transition, model, scope),
  ];
  if (![enter, leave].some(({ pose }) => (pose?.collapse ?? 'none') !== 'none'))
    return rules(false);
  return [
    [`@supports ${CAN_COLLAPSE}`, rules(true)],
    [`@supports not ${CAN_COLLAPSE}`, rules(false)],
  ];
}

/** @param scope a weightless selector that says where the rules apply */
export function presetRules(
  transition: PresetTransition,
  model: MotionModel,
  scope: string,
): Rule[] {
  const { name, enter } = transition;
  const back = wayBack(transition);
  const shapeOf = ({ pose, farEnd, effect }: Way): unknown => pose ?? farEnd ?? effect;
  const isSymmetric = JSON.stringify(shapeOf(enter)) === JSON.stringify(shapeOf(back.enter));
  return [
    // How the rows of a `<TransitionGroup>` glide. A row that is also entering keeps that timing.
    [
      `${vueClass(name, 'move')}${scope}`,
      {
        [PLAYING]: `${escapeName(name)} move`,
        [PRESET_TIME]: enter.duration,
        ...important({ 'transition-timing-function': enter.easing }),
      },
    ],
    ...(isSymmetric
      ? directionRules(transition, model, scope)
      : [
          ...directionRules(transition, model, `${scope}:where(:not(${BACK}))`),
          ...directionRules(back, model, `${scope}:where(${BACK})`),
        ]),
  ];
}
