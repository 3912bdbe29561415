import { isSpring, type Pose, type TokenKind, type TokenValues } from '../../tokens/model/model.ts';

export const kindTitles: Record<TokenKind, string> = {
  duration: 'Durations',
  easing: 'Easings',
  distance: 'Distances',
  stagger: 'Stagger steps',
};

export const inMs = (time: number): string => `${Math.round(time)} ms`;

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A token's value in a word or two. A curve has none to offer. */
export function summarise(value: TokenValues[TokenKind]): string {
  if (typeof value === 'number') return `${value} ms`;
  if (typeof value === 'string') return `${value.split('(')[0]}()`;
  if ('unit' in value) return `${value.value} ${value.unit}`;
  return isSpring(value) ? 'spring' : '';
}

/** What an effect does, in two words at most. */
export function summariseEffect({ x, y, scale, rotate, blur, collapse }: Pose): string {
  const doings = { collapse, move: x || y, scale: scale !== undefined, turn: rotate, blur };
  const words = Object.entries(doings).flatMap(([word, does]) => (does ? word : []));
  return words.slice(0, 2).join(', ') + (words.length > 2 ? '…' : '') || 'fade';
}
