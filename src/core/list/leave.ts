import { leaving } from './find-rows.ts';
import { boxOf } from './measure.ts';
import { endEffect } from './play-effect.ts';

/** How a row looked before a change. */
export type Look = [parent: HTMLElement, opacity: string, boxesOfParts: DOMRect[]];

/** A table's row has no size of its own: its cells do. */
export function partsOf(row: HTMLElement): HTMLElement[] {
  return row.matches('tr') && row.children[0] ? ([...row.children] as HTMLElement[]) : [row];
}

export function readLook(row: HTMLElement): Look {
  return [row.parentElement!, getComputedStyle(row).opacity, partsOf(row).map(boxOf)];
}

/** Puts a row that has gone back into its parent, out of the flow and as large as it was. */
export function bringBack(
  gone: HTMLElement,
  [parent, opacity, boxes]: Look,
  scale: number,
): HTMLElement {
  endEffect(gone);
  // One that is only hidden, or kept alive, is still Vue's.
  const row = gone.parentNode ? (gone.cloneNode(true) as HTMLElement) : gone;
  leaving.add(row);
  row.inert = true;
  // Its fields are not to be submitted, and its radio button must not uncheck another.
  row.querySelectorAll('[name]').forEach((el) => el.removeAttribute('name'));
  row.style.cssText =
    row.style.cssText.replace('display: none;', '') +
    `position:absolute;top:0;left:0;width:max-content;transition:none;opacity:${opacity}`;
  partsOf(row).forEach((part, at) => {
    const box = boxes[at] ?? boxes[0]!;
    part.style.cssText += `box-sizing:border-box;width:${box.width / scale}px;height:${box.height / scale}px`;
  });
  // Rules for `:first-child` and `:last-child` go on matching the rows that stay.
  return parent.insertBefore(row, parent.children[1] ? parent.lastElementChild : null);
}
