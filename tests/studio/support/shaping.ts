import type { Locator } from 'playwright';

/** How an element looks now, whichever of the transform properties place it. */
export const lookOf = (target: Locator) =>
  target.evaluate((el) => {
    const { translate, rotate, scale, transform, filter, opacity } = getComputedStyle(el);
    const list = (name, value) => (value === 'none' ? '' : `${name}(${value.split(' ').join()})`);
    const { a, b, e, f } = new DOMMatrix(
      list('translate', translate) + list('rotate', rotate) + list('scale', scale),
    ).multiply(new DOMMatrix(transform));
    const round = (value: number) => Math.round(value * 100) / 100 || 0;
    return {
      x: round(e),
      y: round(f),
      scale: round(Math.hypot(a, b)),
      rotate: round((Math.atan2(b, a) * 180) / Math.PI),
      blur: round(Number(/blur\(([\d.]+)px/.exec(filter)?.[1] ?? 0)),
      opacity: round(Number(opacity)),
    };
  });

export const AT_REST = { x: 0, y: 0, scale: 1, rotate: 0, blur: 0, opacity: 1 };

/** Presses Tab, or Shift and Tab, until the control has the focus. Gives the number of presses. */
export async function tabTo(control: Locator, key = 'Tab') {
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((el) => el.contains(el.ownerDocument.activeElement))) return presses;
    await control.page().keyboard.press(key);
  }
  throw new Error(`${key} doesn’t reach ${control}`);
}
