import {
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  ref,
  watch,
  withDirectives,
  type SlotsType,
  type VNode,
} from 'vue';
import { getState, STATE_ATTRIBUTE } from '../core/page/phase.ts';
import { triggers } from '../core/trigger/registry.ts';
import type { AnimateState } from '../core/types.ts';
import { vAnimate } from '../directives/v-animate.ts';
import { callbacksOf } from './emit-callbacks.ts';
import { animateEmits, animateProps } from './props.ts';

/** `v-animate` as a component, with events and with the state in its slot. */
export const AnimateItem = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'AnimateItem',
    props: {
      ...animateProps(),
      /** The element to render. */
      tag: { type: String, default: 'div' },
      /** The name of a Vue transition of yours, to play in place of an effect. */
      transition: String,
    },
    emits: animateEmits,
    slots: Object as SlotsType<{ default?: (props: { state: AnimateState }) => unknown }>,
    expose: ['play'],
    setup() {
      const el = ref<Element>();
      const state = ref<AnimateState>('waiting');
      let changes: MutationObserver | undefined;
      const followState = (): void => {
        const readState = (): void => {
          state.value = (el.value && getState(el.value)) ?? 'waiting';
        };
        changes?.disconnect();
        changes = new MutationObserver(readState);
        if (el.value) changes.observe(el.value, { attributeFilter: [STATE_ATTRIBUTE] });
        readState();
      };
      onMounted(() => watch(el, followState, { immediate: true }));
      onBeforeUnmount(() => changes?.disconnect());

      return {
        el,
        state,
        /** Plays the effect now. */
        play: (): void => el.value && triggers.get(el.value)?.replay(),
      };
    },
    render() {
      const { tag, ...options } = this.$props;
      const children = this.$slots.default?.({ state: this.state }) as VNode[] | undefined;
      return withDirectives(h(tag, { ref: 'el' }, children), [
        [vAnimate, { ...options, ...callbacksOf(this) }],
      ]);
    },
  }))();
