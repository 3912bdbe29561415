import type { MotionModel } from '../model/model.ts';
import { cssValues } from './css-values.ts';

/** Each variable that the tokens give, with its value, for script that has no page to read them from. */
export function tokenValues(model: MotionModel): Record<string, string> {
  return Object.fromEntries(
    Object.entries(cssValues(model)).flatMap(([kind, values]) =>
      values.map(([name, css]) => [`--motion-${kind}-${name}`, css]),
    ),
  );
}
