// How to bring a value of its own onto the tokens. The Studio only says how: it edits no source.

import { isUtility } from '../../inspect/drivers.ts';
import type { Driver, Motion } from '../../inspect/types.ts';
import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import type { Bezier, MotionModel } from '../../tokens/model/model.ts';
import type { Language } from '../../ui/highlight.ts';
import { curveOf, measureOf } from '../editors/amounts.ts';

export type OwnDriver = Extract<Driver, { kind: 'own' }>;

/** Whose value it is, which decides what can be done about it. */
export type Holder =
  'quasar' | 'aos' | 'tailwind' | 'library' | 'stylesheet' | 'options' | 'inline' | 'script';

const KEYWORDS: Record<string, Bezier> = {
  linear: [0, 0, 1, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
};
const TIMES = /(?<![\w.-])\d*\.?\d+m?s\b/g;
const CURVES =
  /(?<![\w-])(?:(?:cubic-bezier|linear|steps)\([^)]*\)|linear|ease-(?:in-out|in|out))(?![\w-])/g;

export function holderOf({ part, type }: Motion, { source }: OwnDriver, isOurs: boolean): Holder {
  // A rule with no file is one that a library's script has added.
  const isPackage = !source.file || source.file.includes('node_modules/');
  if (part && (!source.selector || !source.file || /\bquasar[./]/.test(source.file)))
    return 'quasar';
  if (source.selector?.includes('[data-aos')) return 'aos';
  if (isUtility(source) || /^--(tw|default-transition)-/.test(source.declaration ?? ''))
    return 'tailwind';
  if (source.selector) return isPackage ? 'library' : 'stylesheet';
  if (isOurs) return 'options';
  return type === 'script' ? 'script' : 'inline';
}

function nearest<Value>(tokens: [string, Value][], distance: (value: Value) => number): string {
  return tokens.reduce((best, each) => (distance(each[1]) < distance(best[1]) ? each : best))[0];
}

/** Of two that are as near, a colour takes the token for colours, and all else the plainer name. */
export function nearestDuration(model: MotionModel, time: number, { properties }: Motion): string {
  const isColor =
    properties.length > 0 && properties.every((each) => /color|background/.test(each));
  const rank = (name: string): number => (isColor && name.includes('color') ? 0 : name.length);
  const tokens = Object.entries(model.tokens.duration).sort(([a], [b]) => rank(a) - rank(b));
  return nearest(tokens, ({ value }) => Math.abs(value - time));
}

export function nearestEasing(model: MotionModel, css: string): string {
  const curve = KEYWORDS[css] ?? curveOf(css);
  return nearest(Object.entries(model.tokens.easing), ({ value }) => {
    if (!curve) return value === toCssEasing(css) ? 0 : 1;
    if (!Array.isArray(value)) return Infinity;
    return Math.hypot(...curve.map((handle, index) => handle - value[index]!));
  });
}

/** A declaration with each plain time and curve turned into its nearest token. */
function onTokens(declaration: string, model: MotionModel, motion: Motion): string {
  // What already follows a token, by a variable or a Sass function, stays.
  return declaration
    .split(/(var\((?:[^()]|\([^()]*\))*\))/)
    .map((piece, index) => {
      if (index % 2 === 1 && !piece.startsWith('var(--animate-sass-')) return piece;
      return piece
        .replace(/^var\(--animate-sass-\S+ (.*)\)$/, '$1')
        .replace(CURVES, (curve) => `var(--motion-easing-${nearestEasing(model, curve)})`)
        .replace(TIMES, (css) => {
          const time = measureOf(css);
          return time ? `var(--motion-duration-${nearestDuration(model, time, motion)})` : css;
        });
    })
    .join('');
}

/** The line that connects a value, and the language that it is in. */
export function lineToPaste(
  holder: Holder,
  motion: Motion,
  { source, values }: OwnDriver,
  model: MotionModel,
): { code: string; language: Language } {
  const time = nearestDuration(model, motion.duration, motion);
  const curve = nearestEasing(model, motion.easing);
  if (holder === 'quasar') return { code: '"quasar": true', language: 'javascript' };
  if (holder === 'aos') {
    return {
      code: `v-animate="{ duration: '${time}', easing: '${curve}' }"`,
      language: 'javascript',
    };
  }
  if (holder === 'tailwind') return { code: `duration-${time} ease-${curve}`, language: 'css' };
  if (holder === 'options') {
    const names = {
      duration: time,
      easing: curve,
      delay: nearestDuration(model, motion.delay, motion),
    };
    const options = Object.entries(names).filter(([role]) => role in values);
    return {
      code: options.map(([role, name]) => `${role}: '${name}'`).join(', '),
      language: 'javascript',
    };
  }
  if (holder === 'script') {
    const [duration, easing] = [`--motion-duration-${time}`, `--motion-easing-${curve}`];
    const code = [
      'const style = getComputedStyle(el);',
      `const time = style.getPropertyValue('${duration}');`,
      'const timing = {',
      "  duration: parseFloat(time) * (time.endsWith('ms') ? 1 : 1000),",
      `  easing: style.getPropertyValue('${easing}'),`,
      `  id: '${duration} ${easing}',`,
      '};',
    ];
    return { code: code.join('\n'), language: 'javascript' };
  }
  const written = source.declaration ?? `${motion.type}-duration: ${motion.duration}ms`;
  const line = onTokens(written.replace(/-[\da-f]{8}\b/g, ''), model, motion);
  if (holder !== 'library') return { code: `${line};`, language: 'css' };
  // What script adds comes after every stylesheet of the app's.
  const priority = source.file || line.endsWith('!important') ? '' : ' !important';
  return { code: `${source.selector} {\n  ${line}${priority};\n}`, language: 'css' };
}
