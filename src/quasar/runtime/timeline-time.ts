/**
 * The time to start a transition from. `performance.now()` can be ahead of the next frame, and a
 * transition that goes back to before its start fires `transitionend`.
 */
export const timelineTime = (): number => document.timeline.currentTime as number;
