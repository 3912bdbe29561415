// A page that is kept alive goes on rendering while it is away. With the router's own route it would
// load the next page's params, and lose its nested view. So it gets a route of its own.

import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  provide,
  shallowReactive,
  type Component,
  type PropType,
  type Ref,
  type VNode,
} from 'vue';
import { routeKeysOf, type Route } from './router.ts';

const keepers = /* @__PURE__ */ new WeakMap<object, Component>();

function provideRoute(route: Ref<Route>): void {
  const { forViews, forPages } = routeKeysOf(getCurrentInstance()!.appContext.app);
  const fields = {};
  for (const field in route.value) {
    const get = (): unknown => route.value[field as keyof Route];
    Object.defineProperty(fields, field, { get, enumerable: true });
  }
  provide(forViews, route);
  provide(forPages, shallowReactive(fields));
}

function keeperOf(type: { name?: string; __name?: string }): Component {
  const keeper =
    keepers.get(type) ??
    defineComponent({
      // `include` and `exclude` go by this.
      name: type.name ?? type.__name,
      props: {
        content: { type: Object as PropType<VNode>, required: true },
        route: { type: Object as PropType<Route>, required: true },
      },
      setup(props) {
        provideRoute(computed(() => props.route));
        return () => props.content;
      },
    });
  keepers.set(type, keeper);
  return keeper;
}

/** What is rendered for a page, for `<KeepAlive>`, with the last route that it was shown for. */
export const keptPage = (page: VNode, content: VNode, route: Route): VNode =>
  h(keeperOf(page.type as object), { key: page.key!, content, route });
