import {
  cloneVNode,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  isVNode,
  KeepAlive,
  nextTick,
  provide,
  Transition,
  watch,
  type InjectionKey,
  type KeepAliveProps,
  type PropType,
  type VNode,
} from 'vue';
import { findRoots } from '../../composables/find-roots.ts';
import { canMove } from '../../core/page/motion-mode.ts';
import type { Navigation } from './navigation.ts';
import { enterPage, leavePage, type PageChange } from './play-page.ts';

/** Whether a view further out is changing its page. */
const isChangingKey: InjectionKey<() => boolean> = /* @__PURE__ */ Symbol();

/** Vue's patch flag for one root with comments beside it, which it keeps in development. */
const ROOT_WITH_COMMENTS = 2048;

/** Vue can keep only one element back for an exit. With any other root, `out-in` may never end. */
function isOneElement(vnode: VNode): boolean {
  const { type, component, suspense, patchFlag, children } = vnode;
  const inner = component?.subTree ?? suspense?.activeBranch;
  if (inner) return isOneElement(inner);
  return patchFlag > 0 && patchFlag & ROOT_WITH_COMMENTS
    ? (children as unknown[]).filter(isVNode).some(isOneElement)
    : typeof type === 'string';
}

/** Shows one page at a time: the old one leaves, the router scrolls, and the new one enters. */
export const PageSwitch = /* @__PURE__ */ (() =>
  defineComponent({
    props: {
      page: { type: Object as PropType<VNode>, required: true },
      pageKey: { type: String, required: true },
      preset: { type: String, required: true },
      keepAlive: Object as PropType<KeepAliveProps>,
      navigation: { type: Object as PropType<Navigation>, required: true },
    },
    setup(props) {
      const instance = getCurrentInstance()!;
      const change = (): PageChange => ({ preset: props.preset, isBack: props.navigation.isBack });
      let changes = 0;
      /** Set from the start of an exit to its end. */
      let afterExit: (() => void) | undefined;

      const isOuterChanging = inject(isChangingKey, () => false);
      provide(isChangingKey, () => changes > 0 || isOuterChanging());

      function enter(): void {
        const roots = findRoots(instance.subTree);
        for (const root of roots) {
          // The others are teleported.
          if (root.parentNode === roots[0]!.parentNode) enterPage(root, change());
        }
      }

      function startChange(): void {
        // An exit that is under way ends with whichever page is the latest by then.
        if (afterExit || props.navigation.isFirst || !canMove() || isOuterChanging()) return;
        const releaseScroll = props.navigation.holdScroll();
        const arrive = async (): Promise<void> => {
          afterExit = undefined;
          try {
            await nextTick();
          } catch {
            // A page that throws as it renders must not hold the scroll for good.
          }
          changes--;
          releaseScroll();
          if (!instance.isUnmounted && canMove()) enter();
        };
        changes++;
        if (isOneElement(instance.subTree)) afterExit = arrive;
        else void arrive();
      }
      watch(() => props.pageKey, startChange);

      function onLeave(el: Element, done: () => void): void {
        const arrive = afterExit;
        // Vue also calls this when a page swaps its own root.
        if (!arrive) return done();
        void leavePage(el, change()).then(done).finally(arrive);
      }

      return () => {
        const { page, pageKey: key, preset, keepAlive } = props;
        const keyed = (): VNode => cloneVNode(page, { key }, true);
        return h(
          Transition,
          { name: `motion-${preset}`, css: false, mode: afterExit && 'out-in', onLeave },
          () => (keepAlive ? h(KeepAlive, keepAlive, [keyed()]) : keyed()),
        );
      };
    },
  }))();
