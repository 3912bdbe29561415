import { toCssEasing } from '../../easing/css-easing.ts';
import { isObject } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { handleKeys, keywordCurve } from './curve.ts';
import { withoutFigmaWrapper } from './figma-easing.ts';
import { isPhysicalSpring } from './spring.ts';

/** Whether a value is spelled as only an easing is. A list of four numbers could be a padding. */
export function isEasing(given: Json): boolean {
  const value = withoutFigmaWrapper(given);
  if (value !== given) return true;
  if (isObject(value)) return isPhysicalSpring(value) || !!handleKeys(value);
  if (typeof value !== 'string') return false;
  const isFunction = /^\s*(cubic-?bezier|steps|linear)\s*\([^()]*\)\s*$/i.test(value);
  return isFunction || !!keywordCurve(value) || !!toCssEasing(value);
}
