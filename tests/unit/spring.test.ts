import { expect, test } from 'vitest';
import { sampleSpring } from '../../src/tokens/index.ts';

/** Steps the equation of motion, to check the closed forms by another way. Gives one value a ms. */
function simulate({ dampingRatio, stiffness }, ms) {
  const damping = 2 * dampingRatio * Math.sqrt(stiffness);
  const progress = [];
  let [position, velocity] = [0, 0];
  for (let step = 0; step <= ms * 100; step++) {
    if (step % 100 === 0) progress.push(position);
    velocity += (stiffness * (1 - position) - damping * velocity) * 1e-5;
    position += velocity * 1e-5;
  }
  return progress;
}

function interpolate(points, time) {
  const next = points.findIndex(([at]) => at > time);
  const [[t0, p0], [t1, p1]] = [points[next - 1], points[next]];
  return p0 + ((p1 - p0) * (time - t0)) / (t1 - t0);
}

const springs = [
  { dampingRatio: 0.05, stiffness: 300 },
  { dampingRatio: 0.3, stiffness: 600 },
  { dampingRatio: 0.6, stiffness: 800 },
  { dampingRatio: 0.8, stiffness: 200 },
  { dampingRatio: 1, stiffness: 100 },
  { dampingRatio: 3, stiffness: 500 },
];

test.for(springs)('the samples of %j stay within a hundredth of the real motion', (spring) => {
  const { settle, points } = sampleSpring(spring);
  const errors = simulate(spring, settle - 1).map((real, ms) =>
    Math.abs(real - interpolate(points, ms / settle)),
  );
  expect(Math.max(...errors)).toBeLessThan(0.01);
});

test.for(springs)('%j comes to rest at its settling time', (spring) => {
  const { settle } = sampleSpring(spring);
  const lastMotion = simulate(spring, settle * 2).findLastIndex(
    (real) => Math.abs(1 - real) >= 0.001,
  );
  expect(settle).toBeGreaterThanOrEqual(lastMotion);
  expect(settle - lastMotion).toBeLessThan(20);
});

test('a spring is written as a linear() from 0 to 1', () => {
  expect(sampleSpring(springs[2]).css).toMatch(/^linear\(0(, [\d.]+ [\d.]+%)+, 1\)$/);
});
