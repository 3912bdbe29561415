import { WITHOUT_LINEAR } from './css-rules.ts';
import { cssValues, easingFallbacks } from './css-values.ts';
import { defaultModel } from '../generated/default-model.ts';
import { own } from '../model/json.ts';
import { isSpring, type MotionModel } from '../model/model.ts';

/** The model's tokens as `--motion-<kind>-<name>` and their values, such as for a `style` binding. */
export function cssVariables(model: MotionModel): Record<string, string> {
  const variables = Object.entries(cssValues(model)).flatMap(([kind, entries]) =>
    entries.map(([name, css]) => [`--motion-${kind}-${name}`, css]),
  );
  // A curve that replaces a built-in spring must not keep that spring's settling time.
  for (const [name, { value }] of Object.entries(model.tokens.easing)) {
    const builtIn = own(defaultModel.tokens.easing, name);
    if (builtIn && isSpring(builtIn.value) && !isSpring(value)) {
      variables.push([`--motion-settle-${name}`, 'initial']);
    }
  }
  return Object.fromEntries(variables);
}

/** The model's tokens as a rule, to load after the package's own CSS. */
export function writeCss(model: MotionModel, selector = ':root'): string {
  const lines = Object.entries(cssVariables(model)).map(([name, css]) => `  ${name}: ${css};\n`);
  const rule = `${selector} {\n${lines.join('')}}\n`;
  const fallbacks = easingFallbacks(model).map(
    ([name, css]) => `    --motion-easing-${name}: ${css};\n`,
  );
  if (fallbacks.length === 0) return rule;
  return `${rule}\n${WITHOUT_LINEAR} {\n  ${selector} {\n${fallbacks.join('')}  }\n}\n`;
}
