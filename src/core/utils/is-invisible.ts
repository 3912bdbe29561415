export function isInvisible(el: Element): boolean {
  const { opacity, visibility } = getComputedStyle(el);
  return opacity === '0' || visibility === 'hidden';
}
