// An element has one `animation`. Where the author has given it one, the cascade would mix its
// longhands with the effect's, or drop either. So both go into one inline list.

import type { Overrides } from './overrides.ts';
import { createStandIn } from './stand-in.ts';

/** The classes by which an author times an effect: Quasar's, ours and their own. */
const TIMING_CLASS = /^(?:infinite|(?:slow|fast)(?:er)?|(?:repeat|duration|delay|easing)-.+)$/;

const splitList = (value: string): string[] => value.split(/, (?![^(]*\))/);

const isAnimated = ({ animationName }: CSSStyleDeclaration): boolean =>
  !!animationName && animationName !== 'none';

/** One value of a longhand for each animation. As in CSS, a list that is too short repeats. */
function valuesOf(style: CSSStyleDeclaration, property: string): string[] {
  const values = splitList(style.getPropertyValue(property));
  return splitList(style.animationName).map((_, index) => values[index % values.length]!);
}

/** A hidden element that has the effect's classes but not the author's, to read the effect alone. */
function createProbe(el: Element, { classes, styles }: Overrides): HTMLElement {
  return createStandIn(el, 'animate-probe', {
    classes: [...classes, ...[...el.classList].filter((name) => TIMING_CLASS.test(name))],
    styles: { ...styles, display: 'none' },
  });
}

/** Gives overrides that play the same effect and leave the author's animation running. */
export function besideAuthorAnimation(el: Element, overrides: Overrides): Overrides {
  const theirs = getComputedStyle(el);
  if (!isAnimated(theirs)) return overrides;

  const probe = createProbe(el, overrides);
  const ours = getComputedStyle(probe);
  const merged = { ...overrides, styles: { ...overrides.styles } };
  // A shadow host's children have no styles, unless it has a slot for them.
  (el.shadowRoot ? el.parentNode : el)?.append(probe);
  if (isAnimated(ours)) {
    for (const property of ours) {
      if (!property.startsWith('animation-')) continue;
      merged.styles[property] = [...valuesOf(theirs, property), ...valuesOf(ours, property)].join();
    }
    // `!important` beats an author's `!important`. An endless or scrubbed effect goes without it,
    // so that the rules for reduced motion can still stop it.
    const playsOn =
      /infinite/.test(ours.animationIterationCount) || 'animation-timeline' in overrides.styles;
    if (!playsOn) merged.priority = 'important';
  }
  probe.remove();
  return merged;
}
