import { isObject, own } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { keywordCurve } from './curve.ts';

/** Other tools use these names for other curves, so they count only in Figma's own spelling. */
const CURVES: Record<string, Json> = {
  EASE_IN_BACK: [0.3, -0.05, 0.7, -0.5],
  EASE_OUT_BACK: [0.45, 1.45, 0.8, 1],
  EASE_IN_AND_OUT_BACK: [0.7, -0.4, 0.4, 1.4],
  HOLD: 'step-end',
};

const SPRINGS: Record<string, Json> = {
  GENTLE: { mass: 1, stiffness: 100, damping: 15 },
  QUICK: { mass: 1, stiffness: 300, damping: 20 },
  BOUNCY: { mass: 1, stiffness: 600, damping: 15 },
  SLOW: { mass: 1, stiffness: 80, damping: 20 },
};

/** The spring that Figma calls `name`, in any case. */
export const figmaSpring = (name: Json): Json | undefined =>
  typeof name === 'string' ? own(SPRINGS, name.trim().toUpperCase()) : undefined;

/** The curve or spring in one of Figma's easings, `{ type, … }`. Any other value stays as it is. */
export function withoutFigmaWrapper(value: Json): Json {
  if (typeof value === 'string') return own(CURVES, value) ?? value;
  if (!isObject(value)) return value;
  const { type, easingFunctionCubicBezier: curve, easingFunctionSpring: spring } = value;
  const name = typeof type === 'string' && type === type.toUpperCase() ? type : '';
  const named = own(CURVES, name) ?? figmaSpring(name) ?? keywordCurve(name);
  return (name.endsWith('SPRING') ? spring : curve) ?? spring ?? named ?? value;
}
