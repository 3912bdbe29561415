const SAMPLES = 120;

/** The progress of any CSS easing at a share of its time, as the browser works it out. */
export function progressAt(easing: string, time: number): number {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  new Animation(effect).currentTime = time;
  return effect.getComputedTiming().progress ?? time;
}

/** An easing's progress at even steps of time, from its start to its end. */
export const sampleEasing = (easing: string): number[] =>
  Array.from({ length: SAMPLES + 1 }, (_, step) => progressAt(easing, step / SAMPLES));

/** Whether two easings move alike, however a minifier has spelt them. */
export const isSameEasing = (one: string, other: string): boolean =>
  one === other ||
  sampleEasing(one).every(
    (progress, step) => Math.abs(progress - progressAt(other, step / SAMPLES)) < 0.0005,
  );

/** An easing as an SVG path, with time to the right and progress upwards. */
export function easingPath(easing: string, width: number, height: number): string {
  const points = sampleEasing(easing).map(
    (progress, step) => `${(step / SAMPLES) * width},${(1 - progress) * height}`,
  );
  return `M${points.join(' L')}`;
}

/** An easing in a few words, since a `linear()` may hold a hundred numbers. */
export function shortEasing(easing: string): string {
  const isLong = easing.startsWith('linear(') && easing.length > 40;
  return isLong ? `linear(), ${easing.split(',').length} points` : easing;
}
