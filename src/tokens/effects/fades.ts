/** The tokens of a plain fade, which is also what stands in for motion when that is reduced. */
export const FADES = {
  enter: { duration: 'simple-fade-in', easing: 'decelerate' },
  leave: { duration: 'simple-fade-out', easing: 'accelerate' },
} as const;
