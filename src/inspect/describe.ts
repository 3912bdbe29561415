import type { Driver, Motion, Source } from './types.ts';

/** Such as `src/Card.vue:12`. It is empty where the file is not known. */
export function describeSource({ file, line }: Source): string {
  return file ? `${file.replace(/.*node_modules\//, '')}${line ? `:${line}` : ''}` : '';
}

/** Such as `preset card`, `color-change, standard` or `300ms, ease-out in src/Card.vue:12`. */
export function describeDriver(driver: Driver): string {
  if (driver.kind === 'preset') return `preset ${driver.preset}`;
  // A list's glide that is asked for no timing takes that of its rows' effect.
  if (driver.kind === 'token')
    return driver.tokens.map(({ name }) => name).join(', ') || 'its effect';
  const { duration, easing, delay } = driver.values;
  const values = [duration, easing, delay && `a delay of ${delay}`].filter(Boolean).join(', ');
  const place = describeSource(driver.source);
  return place ? `${values} in ${place}` : values;
}

/** A spinner's pace is no design decision, so a loop with values of its own counts in no share. */
export const isCounted = ({ isLoop, driver }: Motion): boolean => !isLoop || driver.kind !== 'own';

/** How many kinds of motion follow a preset or tokens, and of how many. */
export function shareOnTokens(motions: Motion[]): { onTokens: number; total: number } {
  const counted = motions.filter(isCounted);
  const onTokens = counted.filter(({ driver }) => driver.kind !== 'own').length;
  return { onTokens, total: counted.length };
}
