import { h, type Component, type ComponentOptions } from 'vue';

/** The Actions panel would walk all of Vue's state from an element, so spies get its tag's name. */
function toOption(arg: unknown): unknown {
  return typeof arg === 'function' ? (el: Element) => arg(el.localName) : arg;
}

/** A `render` that hands a story's args to a demo as its `options` prop. */
export function withOptions(
  demo: Component,
  props: object = {},
): (args: object) => ComponentOptions {
  return (args) => ({
    render() {
      const entries = Object.entries(args).map(([name, arg]) => [name, toOption(arg)]);
      return h(demo, { options: Object.fromEntries(entries), ...props });
    },
  });
}
