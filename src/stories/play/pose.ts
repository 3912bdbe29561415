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
