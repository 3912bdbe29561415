/** The side that a glide comes from and leaves to: -1, 0 or 1, across and down. */
export type Side = [x: number, y: number];

export function setSide({ style }: HTMLElement, [x, y]: Side): void {
  style.setProperty('--motion-side-x', `${x}`);
  style.setProperty('--motion-side-y', `${y}`);
}

/** The edge of the screen that one of Quasar's positions names. In a corner, top and bottom win. */
export function edgeOf(position: string): Side {
  if (position.startsWith('top')) return [0, -1];
  if (position !== 'left' && position !== 'right') return [0, 1];
  // Quasar mirrors its positions for a language that runs from the right.
  return [(position === 'left') === (document.dir === 'rtl') ? 1 : -1, 0];
}

/** Where the anchor is, seen from the popup. Offsets leave out the pose that it starts from. */
export function sideOfAnchor(popup: HTMLElement, anchor: Element): Side {
  const { left, right, top } = anchor.getBoundingClientRect();
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = popup;
  const ROUNDING = 2;
  if (offsetLeft > right - ROUNDING) return [-1, 0];
  if (offsetLeft + offsetWidth < left + ROUNDING) return [1, 0];
  return [0, offsetTop + offsetHeight / 2 < top ? 1 : -1];
}
