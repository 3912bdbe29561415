// The far ends of the effects that have keyframes of their own and no pose: wipes, and Quasar's.

import { describeEffect, splitPairedName } from './describe-effect.ts';
import { effects } from './effects.ts';
import { own } from '../model/json.ts';
import { RTL, type Declarations } from './pose-css.ts';

/** Where an entrance starts, or an exit ends. */
export interface FarEnd {
  away: Declarations;
  /** The `transform-origin`, at both ends. */
  origin?: string;
  /** For a wipe, the `clip-path` at the near end. */
  openClip?: string;
}

/** The parts of a paired effect's name: `fadeInUpBig` is `fade`, `In` and `UpBig`. */
interface Variant {
  isExit: boolean;
  suffix: string;
  /** Which side of its place the far end lies on: -1, 0 or 1. */
  x: number;
  y: number;
}

const faded = (away: Declarations): FarEnd => ({ away: { opacity: '0', ...away } });
const moved = ({ x, y }: Variant, across: number, down: number, unit: string): string =>
  `translate(${x * across}${unit}, ${y * down}${unit})`;
const transformed = (transform: string, origin?: string): FarEnd => ({
  ...faded({ transform }),
  origin,
});

function wipe({ isExit }: Variant): FarEnd {
  const cut = (share: string): string => `calc((100% + 4em) * ${share} - 2em)`;
  const sides = [cut(`(1 - ${RTL})`), cut(RTL)];
  const [right, left] = isExit ? sides.reverse() : sides;
  return {
    away: { 'clip-path': `inset(-2em ${right} -2em ${left})` },
    openClip: 'inset(-2em)',
  };
}

function bounce(variant: Variant): FarEnd {
  const { isExit, suffix, x, y } = variant;
  if (!suffix) return transformed('scale(0.3)');
  const far = isExit ? 2000 : 3000;
  const stretch = x ? `scaleX(${isExit ? 2 : 3})` : `scaleY(${!isExit && y > 0 ? 5 : 3})`;
  return transformed(`${moved(variant, far, far, 'px')} ${stretch}`);
}

function fade(variant: Variant): FarEnd {
  if (!variant.suffix) return faded({});
  const isBig = variant.suffix.endsWith('Big');
  return transformed(isBig ? moved(variant, 2000, 2000, 'px') : moved(variant, 100, 100, '%'));
}

function rotate({ isExit, suffix, x, y }: Variant): FarEnd {
  if (!suffix) return transformed(`rotate(${isExit ? 200 : -200}deg)`, 'center');
  const angle = suffix === 'UpRight' ? 90 : 45;
  return transformed(`rotate(${-x * y * angle}deg)`, `${x < 0 ? 'left' : 'right'} bottom`);
}

function zoom(variant: Variant): FarEnd {
  const { isExit, suffix, x } = variant;
  if (!suffix) return transformed('scale(0.3)');
  const far = isExit ? 2000 : 1000;
  const origin = x ? `${suffix.toLowerCase()} center` : 'center bottom';
  return transformed(`scale(0.1) ${moved(variant, far, far, 'px')}`, isExit ? origin : undefined);
}

const families: Record<string, (variant: Variant) => FarEnd> = {
  wipe,
  bounce,
  fade,
  rotate,
  zoom,
  back: (variant) =>
    transformed(`${moved(variant, 2000, variant.isExit ? 700 : 1200, 'px')} scale(0.7)`),
  flip: ({ suffix }) => transformed(`perspective(400px) rotate${suffix}(90deg)`),
  lightSpeed: ({ isExit, x }) =>
    transformed(`translate(${x * 100}%) skewX(${x * (isExit ? 30 : -30)}deg)`),
  roll: ({ isExit }) =>
    transformed(isExit ? 'translate(100%) rotate(120deg)' : 'translate(-100%) rotate(-120deg)'),
  slide: (variant) => ({ away: { transform: moved(variant, 100, 100, '%') } }),
};

const unpaired: Record<string, FarEnd> = {
  jackInTheBox: transformed('scale(0.1) rotate(30deg)', 'center bottom'),
  hinge: transformed('translate(0, 700px)', 'left top'),
};

/** Attention, a user's own class and an effect that is a pose have none. */
export function farEndOf(effect: string): FarEnd | undefined {
  if (!effects.some(({ name }) => name === effect)) return undefined;
  const { family = '', suffix = '' } = splitPairedName(effect) ?? {};
  const isExit = describeEffect(effect).kind === 'exit';
  const sign = (less: string, more: string): number =>
    Number(suffix.includes(more)) - Number(suffix.includes(less));
  // `Up` and `Down` name the way of travel; the other words name a side.
  const y = sign('Top', 'Bottom') || sign('Up', 'Down') * (isExit ? 1 : -1);
  const variant = { isExit, suffix, x: sign('Left', 'Right'), y };
  return own(unpaired, effect) ?? own(families, family)?.(variant);
}
