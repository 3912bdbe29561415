import { describe, expect, test } from 'vitest';
import { cssEasingPoints, toCssEasing } from '../../src/tokens/index.ts';
import { likeness } from '../../src/tokens/easing/likeness.ts';
import { curve, ours, readNamed, refusal, time } from './support/tokens.ts';

const read = (file, options) => readNamed({ 'a.json': file }, options);

/** The file's values by `<kind>-<name>`, with nothing left out. */
async function valuesOf(file) {
  const { tokens } = (await read(file, { strict: true })).model;
  return Object.fromEntries(
    Object.entries(tokens).flatMap(([kind, ofKind]) =>
      Object.entries(ofKind).map(([name, { value }]) => [`${kind}-${name}`, value]),
    ),
  );
}

const EASE_IN = [0.42, 0, 1, 1];

describe('spellings', () => {
  test.for([
    { transition: { 'timing-function': { x: { value: 'ease-in' } } } },
    { timingFunction: { x: { value: EASE_IN } } },
    { easing: { x: { value: { x0: 0.42, y0: 0, x1: 1, y1: 1 } } } },
    { easing: { x: { x1: { value: 0.42 }, y1: { value: 0 }, x2: 1, y2: 1 } } },
    { x: curve({ type: 'EASE_IN' }) },
    {
      x: curve({
        type: 'CUSTOM_CUBIC_BEZIER',
        easingFunctionCubicBezier: { x1: 0.42, y1: 0, x2: 1, y2: 1 },
      }),
    },
    { x: curve('cubic-bezier({Start}, 0, 1, 1)'), Start: { value: 0.42 } },
    { x: { $type: 'motionEasing', $value: EASE_IN } },
  ])('%j is the curve of ease-in', async (file) => {
    expect(await valuesOf(file)).toEqual({ 'easing-x': EASE_IN });
  });

  test.for([
    { transition: { x: '160ms ease-in' } },
    { transition: { x: 'opacity .16s ease-in' } },
    { transition: { x: 'ease-in 160 ms' } },
    { transition: { x: 'top 160ms ease-in, left 160ms ease-in' } },
    { animation: { x: 'spin 160ms ease-in 3 alternate' } },
    { x: { $type: 'transition', $value: { duration: '160ms', curve: EASE_IN } } },
  ])('%j is 160 ms on ease-in', async (file) => {
    expect(await valuesOf(file)).toEqual({ 'duration-x': 160, 'easing-x': EASE_IN });
  });

  test.for([
    [{ spring: { x: { mass: 2, stiffness: 200, damping: 20 } } }, 0.5, 100],
    [{ spring: { x: { tension: 100, friction: 16 } } }, 0.8, 100],
    [
      { spring: { x: { stiffness: { $value: '{k}' }, damping: { $value: 0.9 } } }, k: 700 },
      0.9,
      700,
    ],
    [{ x: curve('Gentle') }, 0.75, 100],
    [
      { x: curve({ type: 'CUSTOM_SPRING', easingFunctionSpring: { bounce: 0.25 } }) },
      0.75,
      157.9137,
    ],
  ])('%j is a spring', async ([file, dampingRatio, stiffness]) => {
    expect(await valuesOf(file)).toEqual({ 'easing-x': { dampingRatio, stiffness } });
  });

  test('a spring by bounce and duration gives both, and a negative bounce overdamps', async () => {
    const spring = (bounce, duration) => ({ $type: 'spring', $value: { bounce, duration } });
    expect(await valuesOf({ x: spring(0.2, '1s'), y: spring(-0.5, 0.5) })).toEqual({
      'duration-x': 1000,
      'easing-x': { dampingRatio: 0.8, stiffness: 39.4784 },
      'duration-y': 500,
      'easing-y': { dampingRatio: 2, stiffness: 157.9137 },
    });
  });

  test('a bare number in a timing group is a time', async () => {
    expect(await valuesOf({ timing: { caret: 530 } })).toEqual({ 'duration-caret': 530 });
  });

  test('var() is an alias where tokens are named as CSS variables', async () => {
    const file = { '--ease-a': { $value: 'steps(2)' }, '--ease-b': { $value: 'var(--ease-a)' } };
    expect(await valuesOf(file)).toEqual({
      'easing-ease-a': 'steps(2)',
      'easing-ease-b': 'steps(2)',
    });
  });

  test("a radius, a factor and a gradient's line are not motion", async () => {
    const { css, skipped, notes } = await read(
      {
        corner: { curve: { $type: 'dimension', $value: '6px' } },
        duration: { slowdown: { $type: 'number', $value: 2.5 }, x: time('1s') },
        gradient: { line: { x1: 0, y1: 0, x2: 1, y2: 1 } },
      },
      { strict: true },
    );
    expect([css, skipped]).toEqual([{ 'duration-x': '1000ms' }, 3]);
    expect(notes).toEqual([expect.stringContaining('duration.slowdown for a plain factor')]);
  });
});

describe('arithmetic', () => {
  const withFormula = (formula) => ({ base: time('100ms'), two: { $value: 2 }, x: time(formula) });

  test.for([
    ['{base}*{two}', 200],
    ['({base} + 20) / 4', 30],
    ['1s - {base} * 2', 800],
    ['{two}s', 2000],
    ['roundTo({base} / 3, 1)', 33.3],
    ['max({base}, 0.15s)', 150],
    ['calc(-1 * -{base})', 100],
  ])('%s is %d ms', async ([formula, ms]) => {
    expect((await valuesOf(withFormula(formula)))['duration-x']).toBe(ms);
  });

  test.for([
    '{base} / 0',
    '{base} * {base}',
    '{base} + 2px',
    'constructor.constructor("globalThis.ran = 1")()',
    '(globalThis.ran = 1) * {base}',
  ])('%s is left out, and never run', async (formula) => {
    expect((await read(withFormula(formula))).notes).toEqual([
      expect.stringContaining('Left out x'),
    ]);
    expect(globalThis.ran).toBeUndefined();
  });

  test('a missing or circular alias in a formula is refused', async () => {
    expect(await refusal(read(withFormula('{gone} * 2')))).toContain('{gone} is missing');
    expect(await refusal(read(withFormula('{x} * 2')))).toContain('Circular alias: x → x');
  });
});

