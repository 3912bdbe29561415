import {
  defineComponent,
  getCurrentInstance,
  h,
  type KeepAliveProps,
  type PropType,
  type VNode,
} from 'vue';
import type { Preset } from '../core/types.ts';
import { warn } from '../core/utils/warn.ts';
import { keptPage } from './router-view/kept-page.ts';
import { navigationOf } from './router-view/navigation.ts';
import { pageKey } from './router-view/page-key.ts';
import { PageSwitch } from './router-view/PageSwitch.ts';
import { routerOf, type Route } from './router-view/router.ts';

/** Stands in where a route has no page for the view, so that the last page still leaves first. */
const NoPage = { render: (): null => null };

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
       * The preset that pages enter and leave by: a built-in one, or one from a token file.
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
    },
    setup(props) {
      const { app, components } = getCurrentInstance()!.appContext;
      const router = routerOf(app);
      const { RouterView } = components;
      if (!router || !RouterView) {
        if (process.env.NODE_ENV !== 'production') {
          warn('<AnimateRouterView> needs vue-router. Call app.use(router) before app.mount().');
        }
        return () => null;
      }
      const navigation = navigationOf(router, app);

      function showPage({ Component, route }: { Component?: VNode; route: Route }): VNode {
        const { preset, keepAlive, name } = props;
        const page = Component ?? h(NoPage);
        return h(PageSwitch, {
          page: keepAlive ? keptPage(page, route) : page,
          pageKey: pageKey(page, route, name),
          keepAlive: keepAlive === true ? {} : keepAlive || undefined,
          preset,
          navigation,
        });
      }

      return () => h(RouterView, { name: props.name }, { default: showPage });
    },
  }))();
