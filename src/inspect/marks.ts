// What a dev server adds to an app's CSS for the inspector. `extension/marks` writes it.

/** Beside each timing, a string that holds its file and line. */
export const sourceMark = (property: string): string => `--animate-source-${property}`;

/** A copy of a shorthand with variables, which a browser forgets if a longhand follows it. */
export const shorthandMark = (property: string): string => `--animate-shorthand-${property}`;

/** Starts the variable that stands for a value from our Sass functions. Only the Studio sets one. */
export const SASS_MARK = '--animate-sass-';

/** The variable for a time such as `200.0000004711ms`, whose last decimals tell its token. */
export const sassTimeMark = (time: string): string => `${SASS_MARK}time-${time.replace('.', '_')}`;

/** Such a time as it would be with no mark. */
export const withoutSignature = (time: number, unit: string): number =>
  Number(time.toFixed(unit === 's' ? 4 : 3));

export const sassEasingMark = (name: string): string => `${SASS_MARK}easing-${name}`;
