import { hasGuard, sharedRecords, type Route, type RouteRecord, type Router } from './router.ts';

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++lastId);
  return ids.get(value)!;
}

/** The key of a page whose view has a `pageKey`. Two components are never one page. */
export const customKey = (component: object, key: unknown): string =>
  `${idOf(component)} ${String(key)}`;

function isLayout(router: Router, record: RouteRecord, { matched }: Route): boolean {
  if (record.children) return record.children.length > 0;
  return record !== matched.at(-1) || router.getRoutes().some(({ parent }) => parent === record);
}

function paramNames({ path = '' }: RouteRecord): string[] {
  if (typeof path !== 'string') return Object.keys(path.params ?? {});
  return [...path.matchAll(/:(\w+)/g)].map(([, name]) => name!);
}

/**
 * Whether the page of a record, or one nested in it, counts on staying when a param changes. The
 * router then runs its update guard on the old page, and its enter guard not at all.
 */
function reliesOnGuards(record: RouteRecord, to: Route, from: Route): boolean {
  return sharedRecords(to, from)
    .slice(to.matched.indexOf(record))
    .some(
      (each) =>
        each.updateGuards.size > 0 ||
        hasGuard(each, 'beforeRouteUpdate') ||
        hasGuard(each, 'beforeRouteEnter'),
    );
}

/**
 * Makes the function that tells one page from the next in a view: by its component, its record and
 * that record's own params. A query, a hash and what a nested view shows make no difference.
 */
export function createPageKeys(
  router: Router,
): (component: object, record: RouteRecord, route: Route) => string {
  /** A page that stays for other params takes its key along. */
  const movedKeys = new Map<string, string>();
  const keyOf = (address: string): string => movedKeys.get(address) ?? address;
  let last: { place: string; address: string; route: Route } | undefined;

  return (component, record, route) => {
    const original = record.aliasOf ?? record;
    const name = typeof original.path === 'string' ? original.path : idOf(original);
    // A layout that two routes share stays, as it does in a plain `<RouterView>`.
    const place = `${idOf(component)} ${isLayout(router, original, route) || name}`;
    const address = `${place} ${paramNames(original).map((each) => stringify(route.params[each]))}`;

    const hasOtherParams = last?.place === place && last.address !== address;
    if (last && hasOtherParams && reliesOnGuards(record, route, last.route)) {
      movedKeys.set(address, keyOf(last.address));
      movedKeys.set(last.address, `${last.address} ${++lastId}`);
    }
    last = { place, address, route };
    return keyOf(address);
  };
}

/** The experimental router's params are parsed, and may be of any type. */
const stringify = (param: unknown): string =>
  JSON.stringify(param, (_key, value) => (typeof value === 'bigint' ? String(value) : value));
