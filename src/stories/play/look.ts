/** What an effect of a token file can change, as numbers. Lengths are in px. */
export interface Look {
  opacity: number;
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** In degrees. */
  rotate: number;
  blur: number;
  /** The room that it takes in the layout, with its padding and margin. */
  width: number;
  height: number;
}

const numbersIn = (css: string): number[] => css.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];

function outerSize(style: CSSStyleDeclaration, size: string, sides: string[]): number {
  const around = (side: string): string[] =>
    style.boxSizing === 'border-box' ? [] : [`padding-${side}`, `border-${side}-width`];
  return [size, ...sides.flatMap((side) => [`margin-${side}`, ...around(side)])]
    .map((property) => parseFloat(style.getPropertyValue(property)) || 0)
    .reduce((sum, px) => sum + px);
}

export function lookOf(el: Element): Look {
  const style = getComputedStyle(el);
  const [x = 0, y = 0] = numbersIn(style.translate);
  const [scaleX = 1, scaleY = scaleX] = numbersIn(style.scale);
  return {
    opacity: Number(style.opacity),
    x,
    y,
    scaleX,
    scaleY,
    rotate: numbersIn(style.rotate)[0] ?? 0,
    blur: Number(/blur\(([^)]+)px\)/.exec(style.filter)?.[1] ?? 0),
    width: outerSize(style, 'width', ['left', 'right']),
    height: outerSize(style, 'height', ['top', 'bottom']),
  };
}
