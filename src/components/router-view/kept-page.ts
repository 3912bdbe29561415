// A page that is kept alive goes on rendering. With the router's own route it would show the next
// page's params, and the next page's nested view, while it leaves. So it gets a route of its own.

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
import { routerOf, type Route } from './router.ts';

const keepers = /* @__PURE__ */ new WeakMap<object, Component>();

/** Stands in for what `useRoute()` and a nested view inject. Their keys are known by their values. */
function provideRoute(route: Ref<Route>): void {
  const { app, provides } = getCurrentInstance()!.appContext;
  const { currentRoute } = routerOf(app)!;
  const fields = {};
  for (const field in route.value) {
    const get = (): unknown => route.value[field as keyof Route];
    Object.defineProperty(fields, field, { get, enumerable: true });
  }
  for (const key of Object.getOwnPropertySymbols(provides)) {
    const value = provides[key];
    if (value === currentRoute) provide(key, route);
    else if (value?.matched === currentRoute.value.matched) provide(key, shallowReactive(fields));
  }
}

function keeperOf(type: { name?: string; __name?: string }): Component {
  const keeper =
    keepers.get(type) ??
    defineComponent({
      // `include` and `exclude` go by this.
      name: type.name ?? type.__name,
      props: {
        page: { type: Object as PropType<VNode>, required: true },
        route: { type: Object as PropType<Route>, required: true },
      },
      setup(props) {
        provideRoute(computed(() => props.route));
        return () => props.page;
      },
    });
  keepers.set(type, keeper);
  return keeper;
}

/** The page, for `<KeepAlive>`, with the last route that it was shown for. */
export const keptPage = (page: VNode, route: Route): VNode =>
  h(keeperOf(page.type as object), { page, route });
