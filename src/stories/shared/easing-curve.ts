const SAMPLES = 120;

/** The progress of any CSS easing at shares of its time, as the browser works it out. */
export function progressAt(easing: string, times: number[]): number[] {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  const animation = new Animation(effect);
  return times.map((time) => {
    animation.currentTime = time;
    return effect.getComputedTiming().progress ?? time;
  });
}

const evenTimes = Array.from({ length: SAMPLES + 1 }, (_, step) => step / SAMPLES);
const sampleEasing = (easing: string): number[] => progressAt(easing, evenTimes);

/** Whether two easings move alike, however a minifier has spelt them. */
export function isSameEasing(one: string, other: string): boolean {
  if (one === other) return true;
  const others = sampleEasing(other);
  return sampleEasing(one).every((progress, step) => Math.abs(progress - others[step]!) < 0.0005);
}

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
