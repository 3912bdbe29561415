import type { VNode } from 'vue';

type Row = Record<string, PropertyKey>;

interface Table {
  grid?: boolean;
  computedRows?: Row[];
  rowKey: string | ((row: Row) => PropertyKey);
}

/**
 * QTable gives the cards of its grid no keys, so Vue would rewrite them where they stand, and the
 * last card would leave whichever row is removed. This gives each the key of its row.
 */
export function keyGridCards(vnode: VNode): void {
  const table = (vnode as VNode & { ctx: { proxy: Table | null } }).ctx.proxy;
  const rows = table?.grid && table.computedRows;
  if (!rows) return;
  // The cards come after the table's top and header. A slot may render several for one row.
  const cards = (vnode.children as VNode[])[2]?.children as VNode[] | undefined;
  if (cards?.length !== rows.length) return;
  rows.forEach((row, at) => {
    cards[at]!.key ??= typeof table.rowKey === 'string' ? row[table.rowKey]! : table.rowKey(row);
  });
}
