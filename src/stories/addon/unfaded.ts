const css = `:root:root:root :is([data-animate-state='waiting'], [data-animate-state='running']) {
  opacity: 1 !important; filter: none !important; clip-path: none !important;
}`;

/** Shows all that waits or runs, and stops nothing, until the returned function is called. */
export function showUnfaded(): () => void {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  return () => style.remove();
}
