export interface Measured {
  /** In milliseconds, with any delay. */
  time: number;
  easing: string;
}

/**
 * Asks CSS how an element with this class or style would move. So the answer holds for token
 * files, Sass, the Studio's draft and reduced motion alike, and script holds no value.
 */
export function measure(className: string, style = ''): Measured {
  const probe = document.createElement('i');
  probe.className = className;
  probe.style.cssText = `display:none;${style}`;
  document.body.append(probe);
  const { transitionDuration, transitionDelay, transitionTimingFunction } = getComputedStyle(probe);
  probe.remove();
  return {
    time: Math.round((parseFloat(transitionDuration) + parseFloat(transitionDelay)) * 1000) || 0,
    easing: transitionTimingFunction,
  };
}
