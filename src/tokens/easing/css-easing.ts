import type { CssEasing } from '../model/model.ts';

/** A share of the time, and the progress made by then. */
export type EasingPoint = [time: number, progress: number];

const MOST_STEPS = 1000;
const MOST_STOPS = 1000;
const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?%?$/;

/** Whether `steps()` jumps as the run starts, and as it ends. */
const JUMPS = new Map([
  ['jump-start', [1, 0]],
  ['start', [1, 0]],
  ['jump-end', [0, 1]],
  ['end', [0, 1]],
  ['jump-none', [0, 0]],
  ['jump-both', [1, 1]],
]);
const KEYWORDS = new Map([
  ['step-start', 'steps(1, start)'],
  ['step-end', 'steps(1, end)'],
]);

/** A function's name, and the words of each of its arguments. */
function splitCall(text: string): { name: string; args: string[][] } | undefined {
  const plain = text.trim().toLowerCase();
  const [, name, list] = /^(steps|linear)\s*\(([^()]*)\)$/.exec(KEYWORDS.get(plain) ?? plain) ?? [];
  if (!name || list === undefined) return undefined;
  return { name, args: list.split(',').map((arg) => arg.trim().split(/\s+/)) };
}

const isPercentage = (word: string): boolean => word.endsWith('%');
const isUsableNumber = (word: string): boolean =>
  NUMBER.test(word) && Math.abs(parseFloat(word)) <= 1e6;

function areSteps(args: string[][]): boolean {
  const [count = '', position = 'end', ...rest] = args.map((words) => words.join(' '));
  const fewest = position === 'jump-none' ? 2 : 1;
  const isCount = /^\d+$/.test(count) && Number(count) >= fewest && Number(count) <= MOST_STEPS;
  return isCount && JUMPS.has(position) && rest.length === 0;
}

/** One number, with up to two percentages before it or after it. */
function isStop(words: string[]): boolean {
  const shape = words.map((word) => (isPercentage(word) ? '%' : 'n')).join('');
  return words.every(isUsableNumber) && /^(n%{0,2}|%{1,2}n)$/.test(shape);
}

const areStops = (args: string[][]): boolean =>
  args.length >= 2 && args.length <= MOST_STOPS && args.every(isStop);

/** A number as Sass prints it, so that the Sass and the CSS hold the same text. */
function respell(word: string): string {
  if (!NUMBER.test(word)) return word;
  return `${Number(parseFloat(word).toFixed(6))}${isPercentage(word) ? '%' : ''}`;
}

/** A valid `steps()` or `linear()`, evenly spelled, or `undefined` for any other text. */
export function toCssEasing(text: string): CssEasing | undefined {
  const call = splitCall(text);
  if (!call || !(call.name === 'steps' ? areSteps : areStops)(call.args)) return undefined;
  const args = call.args.map((words) => words.map(respell).join(' '));
  return `${call.name}(${args.join(', ')})` as CssEasing;
}

function stepPoints(args: string[][]): EasingPoint[] {
  const [count, position = 'end'] = args.flat();
  const steps = Number(count);
  const [atStart, atEnd] = JUMPS.get(position) as [number, number];
  const treads = Array.from({ length: steps }, (_, step): EasingPoint[] => {
    const progress = (step + atStart) / (steps - 1 + atStart + atEnd);
    return [
      [step / steps, progress],
      [(step + 1) / steps, progress],
    ];
  });
  return [[0, 0], ...treads.flat(), [1, 1]];
}

/** As in CSS, time never runs backwards, and stops with no time share the gap evenly. */
function linearPoints(args: string[][]): EasingPoint[] {
  const points: EasingPoint[] = [];
  let untimed: number[] = [];
  args.forEach((words, index) => {
    const progress = Number(words.find((word) => !isPercentage(word)));
    const times = words.filter(isPercentage).map((word) => parseFloat(word) / 100);
    if (times.length === 0 && index === 0) times.push(0);
    if (times.length === 0 && index === args.length - 1) times.push(1);
    if (times.length === 0) untimed.push(progress);

    for (const time of times) {
      const start = points.at(-1)?.[0] ?? time;
      const end = Math.max(start, time);
      const gap = (end - start) / (untimed.length + 1);
      points.push(...untimed.map((each, at): EasingPoint => [start + gap * (at + 1), each]));
      points.push([end, progress]);
      untimed = [];
    }
  });
  return points;
}

/** The corners of the line that draws the easing. */
export function cssEasingPoints(easing: CssEasing): EasingPoint[] {
  const { name, args } = splitCall(easing)!;
  return name === 'steps' ? stepPoints(args) : linearPoints(args);
}

/** The progress on that line at a share of the time. */
export function progressAt(points: EasingPoint[], time: number): number {
  const next = points.findIndex(([at]) => at > time);
  if (next <= 0) return points.at(next)![1];
  const [[start, from], [end, to]] = [points[next - 1]!, points[next]!];
  return from + ((to - from) * (time - start)) / (end - start);
}