describe('what is left out', () => {
  const good = { good: time('1s') };

  test.for([
    [{ x: time('-1s') }, /Left out x: A time can't be negative/],
    [{ x: curve([0, 0, 2, 1]) }, /Left out x: .*x values must be between 0-1/],
    [{ x: curve('steps(0)') }, /Left out x: "steps\(0\)" is not/],
    [{ x: time('soon'), y: time('{x}') }, /Left out y: It refers to x: "soon" is not a time/],
    [{ 'a;b': time('1s') }, /Left out a;b: The name holds/],
    [{ Good: time('2s') }, /Left out Good: It and good both become/],
    [{ timing: { good: 90 } }, /Left out timing\.good: It and good both become/],
    [{ timing: { x: 2 } }, /Left out timing\.x: 2 could be milliseconds or seconds/],
    [{ x: time(0.2), timing: { y: 90 } }, /Left out timing\.y: 90 doesn't fit the unit/],
    [{ motion: { lift: '4px' } }, /Left out motion\.lift: "4px" is not plainly/],
    [{ steps: ['100ms', '200ms'] }, /Left out steps: /],
    [{ transition: { x: 'top 1s, left 2s', y: 'top 100ms, left 2s' } }, /Left out transition\.y: /],
    [{ x: { $value: { duration: '1s', ease: 'zippy' } } }, /Left out the timingFunction of x: /],
    [{ x: { $value: { duration: '1s', stagger: '9ms' } } }, /Left out the stagger of x: /],
    [{ x: { $value: '{gone}' } }, /Left out x: The alias \{gone\} is missing/],
  ])('%j is named, and fails only when strict', async ([file, note]) => {
    const { css, notes } = await read({ ...good, ...file });
    expect(css['duration-good']).toBe('1000ms');
    expect(notes).toContainEqual(expect.stringMatching(note));
    expect(await refusal(read({ ...good, ...file }, { strict: true }))).toMatch(/^a\.json: /);
  });

  test.for([
    '{ "color": { "link": { "$value": "{palette.gone}" } } }',
    '{ "color": { "a": { "$value": "{color.b}" }, "b": { "$value": "{color.a}" } } }',
    '{ "color": { "ease-blue": "#00f", "dark": { "$extends": "{color.gone}" } } }',
    '{ "ink": { "$type": "color", "$valeu": "#000" } }',
    '{ "ink": "#000", "ink": "#111" }',
    '{ "radius": { "curve": "smooth" }, "a;b": { "$type": "color", "$value": "red" } }',
  ])('%s refuses nothing, even when strict', async (other) => {
    const { css, notes } = await readNamed({ 'a.json': good, 'b.json': other }, { strict: true });
    expect([css, notes]).toEqual([{ 'duration-good': '1000ms' }, []]);
  });

  test.for([
    ['a bad value in our own format', { ...ours({}), ...good, x: time('-1s') }, /negative/],
    ['a missing motion alias', { ...good, x: { $value: '{duration.gone}' } }, /is missing/],
    ['a missing base of times', { ...good, x: { $extends: '{y}', a: time('1s') } }, /no file/],
    ['a file with nothing left', { x: time('-1s') }, /negative/],
  ])('%s is refused, even beside a good file', async ([, file, message]) => {
    expect(await refusal(readNamed({ 'a.json': good, 'b.json': file }))).toMatch(message);
  });
});

describe('steps() and linear()', () => {
  test.for([
    ['STEPS( 4 ,Jump-None )', 'steps(4, jump-none)'],
    ['step-start', 'steps(1, start)'],
    ['linear(\n0,.50 25% 75%,+1)', 'linear(0, 0.5 25% 75%, 1)'],
    ['steps(1, jump-none)', undefined],
    ['steps(2.5)', undefined],
    ['linear(1)', undefined],
    ['linear(0, 10% 1 20%)', undefined],
    ['linear(0, 1); color: red', undefined],
  ])('%j is spelled %j', ([text, spelled]) => {
    expect(toCssEasing(text)).toBe(spelled);
  });

  test('their points follow the rules of CSS', () => {
    const drawn = (easing) => cssEasingPoints(easing).join(' ');
    expect(drawn('steps(2)')).toBe('0,0 0,0 0.5,0 0.5,0.5 1,0.5 1,1');
    expect(drawn('steps(1, jump-both)')).toBe('0,0 0,0.5 1,0.5 1,1');
    expect(drawn('linear(0, 0.2, 0.9 50%, 0.8 10%, 1)')).toBe('0,0 0.25,0.2 0.5,0.9 0.5,0.8 1,1');
  });

  test('the likeness of a linear() runs close to it', () => {
    const stops = Array.from({ length: 21 }, (_, index) => 1 - (1 - index / 20) ** 3);
    const [x1, y1, x2, y2] = likeness(toCssEasing(`linear(${stops})`));
    for (const t of [0.2, 0.5, 0.8]) {
      const at = (a, b) => 3 * (1 - t) ** 2 * t * a + 3 * (1 - t) * t ** 2 * b + t ** 3;
      expect(Math.abs(at(y1, y2) - (1 - (1 - at(x1, x2)) ** 3))).toBeLessThan(0.02);
    }
  });
});
