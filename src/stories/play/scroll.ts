/** Scrolls until this share of the element's height, plus some pixels, is above the bottom edge. */
export function scrollToShow(scroller: Element, el: Element, share: number, pixels = 0): void {
  const { top, height } = el.getBoundingClientRect();
  const edge = scroller.getBoundingClientRect().top + scroller.clientHeight;
  scroller.scrollTop += top + height * share + pixels - edge;
}

export function scrollToCenter(scroller: Element, el: Element): void {
  scrollToShow(scroller, el, 0.5, scroller.clientHeight / 2);
}
