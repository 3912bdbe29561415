import fc from 'fast-check';
import { expect, test } from 'vitest';
import { discard, rename, setOptions } from '../../src/studio/draft/edits.ts';
import { addEffect, setPose, shapePreset } from '../../src/studio/draft/effect-edits.ts';
import {
  place,
  rotationTo,
  scaleCorner,
  scaleTo,
  stalkOf,
} from '../../src/studio/effects/pad-geometry.ts';
import { originOf, toOrigin } from '../../src/studio/effects/pose-numbers.ts';
import { defaultModel, mergeModels, validateModel } from '../../src/tokens/index.ts';

function edited(...edits) {
  const model = mergeModels(defaultModel);
  for (const edit of edits) edit(model, defaultModel);
  expect(validateModel(model)).toEqual([]);
  return mergeModels(model);
}

test.for([
  ['dialog', {}, { scale: 0.92 }],
  ['menu', {}, { y: '-small' }],
  ['sheet', {}, { y: '100%' }],
  ['page', {}, { y: 'small', out: { y: '-small' } }],
  ['hero', { distance: 40 }, { y: 40, out: { y: -40 } }],
  ['list', { distance: '-2rem' }, { x: '2rem' }],
  ['card', { exit: 'blurOut' }, { y: 'medium', out: { y: 0, blur: 12 } }],
  ['card', { effect: 'zoomIn', exit: 'zoomOut' }, { y: 24 }],
])('shaping %s with %j starts from %j', ([preset, options, effect]) => {
  const model = edited(setOptions(preset, options), shapePreset(preset, 'mine'));
  const { exit, ...rest } = defaultModel.presets[preset].options;
  delete rest.distance;
  expect(model.effects.mine).toEqual(effect);
  expect(model.presets[preset].options).toEqual({
    ...rest,
    effect: 'mineIn',
    exit: exit && 'mineOut',
  });
});

test('the way out holds only what differs from the way in, whose fade it mirrors', () => {
  const shaped = [addEffect('lift'), setPose('lift', false, { y: 0, scale: 2, fade: [0, 0.3] })];
  const withOut = (...changes) =>
    edited(...shaped, ...changes.map((change) => setPose('lift', true, change))).effects.lift;
  expect(withOut({ scale: 1 }, { fade: [0, 0.3] }).out).toEqual({ scale: 1, fade: [0, 0.3] });
  expect(withOut({ scale: 1 }, { scale: 2, fade: [0.7, 1], y: 0 })).toEqual({
    scale: 2,
    fade: [0, 0.3],
  });
});

test('effects follow a renamed token, also where it is negated or on the way out', () => {
  const model = edited(
    (each) => (each.tokens.distance.far = { value: { value: 90, unit: 'px' } }),
    addEffect('lift'),
    setPose('lift', false, { x: 'far' }),
    setPose('lift', true, { y: '-far' }),
    rename({ kind: 'distance', name: 'far' }, 'long'),
  );
  expect(model.effects.lift).toEqual({ x: 'long', y: 24, out: { y: '-long' } });
});

test('deleting an effect leaves nothing of it', () => {
  expect(edited(addEffect('lift'), discard({ kind: 'effect', name: 'lift' }))).toEqual(
    defaultModel,
  );
});

test('any origin is written so that it reads back', () => {
  for (const x of [0, 35, 50, 100]) {
    for (const y of [0, 35, 50, 100]) {
      expect(originOf({ origin: toOrigin([x, y]) }, [100, 100])).toEqual([x, y]);
    }
  }
});

test('a handle that is grabbed and not moved changes nothing, whatever the pose', () => {
  const pair = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
  const rotate = fc.integer({ min: -720, max: 720 });
  const placings = fc.record({
    offset: pair(-99, 99),
    scale: pair(1, 3),
    rotate,
    origin: pair(-34, 34),
  });
  fc.assert(
    fc.property(placings, (placing) => {
      const corner = place(scaleCorner(placing), placing);
      expect(scaleTo(corner, placing, false)).toEqual(
        placing.scale.map((each) => expect.closeTo(each)),
      );
      expect(rotationTo(stalkOf(placing, 0.5)[1], placing, 0.5)).toBeCloseTo(placing.rotate);
    }),
    { seed: 1, numRuns: 50 },
  );
});
