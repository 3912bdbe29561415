// The browser's cost goes by the frames in which effects start or end, not by the effects. So during
// a fast scroll, that work is gathered onto a beat. At any other time it is done at once.

/** The least time between beats, in ms. With the frames around it, a start lags at most 100 ms. */
const BEAT = 60;

const held = new Set<() => void>();
let isBeating = false;
let isHurried = false;
let lastBeat = 0;

function onFrame(): void {
  if (performance.now() - lastBeat >= BEAT) {
    lastBeat = performance.now();
    isBeating = isHurried;
    isHurried = false;
    const due = [...held];
    held.clear();
    for (const work of due) work();
  }
  if (isBeating) requestAnimationFrame(onFrame);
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
