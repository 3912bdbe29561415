// An effect's classes also play with no script, as in `class="animated glideInUp"`. While reduced
// motion fades, these rules put a fade in their place. Script adopts them, so no other app has them.

import { namesOfKind } from '../../tokens/effects/describe-effect.ts';
import { FADES } from '../../tokens/effects/fades.ts';
import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';
import { endTimeOf } from '../utils/animations.ts';
import { STATE_ATTRIBUTE } from './phase.ts';

const BY_CLASS = `.animated:not([${STATE_ATTRIBUTE}])`;

const sheets: SheetsByRoot = /* @__PURE__ */ new WeakMap();

const named = (name: string): string => `.${CSS.escape(name)}`;
const starting = (start: string): string => `[class^=${start}],[class*=" ${start}"]`;

function play(selectors: string[], way: keyof typeof FADES, keyframes: string): string {
  const { duration, easing } = FADES[way];
  const timing = `var(--motion-duration-${duration}) var(--motion-easing-${easing})`;
  return `${BY_CLASS}:is(${selectors}){animation:${timing} both ${keyframes}!important}`;
}

function writeRules(): string {
  const [entrances, exits] = [namesOfKind('entrance'), namesOfKind('exit')];
  return (
    '@keyframes motion-reduced-in{from{opacity:0}}' +
    // Pages written for Animate.css often hide an element in CSS, and count on the last keyframe.
    '@keyframes motion-reduced-show{from{opacity:0}to{opacity:1}}' +
    // Under reduced motion, Quasar makes whatever has an exit's class transparent.
    '@keyframes motion-reduced-out{from{opacity:1}to{opacity:0;visibility:hidden}}' +
    '@media screen{' +
    // The time that the Sass mixin gives opacity. Each scheme has its own.
    `:root:root,[data-motion-scheme]{--motion-reduced-fade:var(--motion-duration-${FADES.enter.duration})}` +
    `${BY_CLASS}{animation-duration:0s!important;animation-delay:0s!important;animation-composition:replace!important}` +
    play(entrances.names.map(named), 'enter', 'motion-reduced-in') +
    play(entrances.starts.map(starting), 'enter', 'motion-reduced-show') +
    play(
      [...exits.names.map(named), ...exits.starts.map(starting)],
      'leave',
      'motion-reduced-out',
    ) +
    '}'
  );
}

/** Turns those rules on or off. */
export function fadeClasses(isOn: boolean): void {
  if (!document.adoptedStyleSheets) return;
  const before = new Set(document.getAnimations());
  adoptSheet(document, sheets).replaceSync(isOn ? writeRules() : '');
  // Other keyframes start afresh, and what has played must not play again.
  for (const animation of document.getAnimations()) {
    const isReplay =
      !before.has(animation) && (animation.effect as KeyframeEffect).target?.matches(BY_CLASS);
    if (isReplay && endTimeOf(animation) < Infinity) animation.finish();
  }
}
