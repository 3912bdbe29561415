// A row that collapses makes or frees its own room, so its neighbours follow by layout.

import type { Size } from '../effects/collapse.ts';

/**
 * Whether closing this size of a row also closes the gap that it leaves. It doesn't in a table, a
 * grid or a line that wraps, so there the row is lifted out of the flow like any other.
 */
export function closesOwnGap(row: Element, size: Size | undefined): boolean {
  if (!size) return false;
  const { display, flexDirection, flexWrap } = getComputedStyle(row.parentElement!);
  if (display.endsWith('flex')) {
    if (flexDirection.startsWith('column')) return size === 'height';
    return size === 'width' && flexWrap === 'nowrap';
  }
  const isStacked = !/grid|table/.test(display) && !/inline/.test(getComputedStyle(row).display);
  return size === 'height' && isStacked;
}
