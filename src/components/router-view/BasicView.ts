import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  provide,
  type Component,
  type ComponentInternalInstance,
  type PropType,
} from 'vue';
import { warn } from '../../core/utils/warn.ts';
import { routeKeysOf, type Route } from './router.ts';

/** Shows a route's page with its props. It can't run the page's own guards, as RouterView does. */
const BasicView = /* @__PURE__ */ (() =>
  defineComponent({
    inheritAttrs: false,
    props: { name: { type: String, required: true }, route: Object as PropType<Route> },
    setup(props, { attrs, slots }) {
      const { forViews } = routeKeysOf(getCurrentInstance()!.appContext.app);
      const injected = inject(forViews)!;
      const route = computed(() => props.route ?? injected.value);
      const record = computed(() => route.value.matched.find(({ components }) => components));

      // A nested view passes over a record that has no components.
      const forNested = computed(() => ({
        ...route.value,
        matched: route.value.matched.map((each) =>
          each === record.value ? { ...each, components: undefined } : each,
        ),
      }));
      provide(forViews, forNested);

      function routeProps(): object {
        const given = record.value?.props?.[props.name];
        if (given === true) return route.value.params;
        return typeof given === 'function' ? given(route.value) : given || {};
      }

      return () => {
        const page = record.value?.components?.[props.name];
        const Component = page && h(page, { ...routeProps(), ...attrs });
        return slots.default!({ Component, route: route.value })[0];
      };
    },
  }))();

/** The app's RouterView. vue-router's experimental router doesn't register one. */
export function findRouterView(instance: ComponentInternalInstance): Component {
  const registered = instance.appContext.components.RouterView;
  if (registered) return registered;
  for (let outer = instance.parent; outer; outer = outer.parent) {
    if (outer.type.name === 'RouterView') return outer.type;
  }
  if (process.env.NODE_ENV !== 'production') {
    warn(
      "<AnimateRouterView> found no RouterView, so a page's own guards won't run. " +
        "Call app.component('RouterView', RouterView) before app.mount().",
    );
  }
  return BasicView;
}
