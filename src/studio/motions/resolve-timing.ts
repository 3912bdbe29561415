import parse from 'postcss-value-parser';
import { toMilliseconds } from '../../inspect/css-text.ts';
import type { PlayTiming } from '../../inspect/drivers.ts';
import type { TimingRole } from '../../inspect/types.ts';

/** The Studio's own, so that the browser works out a `calc()` with nothing added to the app. */
const probe = document.head.appendChild(document.createElement('meta'));

function withoutVariables(css: string, style: CSSStyleDeclaration): string {
  return parse.stringify(parse(css).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'var') return undefined;
    const [name, , ...fallback] = node.nodes;
    return (
      style.getPropertyValue(name?.value ?? '') ||
      withoutVariables(parse.stringify(fallback), style)
    );
  });
}

function toTime(css: string): number | undefined {
  if (!CSS.supports('transition-delay', css)) return undefined;
  if (!css.includes('(')) return toMilliseconds(css);
  probe.style.transitionDelay = css;
  return toMilliseconds(getComputedStyle(probe).transitionDelay);
}

/** What a timing comes to on an element now, and so with the draft. What is left out stays as it was. */
export function resolveTiming(
  el: Element,
  css: Partial<Record<TimingRole, string>>,
  was: PlayTiming,
): PlayTiming {
  const style = getComputedStyle(el);
  const [duration, delay, easing] = [css.duration, css.delay, css.easing].map((each = '') =>
    withoutVariables(each, style).trim(),
  );
  return {
    duration: Math.max(0, toTime(duration!) ?? was.duration),
    delay: toTime(delay!) ?? was.delay,
    easing: CSS.supports('transition-timing-function', easing!) ? easing! : was.easing,
  };
}
