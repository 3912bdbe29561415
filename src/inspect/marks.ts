// What a dev server adds to an app's CSS for the inspector. `extension/marks` writes it.

/** Beside each timing, a string that holds its file and line. */
export const sourceMark = (property: string): string => `--animate-source-${property}`;

/** A copy of a shorthand with variables, which a browser forgets if a longhand follows it. */
export const shorthandMark = (property: string): string => `--animate-shorthand-${property}`;

/** Starts the variable that stands for a value from our Sass functions. Only the Studio sets one. */
export const SASS_MARK = '--animate-sass-';

/** A value that Sass made from tokens: so many times each of these variables, and `offset` ms. */
export interface SassValue {
  factors: Record<string, number>;
  offset: number;
}

/** What the source of a declaration says of a value, and for a time, the ms that it compiled to. */
export interface SassReading extends SassValue {
  time?: number;
}

/** The variable's name holds the readings of its value, with `_` around the code of a character that it can't. */
export function encodeSassMark(readings: SassReading[]): string {
  const text = readings
    .map(({ factors, offset, time = '' }) =>
      [time, offset, ...Object.entries(factors).flat()].join(' '),
    )
    .join();
  return SASS_MARK + text.replace(/[^a-z\d-]/giu, (each) => `_${each.codePointAt(0)}_`);
}

export function decodeSassMark(mark: string): SassReading[] {
  const text = mark
    .slice(SASS_MARK.length)
    .replace(/_(\d+)_/g, (_, code) => String.fromCodePoint(Number(code)));
  return text.split(',').map((reading) => {
    const [time, offset, ...rest] = reading.split(' ');
    const pairs = rest.flatMap((name, at) => (at % 2 ? [] : [[name, Number(rest[at + 1])]]));
    const factors = Object.fromEntries(pairs);
    return { factors, offset: Number(offset), time: time ? Number(time) : undefined };
  });
}
