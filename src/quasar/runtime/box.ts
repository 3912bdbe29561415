/** What moves of a dialog fills the screen. This tells an effect's origin where the card is in it. */
export function setBox(element: HTMLElement): void {
  const card = element.firstElementChild as HTMLElement | null;
  if (!card) return;
  const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = card;
  for (const [name, px] of Object.entries({ x, y, width, height })) {
    element.style.setProperty(`--motion-box-${name}`, `${px}px`);
  }
}
