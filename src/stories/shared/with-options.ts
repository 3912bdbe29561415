import { h, type Component } from 'vue';

/** A `render` that hands a story's args to a demo as its `options` prop. */
export function withOptions(demo: Component, props: object = {}): (args: object) => Component {
  // A copy, since Storybook changes the args in place and the demo should see a new value.
  return (args) => ({ render: () => h(demo, { options: { ...args }, ...props }) });
}
