import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTokens, writeJson } from '../../src/tokens/index.ts';
import { contents as version3 } from '../studio/fixtures/version-3/contents.ts';

// These files are what users have stored, so they never change.
const frozen = (path: string) => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');
const content = frozen('version-2/easings.motion.tokens.json');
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

test('a file of format version 3 opens whole, and is written as it was', async () => {
  const content = frozen('version-3/exits.motion.tokens.json');
  const { model } = await readTokens([{ name: 'exits.json', content }]);
  expect(model).toEqual(version3);
  expect(JSON.parse(writeJson(model))).toEqual(JSON.parse(content));
});
