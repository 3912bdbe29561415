// Presets as Vue and Quasar transitions. They are CSS transitions between an effect's far end and
// the element's own style: unlike keyframes, those turn round from wherever they have got to.

import { poseOf, type Declarations, type Pose } from '../effects/poses.ts';
import { effects } from '../effects/effects.ts';
import { defaultModel } from '../generated/default-model.ts';
import type { MotionModel, PresetValues } from '../model/model.ts';
import { presetOptions } from '../model/preset-options.ts';
import { transitionTiming, type TransitionTiming } from './transition-timing.ts';

export interface TransitionsOptions {
  /** Presets from code, which win over the model's. */
  presets?: Record<string, PresetValues>;
  /** Options under every preset. */
  defaults?: PresetValues;
  /** Writes rules that replace the app's own while `<html>` has `DRAFT_ATTRIBUTE`. */
  isDraft?: boolean;
}

export const DRAFT_ATTRIBUTE = 'data-animate-draft';

/** One way of a transition: in or out. */
interface Way extends Pose, TransitionTiming {
  /** For an effect with no pose, the keyframes that play while it fades. */
  keyframes?: string;
}

/** The same for every preset, since Quasar may enter by one and leave by another. */
const PROPERTIES = 'opacity, scale, transform, transform-origin, filter, clip-path';

/**
 * Quasar removes a popup `transition-duration` after it is told to hide, whatever is still playing.
 * Its clock starts before the render does, which the margin allows for.
 */
const QUASAR_EXIT_LIMIT = 'var(--q-transition-duration, 300ms) - 50ms';

const escapeName = (name: string): string =>
  name.replace(
    /^[\d-]|[^\p{L}\p{M}\p{N}_-]/gu,
    (each) => `\\${each.codePointAt(0)!.toString(16)} `,
  );

const vueClass = (preset: string, phase: string): string =>
  `.${escapeName(`motion-${preset}-${phase}`)}`;
const quasarClass = (preset: string, phase: string): string =>
  `.${escapeName(`q-transition--motion-${preset}-${phase}`)}`;
const classesOf = (preset: string, ...phases: string[]): string[] =>
  phases.flatMap((phase) => [vueClass(preset, phase), quasarClass(preset, phase)]);

function rule(selector: string, declarations: Declarations): string {
  const lines = Object.entries(declarations).map(([name, value]) => `  ${name}: ${value};\n`);
  return lines.length > 0 ? `${selector} {\n${lines.join('')}}\n` : '';
}

/** The element's own rules, such as a hover transition in a scoped style, must not win. */
const important = (declarations: Declarations): Declarations =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [name, `${value} !important`]),
  );

/** As the runtime chooses: the exit of the same family, or a quiet one. */
function matchingExit(effect: string): string {
  const exit = effect.replace('In', 'Out');
  return exit.includes('Out') && effects.some(({ name }) => name === exit) ? exit : 'scaleOut';
}

function toWay(effect: string, options: PresetValues): Way {
  const timing = transitionTiming(effect, options);
  const keyframes = escapeName(effect === 'beat' ? 'motion-beat' : effect);
  return {
    ...timing,
    ...(poseOf(effect, timing.distance) ?? { away: { opacity: '0' }, keyframes }),
  };
}

function activeStyles(way: Way, other: Way): Declarations {
  const { away, shift, duration, easing, delay, keyframes } = way;
  // A fade that this way interrupts ends early, and must not be taken for this way's end.
  const moving = Object.keys({ ...(other.away.opacity && { opacity: '' }), ...away });
  const count = moving.length + (shift ? 1 : 0);
  const time = 'var(--motion-transition-time)';
  return {
    '--motion-transition-time': duration,
    ...important({
      // Vue waits for as many `transitionend` events as there are durations.
      'transition-duration': Array(count).fill(time).join(', '),
      'transition-timing-function': easing,
      'transition-delay': delay,
      ...(keyframes && { animation: `${time} ${easing} ${delay} both ${keyframes}` }),
    }),
  };
}

