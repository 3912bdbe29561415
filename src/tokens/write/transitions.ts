// Presets as Vue and Quasar transitions. They are CSS transitions between an effect's far end and
// the element's own style: unlike keyframes, those turn round from wherever they have got to.

import { FADES } from '../effects/fades.ts';
import type { Declarations } from '../effects/pose-css.ts';
import type { MotionModel } from '../model/model.ts';
import { assertValidModel } from '../model/validate.ts';
import { important, toCss, type Rule } from './css-rules.ts';
import { BOX, FADE_OUT, lookOf, SIDES, type Look } from './transition-looks.ts';
import { PLAYING, PRESET_TIME, presetRules, propertiesOf, TIME } from './transition-rules.ts';
import { PANEL, quasarClass, vueClass, type PhaseSelector } from './transition-selectors.ts';
import { presetTransitions, type PresetsInCode, type PresetTransition } from './transition-ways.ts';

export interface TransitionsOptions extends PresetsInCode {
  /** Writes rules that replace the app's own while `<html>` has `DRAFT_ATTRIBUTE`. */
  isDraft?: boolean;
  /** The names of the presets to write, where not all are wanted. */
  only?: readonly string[];
}

export const DRAFT_ATTRIBUTE = 'data-animate-draft';

/**
 * Quasar removes a popup `transition-duration` after it is told to hide, whatever is still playing.
 * Its clock starts before the render does, which the margin allows for.
 */
const QUASAR_EXIT_LIMIT = 'var(--motion-exit-limit, var(--q-transition-duration, 300ms) - 50ms)';
const QUASAR_EXIT: Declarations = { [TIME]: `min(var(${PRESET_TIME}), ${QUASAR_EXIT_LIMIT})` };

/** Every preset, built in or the model's, as a transition named `motion-<preset>`. */
export function writeTransitions(model: MotionModel, options: TransitionsOptions = {}): string {
  assertValidModel(model);
  const transitions = presetTransitions(model, options).filter(
    ({ name }) => options.only?.includes(name) ?? true,
  );
  if (transitions.length === 0) return '';
  const player = { isQuasar: false, canCollapse: false };
  const having = (test: (look: Look) => unknown): PresetTransition[] =>
    transitions.filter(({ name, enter, leave }) =>
      [enter, leave].some((way) => test(lookOf(name, way, player, model))),
    );
  const sideways = having(({ reachesSideways }) => reachesSideways);
  const hasOrigin = having(({ near }) => near['transform-origin']).length > 0;
  const hasKeyframes = having(({ keyframes }) => keyframes).length > 0;

  const scope = options.isDraft
    ? `:where([${DRAFT_ATTRIBUTE}]:not([data-animate-motion]) *)`
    : `:where(:not([${DRAFT_ATTRIBUTE}] *, [data-animate-motion] *))`;
  const any = (select: PhaseSelector, phase: string, among = transitions): string =>
    among.map(({ name }) => select(name, phase)).join(', ');
  const active = (select: PhaseSelector, among = transitions): string =>
    `${any(select, 'enter-active', among)}, ${any(select, 'leave-active', among)}`;
  const moves = (properties: string[]): Declarations => ({
    [TIME]: `var(${PRESET_TIME})`,
    ...important({ 'transition-property': properties.join(', ') }),
  });

  const moving: Rule[] = [
    // How the rows of a `<TransitionGroup>` glide to their new places.
    [
      `:is(${any(vueClass, 'move')})${scope}`,
      {
        ...moves(['transform']),
        ...important({ 'transition-duration': `var(${TIME})`, 'transition-delay': '0s' }),
      },
    ],
    [`:is(${active(quasarClass)})${scope}`, moves(propertiesOf({ isQuasar: true }))],
    [`:is(${any(quasarClass, 'leave-active')})${scope}`, QUASAR_EXIT],
    [`:is(${active(vueClass)})${scope}`, moves(propertiesOf({ isQuasar: false }))],
    // Vue puts a row back in its old place with this, which must hold for one that is entering too.
    [
      `:is(${active(vueClass)})[style*='transition-duration: 0s']`,
      { [TIME]: '0s', ...important({ 'transition-delay': '0s' }) },
    ],
    ...transitions.flatMap((each) => presetRules(each, model, scope)),
    // What reaches past an edge must not bring up a scrollbar.
    [`:where(.q-page-container:has(> :is(${active(vueClass)})))`, { overflow: 'clip' }],
    [
      `:where(body:has(${active(vueClass, sideways)}))`,
      sideways.length > 0 ? { 'overflow-x': 'clip' } : {},
    ],
  ];

  // The moving rules are off by then. These also end a transition that is under way.
  const still = (ancestor: string): Rule[] => [
    [
      `${ancestor}:is(${active(vueClass)}, ${active(quasarClass)})`,
      important({ transition: 'none' }),
    ],
    [
      `${ancestor}:is(${any(vueClass, 'leave-active')}, ${any(quasarClass, 'leave-active')})`,
      important({ opacity: '0' }),
    ],
  ];

  // With `reducedMotion: 'fade'`, script marks the page while motion is reduced.
  const whileFading = (phase: string, selects = [vueClass, quasarClass]): string =>
    `[data-animate-fade] :is(${selects.map((select) => any(select, phase)).join(', ')})`;
  const fading: Rule[] = [
    ...Object.entries(FADES).map(([way, { duration, easing }]): Rule => [
      whileFading(`${way}-active`),
      {
        [PRESET_TIME]: `var(--motion-duration-${duration})`,
        [TIME]: `var(${PRESET_TIME})`,
        ...important({ transition: `opacity var(${TIME}) var(--motion-easing-${easing})` }),
      },
    ]),
    [whileFading('leave-active', [quasarClass]), QUASAR_EXIT],
    [whileFading('enter-from'), important({ opacity: '0' })],
  ];

  const css = toCss([
    // These are about one element: a menu in a sheet has a side of its own. Inherited, each would
    // also restyle all of the content.
    ...[PLAYING, PRESET_TIME, TIME, ...SIDES, ...(hasOrigin ? BOX : [])].map((variable): Rule => [
      `@property ${variable}`,
      { syntax: "'*'", inherits: 'false' },
    ]),
    [`@keyframes ${FADE_OUT}`, hasKeyframes ? [['to', { opacity: '0' }]] : []],
    // Two of Quasar's panels share one place while they change over.
    [`${PANEL}:is(${any(quasarClass, 'leave-active')})`, { position: 'absolute' }],
    ['@media screen and (prefers-reduced-motion: no-preference)', moving],
    ['@media print, (prefers-reduced-motion: reduce)', still('')],
    ...still('[data-animate-motion] '),
    ['@media screen', fading],
  ]);
  // These rules mirror themselves. postcss-rtlcss, which Quasar uses for RTL, would turn them back.
  return `/*!rtl:begin:ignore*/\n${css}/*!rtl:end:ignore*/\n`;
}
