import { interceptEvents, type Instance } from './component.ts';
import { transitionsOf } from './transitions-of.ts';

type Elements = (Element | undefined)[];

/** In ms: until Vue has started a transition, and then only to notice that the page is hidden. */
const POLL = { starting: 16, playing: 250 };

/** Calls back once the elements are at rest, which may be at once. Returns how to call that off. */
export function whenAtRest(elements: Elements, callback: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  let isWaiting = true;
  const stop = (): void => {
    isWaiting = false;
    clearTimeout(timer);
  };
  const check = (): void => {
    if (!isWaiting) return;
    clearTimeout(timer);
    const present = elements.filter((element) => element?.isConnected) as Element[];
    // Vue starts a transition two frames after it has put on the `-from` class.
    const isStarting = present.some((element) => element.matches('[class*="-enter-from"]'));
    const transitions = present.flatMap((element) => transitionsOf(element));
    // A hidden page has no frames, so nothing in it would ever come to rest.
    if (document.hidden || !(isStarting || transitions.length)) {
      stop();
      return callback();
    }
    timer = setTimeout(check, isStarting ? POLL.starting : POLL.playing);
    if (isStarting) return;
    // Each look at the transitions makes the browser work out styles, so it waits for their end.
    void Promise.allSettled(transitions.map(({ finished }) => finished)).then(() => {
      // By then Vue has heard of the end too, and has taken its classes off.
      clearTimeout(timer);
      timer = setTimeout(check);
    });
  };
  check();
  return stop;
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
