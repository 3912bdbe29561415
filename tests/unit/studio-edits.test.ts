import { expect, test } from 'vitest';
import {
  checkNewName,
  discard,
  duplicate,
  freeName,
  rename,
  setOptions,
  setPresetEasing,
} from '../../src/studio/draft/edits.ts';
import { createHistory } from '../../src/studio/draft/history.ts';
import { amountOf } from '../../src/studio/editors/amounts.ts';
import { defaultModel, mergeModels, validateModel } from '../../src/tokens/index.ts';

function edited(...edits) {
  const model = mergeModels(defaultModel);
  for (const edit of edits) edit(model, defaultModel);
  expect(validateModel(model)).toEqual([]);
  return model;
}

test('presets follow a renamed token, but not a token of another kind with its name', () => {
  const model = edited(
    duplicate({ kind: 'duration', name: 'fast' }, 'tight'),
    setOptions('card', { duration: 'tight', delay: 'tight', stagger: 'tight' }),
    rename({ kind: 'duration', name: 'tight' }, 'brief'),
  );
  expect(model.presets.card.options).toMatchObject({
    duration: 'brief',
    delay: 'brief',
    stagger: 'tight',
  });
  expect(model.tokens.duration).not.toHaveProperty('tight');
});

test('the duplicate of a token has its value, and not its description', () => {
  const { duration } = edited(duplicate({ kind: 'duration', name: 'fast' }, 'tight')).tokens;
  expect(duration.fast.description).toBeTruthy();
  expect(duration.tight).toEqual({ value: duration.fast.value });
});

test('tuning the curve of a duplicate leaves the original’s alone', () => {
  const { presets, tokens } = edited(
    setPresetEasing('card', [0.1, 0, 1, 1]),
    setPresetEasing('card', [0.2, 0, 1, 1]),
    duplicate({ kind: 'preset', name: 'card' }, 'BigCard'),
    setPresetEasing('BigCard', [0.3, 0, 1, 1]),
  );
  expect(presets.BigCard.options.easing).toBe('big-card-ease');
  expect(tokens.easing['big-card-ease'].value).toEqual([0.3, 0, 1, 1]);
  expect(tokens.easing[presets.card.options.easing].value).toEqual([0.2, 0, 1, 1]);
});

test('resetting a preset takes the curve that was made for it along, unless another uses it', () => {
  const tune = setPresetEasing('hero', [0.1, 0, 1, 1]);
  const reset = discard({ kind: 'preset', name: 'hero' });
  expect(edited(tune, reset)).toEqual(defaultModel);
  const shared = edited(tune, setOptions('card', { easing: 'hero-ease' }), reset);
  expect(shared.tokens.easing).toHaveProperty('hero-ease');
});

test('a suggested name is free and valid, even for the longest name', () => {
  const id = { kind: 'preset', name: '𝐚'.repeat(60) };
  const model = edited(
    duplicate({ kind: 'preset', name: 'card' }, freeName(defaultModel, id, 'copy')),
  );
  const name = freeName(model, id, 'copy');
  expect(name).toMatch(/-copy-2$/);
  expect(checkNewName(model, { ...id, name })).toBeUndefined();
});

test('a token can’t be named by digits alone, which a preset would read as a time', () => {
  expect(checkNewName(defaultModel, { kind: 'duration', name: '300' })).toContain('digits');
});

test.for([
  ['duration', 'fast', 500],
  ['duration', '.07s', 70],
  ['distance', '1.5rem', 24],
  ['distance', '50%', undefined],
  ['stagger', 'constructor', undefined],
])('the %s %s shows in its field as %s', ([kind, option, amount]) => {
  expect(amountOf(defaultModel, kind, option)).toBe(amount);
});

test('a step after an undo is a step of its own, and ends what could be redone', () => {
  const history = createHistory('start');
  history.record('a', 'drag');
  history.record('b');
  history.undo();
  history.record('c', 'drag');
  expect(history.canRedo.value).toBe(false);
  history.undo();
  expect(history.present.value).toBe('a');
});