function presetRules(name: string, enter: Way, leave: Way, scope: string): string[] {
  const on = (...phases: string[]): string =>
    `:is(${classesOf(name, ...phases).join(', ')})${scope}`;
  // `clip-path: none` can't be interpolated, so if either way wipes, both start from an open clip.
  const clip = enter.openClip ?? leave.openClip;
  const near = ({ origin }: Way): Declarations =>
    important({
      ...(clip && { 'clip-path': clip }),
      ...(origin && { 'transform-origin': origin }),
    });
  const far = (phase: string, { away, shift, keyframes }: Way): string[] => [
    // Keyframes would lose to what is important.
    rule(on(phase), keyframes ? away : important(away)),
    // Authors mostly centre with `transform`, and Quasar does with `translate`. Each keeps its own.
    ...(shift
      ? [
          rule(vueClass(name, phase) + scope, important({ translate: shift.join(' ') })),
          rule(
            quasarClass(name, phase) + scope,
            important({ transform: `translate(${shift.join(', ')})` }),
          ),
        ]
      : []),
  ];
  return [
    rule(on('enter-active'), { ...activeStyles(enter, leave), ...near(enter) }),
    ...far('enter-from', enter),
    rule(on('leave-from', 'leave-active'), near(leave)),
    rule(on('leave-active'), activeStyles(leave, enter)),
    // Not `leave-to`, which comes two frames later, while Quasar's clock is already running.
    ...far('leave-active', leave),
    rule(`${quasarClass(name, 'leave-active')}${scope}`, {
      '--motion-transition-time': `min(${leave.duration}, ${QUASAR_EXIT_LIMIT})`,
    }),
  ];
}

function reachesSideways({ away, shift, keyframes }: Way): boolean {
  return Boolean(keyframes ?? away.transform) || shift?.[1] === '0' || Number(away.scale) > 1;
}

/** Every preset, built in or the model's, as a transition named `motion-<preset>`. */
export function writeTransitions(model: MotionModel, options: TransitionsOptions = {}): string {
  const presets = { ...presetOptions(defaultModel), ...presetOptions(model), ...options.presets };
  const transitions = Object.entries(presets).map(([name, preset]) => {
    const given = Object.entries(preset ?? {}).filter(([, value]) => value != null);
    const values: PresetValues = { ...options.defaults, ...Object.fromEntries(given) };
    const effect = `${values.effect || presets.default?.effect || 'glideInUp'}`;
    const leave = toWay(`${values.exit || matchingExit(effect)}`, {
      ...values,
      duration: values.exitDuration ?? values.duration,
      easing: values.exitEasing ?? values.easing,
      delay: 0,
    });
    return { name, enter: toWay(effect, values), leave };
  });

  const scope = options.isDraft
    ? `:where([${DRAFT_ATTRIBUTE}]:not([data-animate-motion]) *)`
    : `:where(:not([${DRAFT_ATTRIBUTE}] *, [data-animate-motion] *))`;
  const any = (select: typeof vueClass, phases: string[], among = transitions): string =>
    among.flatMap(({ name }) => phases.map((phase) => select(name, phase))).join(', ');
  const active = ['enter-active', 'leave-active'];
  const sideways = transitions.filter(({ enter, leave }) => [enter, leave].some(reachesSideways));

  const moving = [
    // How the items of a `<TransitionGroup>` close a gap.
    rule(`:is(${any(vueClass, ['move'])})${scope}`, {
      transition:
        'transform var(--motion-duration-traverse-large-area-open) var(--motion-easing-standard)',
    }),
    // Quasar places a popup with `translate`, which must not be seen to move.
    rule(
      `:is(${any(quasarClass, active)})${scope}`,
      important({ 'transition-property': PROPERTIES }),
    ),
    rule(
      `:is(${any(vueClass, active)})${scope}`,
      important({ 'transition-property': `${PROPERTIES}, translate` }),
    ),
    ...transitions.flatMap(({ name, enter, leave }) => presetRules(name, enter, leave, scope)),
    // What reaches past an edge must not bring up a scrollbar.
    rule(`:where(.q-page-container:has(> :is(${any(vueClass, active)})))`, { overflow: 'clip' }),
    sideways.length > 0
      ? rule(`:where(body:has(${any(vueClass, active, sideways)}))`, { 'overflow-x': 'clip' })
      : '',
  ];

  // The moving rules are off by then. These also end a transition that is under way.
  const both = (phases: string[]): string =>
    `:is(${any(vueClass, phases)}, ${any(quasarClass, phases)})`;
  const still = (ancestor: string): string =>
    rule(ancestor + both(active), important({ transition: 'none' })) +
    rule(ancestor + both(['leave-active']), important({ opacity: '0' }));

  return [
    // Two of Quasar's panels share one place while they change over.
    rule(`.q-panel:is(${any(quasarClass, ['leave-active'])})`, { position: 'absolute' }),
    `@media screen and (prefers-reduced-motion: no-preference) {\n${moving.join('')}}\n`,
    `@media print, (prefers-reduced-motion: reduce) {\n${still('')}}\n`,
    still('[data-animate-motion] '),
  ].join('');
}
