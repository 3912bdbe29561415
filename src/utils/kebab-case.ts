/** Such as `transition-show` for `transitionShow`. A custom property keeps its case. */
export const toKebabCase = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
