import { isSameJson } from '../../model/json.ts';
import type { Json, JsonObject } from '../../model/model.ts';
import { quote, refuse } from '../../model/problems.ts';
import { mentionsOnlyOther } from '../words.ts';

/**
 * Adds the member at the end of `path` to its object. A parser would drop a repeated key without
 * a word, and here that may happen only to what is plainly not motion.
 */
export function addMember(file: string, path: string[], object: JsonObject, value: Json): void {
  const key = path.at(-1)!;
  const differs = Object.hasOwn(object, key) && !isSameJson(object[key], value);
  if (differs && !mentionsOnlyOther(...path, JSON.stringify([object[key], value]))) {
    const cause = `${quote(key)} is there twice, with different values.`;
    refuse({ file, token: path.filter(Boolean).join('.'), cause });
  }
  // Assigning to a key named `__proto__` would set the prototype.
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
