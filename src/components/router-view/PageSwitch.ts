// The state machine of one view:
//
//   shown ──▶ leaving ──▶ swapping ──▶ shown
//     │         ▲            │
//     ▼         │            │ a Suspense is still pending, and shows its fallback
//   waiting ────┘ ◀──────────┘
//
// docs/internals/pages.md says what happens in each phase.

import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onBeforeUnmount,
  onMounted,
  provide,
  ref,
  shallowRef,
  Transition,
  watch,
  type InjectionKey,
  type PropType,
  type SuspenseBoundary,
  type VNode,
} from 'vue';
import { findRoots } from '../../composables/find-roots.ts';
import { announcePlay } from '../../core/playing.ts';
import { stopAll } from '../../core/utils/listen.ts';
import { freeze } from './freeze.ts';
import { holdSuspense, isPending, type SuspenseHold } from './hold-suspense.ts';
import { linger, type Lingering } from './linger.ts';
import { joinNavigation } from './navigation.ts';
import { disconnect, emptied, PageContent, reconnect, type Page } from './page.ts';
import { canPlay, enterPage, leavePage, type PageMotion } from './play-page.ts';
import { motionBetween } from './route-motion.ts';
import type { Navigation } from './types.ts';
import { pathTo, pendingSuspense, suspenseToSwap } from './vnode-tree.ts';

type Phase = 'shown' | 'waiting' | 'leaving' | 'swapping';

/** Whether a view further out is changing its page. */
const isChangingKey: InjectionKey<() => boolean> = /* @__PURE__ */ Symbol();

