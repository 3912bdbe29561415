import { listAnimations } from './tracks.ts';

/** Properties that time or place an effect, and say nothing about how it leaves the element. */
const MACHINERY = /^(?:--|animation|transition|will-change|backface)|origin$/;
/** Values that look the same as having none. */
const NEUTRAL = /^(?:matrix\(1, 0, 0, 1, 0, 0\)|(?:blur|inset)\(0(?:px|%)\)|0px|0deg|1)$/;

/** How an element looks, in a form that can be compared. */
export interface Look {
  styles: string;
  isVisible: boolean;
}

export function readLook(el: Element): Look {
  const style = getComputedStyle(el);
  return {
    styles: Array.from(style)
      .filter((property) => !MACHINERY.test(property))
      .map((property) => style.getPropertyValue(property).replace(NEUTRAL, 'none'))
      .join(),
    isVisible: style.opacity !== '0' && style.visibility !== 'hidden',
  };
}

export function endTimeOf(animation: Animation): number {
  return Number(animation.effect?.getComputedTiming().endTime);
}

/** How an element will look when its animations end. Nothing is painted or fired meanwhile. */
export function previewLook(el: Element, animations: Animation[]): Look {
  for (const animation of animations) animation.currentTime = endTimeOf(animation);
  const look = readLook(el);
  for (const animation of animations) animation.currentTime = 0;
  return look;
}

/** Whether the author's own styles leave an element transparent. */
export function restsTransparent(el: Element): boolean {
  return getComputedStyle(el).opacity === '0' && !listAnimations(el).length;
}
