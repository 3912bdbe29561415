import type { Problem } from '../model/problems.ts';

export type TimeUnit = 'ms' | 's';

/** A time that its file gives with no unit. */
export interface BareTime {
  token: string;
  value: number;
}

/** Nothing in an interface moves for more than this many seconds. */
const isSurelyMilliseconds = ({ value }: BareTime): boolean => value > 30;
/** Nor for a fraction of a few milliseconds. */
const isSurelySeconds = ({ value }: BareTime): boolean => value < 10 && !Number.isInteger(value);

const inWords = { ms: 'milliseconds', s: 'seconds' };

export const fitsUnit = (time: BareTime, unit: TimeUnit): boolean =>
  !(unit === 'ms' ? isSurelySeconds : isSurelyMilliseconds)(time);

/** Decides what one file's bare numbers mean, and says why, or else says why it would be a guess. */
export function decideUnit(
  file: string,
  times: BareTime[],
  asked?: TimeUnit,
): { unit: TimeUnit; note: string } | Problem {
  const decided = (unit: TimeUnit, reason: string): { unit: TimeUnit; note: string } => ({
    unit,
    note: `${file}: Read times with no unit as ${inWords[unit]}, ${reason}.`,
  });
  if (asked) return decided(asked, 'as asked');

  const long = times.find(isSurelyMilliseconds);
  const short = times.find(isSurelySeconds);
  if (long && !short) return decided('ms', `since ${long.token} is ${long.value}`);
  if (short && !long) return decided('s', `since ${short.token} is ${short.value}`);

  const { token, value } = short ?? times[0]!;
  const doubt = long
    ? `${value} looks like seconds, but ${long.token}, at ${long.value}, looks like milliseconds`
    : `${value} could be milliseconds or seconds`;
  return { file, token, cause: `${doubt}.`, needsUnit: true };
}
