import { expect, test } from 'vitest';
import { holderOf, lineToPaste } from '../../src/studio/pick/connect-advice.ts';
import { defaultModel } from '../../src/tokens/index.ts';

const motion = { type: 'transition', properties: ['opacity'], duration: 2000, easing: 'ease' };
const line = 'transition: opacity var(--motion-duration-slow)';

test.for([
  ['src/Chart.vue', 'stylesheet', `${line};`],
  ['node_modules/charts/style.css', 'library', `.bar {\n  ${line};\n}`],
  [undefined, 'library', `.bar {\n  ${line} !important;\n}`],
])('a rule in the file %s is held by a %s, and gets a line that wins', ([file, holder, code]) => {
  const source = { file, selector: '.bar', declaration: 'transition: opacity 2s' };
  const driver = { kind: 'own', tokens: [], values: { duration: '2s' }, source };
  expect(holderOf(motion, driver, false)).toBe(holder);
  expect(lineToPaste({ holder, motion, driver }, defaultModel, defaultModel).code).toBe(code);
});
