import { listen } from '../utils/listen.ts';
import { blockOf } from './read-layout.ts';

/**
 * Calls back once, in the frame after a text may have been set anew. Returns the function that stops it.
 * @param sample a box that is as wide as some of the text, and so changes with the font
 */
export function onReflow(host: Element, sample: Element, callback: () => void): () => void {
  const boxes = [blockOf(host), sample];
  const readSizes = (): string => `${boxes.map((el) => [el.clientWidth, el.clientHeight])}`;
  const before = readSizes();
  let frame = 0;
  // Changing sizes from within the observer's callback would be reported as an error.
  const notify = (): void => {
    frame ||= requestAnimationFrame(callback);
  };
  const sizes = new ResizeObserver(() => readSizes() !== before && notify());
  for (const el of boxes) sizes.observe(el);
  const stopListening = listen(host.ownerDocument.fonts, 'loadingdone', notify);
  return () => {
    cancelAnimationFrame(frame);
    sizes.disconnect();
    stopListening();
  };
}