/** Shows one page at a time: the old one leaves, the router scrolls, and the new one enters. */
export const PageSwitch = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'PageSwitch',
    props: {
      /** The current route's page. */
      page: { type: Object as PropType<Page>, required: true },
      preset: { type: String, required: true },
      navigation: { type: Object as PropType<Navigation>, required: true },
    },
    emits: ['beforeLeave', 'afterEnter'],
    setup(props, { emit }) {
      const instance = getCurrentInstance()!;
      let phase: Phase = 'shown';
      /** The page that Vue has been given. It falls behind `props.page` during an exit. */
      const rendered = shallowRef(props.page);
      /** The page that showed as the change began. */
      let previous = props.page;
      /** The elements that were in sight as the change began, and have not left. */
      let inSight: Element[] = [];
      /** Whether a view further out was changing as this change began. */
      let isNested = false;
      let hold: SuspenseHold | undefined;
      let lingering: Lingering | undefined;
      let leaveNavigation: (() => void) | undefined;
      const untilSwap: (() => void)[] = [];

      const isOuterChanging = inject(isChangingKey, () => false);
      provide(isChangingKey, () => phase !== 'shown' || isOuterChanging());

      const roots = (): Element[] => [
        ...(lingering?.elements() ?? []),
        ...findRoots(instance.subTree),
      ];
      const path = (): VNode[] => pathTo(instance.subTree, rendered.value.component?.type);
      /** The app's first page is no change, and a view further out speaks for its whole page. */
      const isOwnChange = (): boolean =>
        !(props.navigation.isFirst || isNested || isOuterChanging());

      function motion(): PageMotion | undefined {
        const { pop } = props.navigation;
        const isMovedByApp = path().some(({ type }) => type === Transition);
        if (!isOwnChange() || isMovedByApp || pop?.isShownByBrowser || !canPlay()) return;
        return motionBetween(previous, props.page, props.preset, pop?.isBack ?? false);
      }

      /** The first page plays nothing, and the Studio has to know its preset all the same. */
      function announcePreset(): void {
        const { preset } = motionBetween(props.page, props.page, props.preset, false) ?? {};
        if (preset) for (const root of roots()) announcePlay(root, { player: 'page', preset });
      }

      function afterRender(step: () => void): void {
        const next = (): void => void (instance.isUnmounted || step());
        // A page that throws as it renders must not hold the scroll for good.
        nextTick().then(next, next);
      }

      function begin(): void {
        leaveNavigation = joinNavigation(props.navigation, endExit);
        isNested = isOuterChanging();
        previous = rendered.value;
        inSight = roots();
        disconnect(rendered.value);
        const { hasSuspense, component } = rendered.value;
        if (props.page.hasSuspense && !hasSuspense && component) addSuspense();
        else prepare();
      }

      /** To put a Suspense around a page unmounts it, so only its element can stay for the wait. */
      function addSuspense(): void {
        phase = 'swapping';
        lingering = linger(instance.subTree);
        untilSwap.push(lingering.remove);
        rendered.value = emptied(props.page);
        afterRender(prepare);
      }

      function prepare(): void {
        const boundary = suspenseToSwap(path());
        if (!boundary) return leave();
        wait(boundary);
        onPage();
      }

      function wait(boundary: SuspenseBoundary): void {
        phase = 'waiting';
        hold = holdSuspense(boundary, () => phase === 'waiting' && leave());
      }

      function leave(): void {
        phase = 'leaving';
        inSight = [];
        const elements = roots();
        const isPage = elements[0] && !hold?.boundary.isInFallback;
        if (isPage && isOwnChange()) emit('beforeLeave', elements[0]);
        const exit = elements[0]?.isConnected && motion();
        if (!exit) return swap();
        if (!hold) untilSwap.push(freeze(instance.subTree));
        untilSwap.push(leavePage(elements, exit, endExit));
      }

      // By way of a watcher, so that a view waits while one further out has frozen it.
      const endedExits = ref(0);
      function endExit(): void {
        if (phase === 'leaving') endedExits.value++;
      }
      watch(endedExits, swap);

      function swap(): void {
        phase = 'swapping';
        stopAll(untilSwap);
        const held = hold;
        hold = undefined;
        held?.release();
        if (!held) {
          // RouterView makes a page anew when the app has been away, however briefly.
          const { page } = props;
          rendered.value = page.key === rendered.value.key ? emptied(page) : page;
        } else if (isPending(held.boundary)) wait(held.boundary);
        afterRender(arrive);
      }

      function arrive(): void {
        if (phase === 'shown' || phase === 'leaving') return;
        if (!hold || !isPending(hold.boundary)) {
          hold?.release();
          hold = undefined;
          if (rendered.value.key !== props.page.key) return swap();
          rendered.value = props.page;
          reconnect(props.page);
          const boundary = pendingSuspense(path());
          if (boundary) wait(boundary);
          else end();
        }
        enter();
      }

      function end(): void {
        phase = 'shown';
        leaveNavigation?.();
      }

      function enter(): void {
        const elements = roots();
        const hasStayed = elements.every((element) => inSight.includes(element));
        inSight = elements;
        if (process.env.NODE_ENV !== 'production') announcePreset();
        if (hasStayed || !isOwnChange()) return;
        const onEntered = (): void => {
          const [root] = phase === 'shown' && !instance.isUnmounted ? roots() : [];
          if (root) emit('afterEnter', root);
        };
        const entrance = motion();
        if (entrance) enterPage(elements, entrance, onEntered);
        else onEntered();
      }

      function onPage(): void {
        const { page } = props;
        if (phase === 'shown' && page.key !== rendered.value.key) return begin();
        // A Suspense prepares the page out of sight, so it gets each one at once.
        if (phase === 'shown' || hold) rendered.value = page;
        if (phase === 'waiting') afterRender(arrive);
      }
      watch(() => props.page, onPage);

      if (process.env.NODE_ENV !== 'production') onMounted(announcePreset);
      // Vue skips the updates of a Suspense while one further out is pending.
      onMounted(() => {
        if (rendered.value.hasSuspense) rendered.value = { ...rendered.value };
      });
      onBeforeUnmount(() => {
        end();
        stopAll(untilSwap);
      });

      return () => h(PageContent, { page: rendered.value });
    },
  }))();
