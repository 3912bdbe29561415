// Presets as Vue and Quasar transitions. They are CSS transitions between an effect's far end and
// the element's own style: unlike keyframes, those turn round from wherever they have got to.

import type { Declarations } from '../effects/poses.ts';
import type { MotionModel } from '../model/model.ts';
import { glidesByOffset, poseRules, SIDES } from './transition-poses.ts';
import {
  eitherClass,
  escapeName,
  important,
  quasarClass,
  rule,
  vueClass,
  type PhaseSelector,
} from './transition-selectors.ts';
import {
  presetTransitions,
  type PresetsInCode,
  type PresetTransition,
  type Way,
} from './transition-ways.ts';

export interface TransitionsOptions extends PresetsInCode {
  /** Writes rules that replace the app's own while `<html>` has `DRAFT_ATTRIBUTE`. */
  isDraft?: boolean;
}

export const DRAFT_ATTRIBUTE = 'data-animate-draft';

/** The same for every preset, since Quasar may enter by one and leave by another. */
const PROPERTIES = 'opacity, scale, transform, transform-origin, filter, clip-path';

/**
 * Quasar removes a popup `transition-duration` after it is told to hide, whatever is still playing.
 * Its clock starts before the render does, which the margin allows for.
 */
const QUASAR_EXIT_LIMIT = 'var(--motion-exit-limit, var(--q-transition-duration, 300ms) - 50ms)';

/** The time that the preset asks for, and the time that it gets. */
const PRESET_TIME = '--motion-preset-time';
const TIME = '--motion-transition-time';

const paceOf = ({ duration, easing }: Way): Declarations => ({
  [PRESET_TIME]: duration,
  ...important({ 'transition-timing-function': easing }),
});

function activeStyles(way: Way, other: Way): Declarations {
  const { away, shift, easing, delay, keyframes } = way;
  // A fade that this way interrupts ends early, and must not be taken for this way's end.
  const moving = Object.keys({ ...(other.away.opacity && { opacity: '' }), ...away });
  const count = moving.length + (shift ? 1 : 0);
  const time = `var(${TIME})`;
  return important({
    // Vue waits for as many `transitionend` events as there are durations.
    'transition-duration': Array(count).fill(time).join(', '),
    'transition-delay': delay,
    ...(keyframes && { animation: `${time} ${easing} ${delay} both ${escapeName(keyframes)}` }),
  });
}

function timingRules({ name, enter, leave }: PresetTransition, scope: string): string[] {
  const [entering, leaving] = ['enter-active', 'leave-active'].map((phase) =>
    eitherClass(name, phase),
  );
  return [
    rule(`:is(${entering}, ${vueClass(name, 'move')})${scope}`, paceOf(enter)),
    rule(`:is(${entering})${scope}`, activeStyles(enter, leave)),
    rule(`:is(${leaving})${scope}`, { ...paceOf(leave), ...activeStyles(leave, enter) }),
  ];
}

function reachesSideways({ away, shift, keyframes }: Way): boolean {
  return Boolean(keyframes ?? away.transform) || shift?.[1] === '0' || Number(away.scale) > 1;
}

/** Every preset, built in or the model's, as a transition named `motion-<preset>`. */
export function writeTransitions(model: MotionModel, options: TransitionsOptions = {}): string {
  const transitions = presetTransitions(model, options);
  const having = (test: (way: Way, name: string) => boolean): PresetTransition[] =>
    transitions.filter(({ name, enter, leave }) => test(enter, name) || test(leave, name));
  const sideways = having(reachesSideways);
  const byOffset = having((way, name) => glidesByOffset(name, way));

  const scope = options.isDraft
    ? `:where([${DRAFT_ATTRIBUTE}]:not([data-animate-motion]) *)`
    : `:where(:not([${DRAFT_ATTRIBUTE}] *, [data-animate-motion] *))`;
  const any = (select: PhaseSelector, phase: string, among = transitions): string =>
    among.map(({ name }) => select(name, phase)).join(', ');
  const active = (select: PhaseSelector, among = transitions): string =>
    `${any(select, 'enter-active', among)}, ${any(select, 'leave-active', among)}`;
  const moves = (properties: string): Declarations => ({
    [TIME]: `var(${PRESET_TIME})`,
    ...important({ 'transition-property': properties }),
  });

  const moving = [
    // How the rows of a `<TransitionGroup>` glide to their new places.
    rule(`:is(${any(vueClass, 'move')})${scope}`, {
      ...moves('transform'),
      ...important({ 'transition-duration': `var(${TIME})`, 'transition-delay': '0s' }),
    }),
    // Quasar places a popup with `translate`, which must not be seen to move.
    rule(`:is(${active(quasarClass)})${scope}`, moves(PROPERTIES)),
    rule(`:is(${any(quasarClass, 'leave-active')})${scope}`, {
      [TIME]: `min(var(${PRESET_TIME}), ${QUASAR_EXIT_LIMIT})`,
    }),
    rule(`:is(${active(vueClass)})${scope}`, moves(`${PROPERTIES}, translate`)),
    byOffset.length > 0
      ? rule(
          `:is(${active(vueClass, byOffset)})${scope}`,
          moves(`${PROPERTIES}, translate, top, left`),
        )
      : '',
    // Vue puts a row back in its old place with this, which must hold for one that is entering too.
    rule(`:is(${active(vueClass)})[style*='transition-duration: 0s']`, {
      [TIME]: '0s',
      ...important({ 'transition-delay': '0s' }),
    }),
    ...transitions.flatMap((each) => [...timingRules(each, scope), ...poseRules(each, scope)]),
    // What reaches past an edge must not bring up a scrollbar.
    rule(`:where(.q-page-container:has(> :is(${active(vueClass)})))`, { overflow: 'clip' }),
    sideways.length > 0
      ? rule(`:where(body:has(${active(vueClass, sideways)}))`, { 'overflow-x': 'clip' })
      : '',
  ];

  // The moving rules are off by then. These also end a transition that is under way.
  const still = (ancestor: string): string =>
    rule(
      `${ancestor}:is(${active(vueClass)}, ${active(quasarClass)})`,
      important({ transition: 'none' }),
    ) +
    rule(
      `${ancestor}:is(${any(vueClass, 'leave-active')}, ${any(quasarClass, 'leave-active')})`,
      important({ opacity: '0' }),
    );

  return [
    // A menu in a sheet has a side of its own.
    ...SIDES.map((side) => rule(`@property ${side}`, { syntax: "'*'", inherits: 'false' })),
    // Two of Quasar's panels share one place while they change over.
    rule(`.q-panel:is(${any(quasarClass, 'leave-active')})`, { position: 'absolute' }),
    `@media screen and (prefers-reduced-motion: no-preference) {\n${moving.join('')}}\n`,
    `@media print, (prefers-reduced-motion: reduce) {\n${still('')}}\n`,
    still('[data-animate-motion] '),
  ].join('');
}
