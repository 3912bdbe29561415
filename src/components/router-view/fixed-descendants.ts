// A page that is transformed or filtered carries its fixed descendants off, such as a QPageSticky.

import { applyOverrides } from '../../core/effects/overrides.ts';
import { isTransition } from '../../core/utils/animations.ts';

/** Each of these makes an element the containing block of its fixed descendants. */
const CONTAINING = ['transform', 'translate', 'rotate', 'scale', 'filter'] as const;

interface PageRun {
  /** The animations of this exit or entrance, as they are now. */
  started(): Animation[];
  /** The page's `containingStyles` from before it. */
  atRest: Record<string, string>;
  way: 'enter' | 'leave';
}

export function containingStyles(page: Element): Record<string, string> {
  const style = getComputedStyle(page);
  return Object.fromEntries(CONTAINING.map((property) => [property, style[property]]));
}

const hasFixedDescendant = (page: Element): boolean =>
  [...page.querySelectorAll('*')].some((el) => getComputedStyle(el).position === 'fixed');

const keyframesOf = ({ effect }: Animation): Keyframe[] =>
  (effect as KeyframeEffect).getKeyframes();

const contains = (animation: Animation): boolean =>
  keyframesOf(animation).some((frame) => CONTAINING.some((key) => key in frame));

/** A glide as `left` and `top`, where those move the page alike and a percentage isn't involved. */
function glideByOffsets(page: Element, glide: Animation): Keyframe[] | undefined {
  const { position, left, top } = getComputedStyle(page);
  if (position !== 'static' && position !== 'relative') return;
  const [fromLeft, fromTop] = position === 'static' ? ['0px', '0px'] : [left, top];
  const frames = keyframesOf(glide);
  if (frames.some(({ translate }) => `${translate}`.includes('%'))) return;
  return frames.map(({ translate, easing }) => {
    const [x, y = '0px'] = `${translate}`.replace('none', '0px').split(' ');
    return { left: `calc(${fromLeft} + ${x})`, top: `calc(${fromTop} + ${y})`, easing };
  });
}

/**
 * Takes off whatever would displace a fixed descendant. A glide goes on by offsets, and if nothing
 * else is left, the page fades. It returns the animations that stand in.
 */
export function keepFixedInPlace(
  page: Element,
  { started, atRest, way }: PageRun,
  stops: (() => void)[],
): Animation[] {
  const displacing = started().filter(contains);
  if (!displacing[0] || !hasFixedDescendant(page)) return [];
  const glide = displacing.find(
    (each) => isTransition(each) && each.transitionProperty === 'translate',
  );
  const offsets = glide && glideByOffsets(page, glide);
  const timing = { ...(glide ?? displacing[0]).effect!.getTiming(), fill: 'backwards' } as const;

  const styles = offsets ? { ...atRest, position: 'relative' } : atRest;
  stops.push(applyOverrides(page, { classes: [], styles, priority: 'important' }));
  for (const each of started().filter(contains)) each.cancel();

  if (offsets) return [page.animate(offsets, timing)];
  if (started()[0]) return [];
  return [page.animate([{ opacity: 0, offset: way === 'enter' ? 0 : 1 }], timing)];
}
