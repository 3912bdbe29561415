/** The CSS transitions that an element plays, once its styles are up to date. */
export const transitionsOf = (element: Element): Animation[] =>
  element.getAnimations().filter((animation) => 'transitionProperty' in animation);
