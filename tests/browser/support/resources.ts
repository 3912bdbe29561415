// Counts what is left running. The observers, listeners and timers stay the browser's own.

const observers = new Map();
const listeners = new Set();
const timers = new Set();

const isOurs = () => /\/src\/(core|comp|directives|when-visible)/.test(new Error().stack);

for (const type of [IntersectionObserver, MutationObserver, ResizeObserver]) {
  const { observe, unobserve, disconnect } = type.prototype;
  Object.assign(type.prototype, {
    observe(target, options) {
      if (isOurs()) observers.set(this, (observers.get(this) ?? new Set()).add(target));
      observe.call(this, target, options);
    },
    disconnect() {
      observers.delete(this);
      disconnect.call(this);
    },
  });
  if (unobserve) {
    type.prototype.unobserve = function (target) {
      observers.get(this)?.delete(target);
      unobserve.call(this, target);
    };
  }
}

const { addEventListener, removeEventListener } = EventTarget.prototype;
Object.assign(EventTarget.prototype, {
  addEventListener(type, listener, options) {
    const target = this ?? window;
    if (isOurs()) listeners.add({ target, type, listener });
    addEventListener.call(target, type, listener, options);
  },
  removeEventListener(type, listener, options) {
    const target = this ?? window;
    for (const each of listeners) {
      if (each.target === target && each.type === type && each.listener === listener)
        listeners.delete(each);
    }
    removeEventListener.call(target, type, listener, options);
  },
});

for (const [start, stop] of [
  ['setTimeout', 'clearTimeout'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
]) {
  const [realStart, realStop] = [window[start].bind(window), window[stop].bind(window)];
  window[start] = (callback, ...rest) => {
    if (!isOurs()) return realStart(callback, ...rest);
    const id = realStart(
      (time) => {
        timers.delete(`${start} ${id}`);
        callback(time);
      },
      ...rest,
    );
    timers.add(`${start} ${id}`);
    return id;
  };
  window[stop] = (id) => {
    timers.delete(`${start} ${id}`);
    realStop(id);
  };
}

/** The timers and frame callbacks that the package has pending. */
export const pendingTimers = () => [...timers];

/** Everything that the package has running or listening. */
export function leftRunning() {
  return [
    ...[...observers.keys()].map((observer) => observer.constructor.name),
    ...[...listeners].map(({ type }) => `${type} listener`),
    ...timers,
    ...[document.documentElement, document.body]
      .flatMap((el) => el.getAttributeNames())
      .filter((name) => /^data-animate-(lock|clip)/.test(name)),
  ];
}
