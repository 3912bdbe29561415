import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTokens, writeJson } from '../../src/tokens/index.ts';

// This file is what users have stored, so it never changes.
const content = readFileSync(
  new URL('fixtures/version-2/easings.motion.tokens.json', import.meta.url),
  'utf8',
);
const read = async () => (await readTokens([{ name: 'easings.json', content }])).model;

test('a file of format version 2 opens whole, and is written as it was', async () => {
  const model = await read();
  expect(model.tokens.easing).toEqual({
    ticks: { value: 'steps(4, jump-none)', description: 'A counter ticks over.' },
    drop: { value: 'linear(0, 0.6 30%, 1.1 70%, 1)' },
    soft: { value: { dampingRatio: 0.7, stiffness: 200 } },
  });
  expect(model.presets).toEqual({ counter: { options: { effect: 'wipeIn', easing: 'ticks' } } });
  expect(JSON.parse(writeJson(model))).toEqual(JSON.parse(content));
});

test('a file with no steps() or linear() is still written as version 1', async () => {
  const model = await read();
  delete model.tokens.easing.ticks;
  delete model.tokens.easing.drop;
  expect(writeJson(model)).toContain('"version": 1');
});
