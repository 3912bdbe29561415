import type { VNode } from 'vue';

type Row = Record<string, PropertyKey>;

interface Table {
  grid?: boolean;
  computedRows: Row[];
  rowKey: string | ((row: Row) => PropertyKey);
}

/**
 * QTable gives the cards of its grid no keys, so Vue would rewrite them where they stand, and the
 * last card would leave whichever row is removed. This gives each the key of its row.
 */
export function keyGridCards(el: Element, vnode: VNode): void {
  if (!el.matches('.q-table--grid')) return;
  const { grid, computedRows, rowKey } = (vnode as VNode & { ctx: { proxy: Table } }).ctx.proxy;
  // They come after the top and the header. A slot may give a row more than one.
  const cards = grid && ((vnode.children as VNode[])[2]?.children as VNode[] | undefined);
  if (!cards || cards.length !== computedRows.length) return;
  computedRows.forEach((row, at) => {
    cards[at]!.key ??= typeof rowKey === 'string' ? row[rowKey]! : rowKey(row);
  });
}
