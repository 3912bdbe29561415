import {
  defineComponent,
  getCurrentInstance,
  h,
  type ComponentCustomProperties,
  type KeepAliveProps,
  type PropType,
  type SlotsType,
  type VNode,
} from 'vue';
import type { Preset } from '../core/types.ts';
import { callSafely } from '../core/utils/call-safely.ts';
import { warn } from '../core/utils/warn.ts';
import { findRouterView } from './router-view/BasicView.ts';
import { navigationOf } from './router-view/navigation.ts';
import { createPageKeys, customKey } from './router-view/page-key.ts';
import { needsSuspense } from './router-view/page.ts';
import { PageSwitch } from './router-view/PageSwitch.ts';
import { isPageOf, routerOf, type Route } from './router-view/router.ts';

/** The type that vue-router gives `$route`, which we can name without importing it. */
type AppRoute = ComponentCustomProperties extends { $route: infer Known } ? Known : Route;

/**
 * Takes the place of `<RouterView>`, and changes pages by a preset. The old page leaves from where
 * it is, the app's `scrollBehavior` applies, and the new page enters. Back plays the other way.
 * It needs vue-router, and the styles in `quasar-app-extension-animate/css/transitions`.
 */
export const AnimateRouterView = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'AnimateRouterView',
    props: {
      /**
       * The preset that pages enter and leave by: a built-in one, or one from a token file. A
       * route's `meta.animate` wins over it.
       * @default 'page'
       */
      preset: { type: String as PropType<Preset>, default: 'page' },
      /**
       * Keeps the state of pages that were left. An object gives `<KeepAlive>` its `include`,
       * `exclude` and `max`.
       * @default false
       */
      keepAlive: [Boolean, Object] as PropType<boolean | KeepAliveProps>,
      /**
       * Which of a route's named views to show, as for `<RouterView>`.
       * @default 'default'
       */
      name: { type: String, default: 'default' },
      /** The route to show in place of the current one, as for `<RouterView>`. */
      route: Object as PropType<AppRoute>,
      /**
       * Says what counts as a new page: one for whose route it returns another value. By default a
       * new param does, unless the page has an enter or update guard, and a query or hash doesn't.
       */
      pageKey: Function as PropType<(route: AppRoute) => string | number>,
    },
    emits: {
      /** A page is about to leave, with or without motion. */
      beforeLeave: (page: Element) => Boolean(page),
      /** The next page is in place and at rest, with or without motion. */
      afterEnter: (page: Element) => Boolean(page),
    },
    slots: Object as SlotsType<{
      /** As the slot of `<RouterView>`. What it renders is the page that moves. */
      default?: (page: { Component: VNode; route: AppRoute }) => VNode[];
      /** Shown if a page with async setup takes long. With none, the old page stays. */
      fallback?: () => VNode[];
    }>,
    setup(props, { emit }) {
      const instance = getCurrentInstance()!;
      const { app } = instance.appContext;
      const router = routerOf(app);
      if (!router) {
        if (process.env.NODE_ENV !== 'production') {
          warn('<AnimateRouterView> needs vue-router. Call app.use(router) before app.mount().');
        }
        return () => null;
      }
      const RouterView = findRouterView(instance);
      const navigation = navigationOf(router, app);
      const defaultKey = createPageKeys(router);
      const isInSuspense = Boolean((instance as { suspense?: unknown }).suspense);
      // Once there, it stays: to take it away would mount the page again.
      let hasSuspense = false;

      const showPage = ({ Component, route }: { Component?: VNode; route: Route }): VNode => {
        const { preset, keepAlive, name: viewName, pageKey } = props;
        const type = Component?.type as object | undefined;
        const record = type && route.matched.find((each) => isPageOf(each, viewName, type));
        let key = 'none';
        if (type && pageKey) key = customKey(type, pageKey(route as AppRoute));
        else if (type && record) key = defaultKey(type, record, route);

        const { slots } = instance;
        hasSuspense ||= needsSuspense(Component, slots, isInSuspense);

        return h(PageSwitch, {
          page: {
            component: Component,
            route,
            record,
            viewName,
            key,
            slots,
            hasSuspense,
            keepAlive: keepAlive === true ? {} : keepAlive || undefined,
          },
          preset,
          navigation,
          // In development Vue throws a listener's error on, which would stop the change.
          onBeforeLeave: (element: Element) => callSafely(() => emit('beforeLeave', element)),
          onAfterEnter: (element: Element) => callSafely(() => emit('afterEnter', element)),
        });
      };

      return () => h(RouterView, { name: props.name, route: props.route }, { default: showPage });
    },
  }))();
