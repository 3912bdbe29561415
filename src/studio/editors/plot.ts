/** The drawing area of the easing editors, in SVG units. */
export const plot = { width: 290, height: 200, sideMargin: 22, topMargin: 14 };

/** The lowest and highest progress that a plot shows. */
export type ProgressRange = [low: number, high: number];

const innerWidth = plot.width - 2 * plot.sideMargin;
const innerHeight = plot.height - 2 * plot.topMargin;

/** Room for these values, and some to spare for an overshoot. */
export function rangeFor(values: number[]): ProgressRange {
  return [Math.min(-0.25, ...values), Math.max(1.25, ...values)];
}

export function toPlot(
  [time, progress]: [number, number],
  [low, high]: ProgressRange,
): [x: number, y: number] {
  return [
    plot.sideMargin + time * innerWidth,
    plot.topMargin + ((high - progress) / (high - low)) * innerHeight,
  ];
}

export function fromPlot(
  [x, y]: [number, number],
  [low, high]: ProgressRange,
): [time: number, progress: number] {
  return [
    (x - plot.sideMargin) / innerWidth,
    high - ((y - plot.topMargin) / innerHeight) * (high - low),
  ];
}
