import { expect, test } from 'vitest';
import { parseTime, parseTimes } from '../../src/utils/css-time.ts';
import { toKebabCase } from '../../src/utils/kebab-case.ts';

test.for([
  ['1.1s', 1100],
  [' .4S ', 400],
  ['-250ms', -250],
  ['1e-05s', 0.01],
  ['400', undefined],
  ['calc(1s)', undefined],
  ['', undefined],
])('the CSS time %j is %s ms', ([css, time]) => {
  expect(parseTime(css)).toBe(time);
});

test('in a computed list, what is no time counts as 0', () => {
  expect(parseTimes('0.3s, auto, 20ms')).toEqual([300, 0, 20]);
});

test('names turn to kebab case, but for custom properties', () => {
  const names = ['transitionShow', 'QDialog', '--ownName'];
  expect(names.map(toKebabCase)).toEqual(['transition-show', 'q-dialog', '--ownName']);
});
