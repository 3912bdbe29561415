import { interceptEvents, type Instance } from './component.ts';
import { transitionsOf } from './transitions-of.ts';

type Elements = (Element | undefined)[];

/** Vue starts a transition two frames after it has put on the `-from` class. */
const isMoving = (element: Element | undefined): boolean | undefined =>
  element?.isConnected &&
  (element.matches('[class*="-enter-from"]') || transitionsOf(element).length > 0);

/** Calls back once the elements are at rest, which may be at once. Returns how to call that off. */
export function whenAtRest(elements: Elements, callback: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const check = (): void => {
    // A hidden page has no frames, so nothing in it would ever come to rest.
    if (document.hidden || !elements.some(isMoving)) callback();
    else timer = setTimeout(check, 16);
  };
  check();
  return () => clearTimeout(timer);
}

/** Quasar fires these events by a timer. They wait for the motion, unless a new one begins. */
export function holdEvents(instance: Instance, events: string[], moving: () => Elements): void {
  const held: (() => void)[] = [];
  interceptEvents(instance, (event, pass) => {
    if (event.startsWith('before')) held.splice(0).forEach((cancel) => cancel());
    if (events.includes(event)) held.push(whenAtRest(moving(), pass));
    else pass();
  });
}
