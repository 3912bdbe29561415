import { hyphenate } from '@vue/shared';

const properties = [
  'opacity',
  'visibility',
  'transform',
  'translate',
  'scale',
  'rotate',
  'filter',
  'clipPath',
] as const;

/** Everything about an element's look that an effect can change. */
export type Pose = Record<(typeof properties)[number], string>;

/** The pose of an element that is shown and that nothing moves. */
export const atRest: Pose = {
  opacity: '1',
  visibility: 'visible',
  transform: 'none',
  translate: 'none',
  scale: 'none',
  rotate: 'none',
  filter: 'none',
  clipPath: 'none',
};

export function poseOf(el: Element): Pose {
  const style = getComputedStyle(el);
  return Object.fromEntries(properties.map((name) => [name, style[name]])) as Pose;
}

const notProperties = new Set(['offset', 'computedOffset', 'easing', 'composite']);

/** A still of an element, as inline style: its pose, and all else that its keyframes change. */
export function stillOf(el: Element): Record<string, string> {
  const animated = el
    .getAnimations()
    .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes().flatMap(Object.keys))
    .filter((name) => !notProperties.has(name));
  const style = getComputedStyle(el);
  const names = [...properties, 'transformOrigin', 'backfaceVisibility', ...animated];
  return Object.fromEntries(
    names.map((name) => [
      name,
      style.getPropertyValue(name.startsWith('--') ? name : hyphenate(name)),
    ]),
  );
}

/** How far the middle of an element is from the middle of its parent, in px. */
export function displacementOf(el: Element): { x: number; y: number } {
  const [box, rest] = [el.getBoundingClientRect(), el.parentElement!.getBoundingClientRect()];
  return {
    x: box.x + box.width / 2 - (rest.x + rest.width / 2),
    y: box.y + box.height / 2 - (rest.y + rest.height / 2),
  };
}
