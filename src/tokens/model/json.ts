import type { Json, JsonObject } from './model.ts';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const asText = (value: Json): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

/** The objects in a list, or among the members of an object. */
export function objectsIn(value: Json | undefined): JsonObject[] {
  return typeof value === 'object' && value ? Object.values(value).filter(isObject) : [];
}

/** Whether two JSON values are equal, whatever the order of their keys. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const left = new Map(Object.entries(a));
  const right = new Map(Object.entries(b));
  const keys = new Set([...left.keys(), ...right.keys()]);
  return [...keys].every((key) => isSameJson(left.get(key), right.get(key)));
}

/** Looks a name up without finding `constructor` and the like on the prototype. */
export function own<Value>(record: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}
