/** Calls back when Vue or other code changes the text or its markup. Returns the function that stops it. */
export function onRewrite(host: Element, callback: () => void): () => void {
  const observer = new MutationObserver(callback);
  observer.observe(host, { childList: true });
  observer.observe(host.firstChild!, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['class', 'style', 'hidden'],
  });
  return () => observer.disconnect();
}
