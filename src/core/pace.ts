// The browser's cost goes by the frames in which effects start or end, not by the effects. So during
// a fast scroll, that work is gathered onto a beat. At any other time it is done at once.

/** The least time between beats, in ms. With the observer's frame, a start lags 100 ms at worst. */
const BEAT = 75;

const held = new Set<() => void>();
let isBeating = false;
let isHurried = false;
let lastBeat = 0;

function onFrame(): void {
  const isDue = performance.now() - lastBeat >= BEAT;
  isBeating = !isDue || isHurried;
  // Before the held work, which may start the beat anew.
  if (isBeating) requestAnimationFrame(onFrame);
  if (!isDue) return;
  lastBeat = performance.now();
  isHurried = false;
  const due = [...held];
  held.clear();
  for (const work of due) work();
}

/** Tells that the page is scrolling fast. The beat stops by itself when nobody says so. */
export function hurry(): void {
  isHurried = isBeating;
  if (isBeating) return;
  isBeating = true;
  lastBeat = performance.now();
  requestAnimationFrame(onFrame);
}

/** Does `work` now, or once on the next beat if there is one. */
export function pace(work: () => void): void {
  if (isBeating) held.add(work);
  else work();
}

/** Whether a fast scroll is under way. */
export function hasBeat(): boolean {
  return isBeating;
}
