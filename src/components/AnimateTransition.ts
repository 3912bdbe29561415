import {
  defineComponent,
  getCurrentInstance,
  h,
  mergeProps,
  onUnmounted,
  Transition,
  TransitionGroup,
  type PropType,
  type VNode,
} from 'vue';
import { configOf } from '../composables/app-config.ts';
import { exitTiming } from '../core/effects/timing.ts';
import { play, release } from '../core/playback/play.ts';
import { announcePlay } from '../core/playing.ts';
import { resolveOptions } from '../core/trigger/options.ts';
import { exitOf } from '../tokens/effects/describe-effect.ts';
import { optionProps } from './props.ts';
import { closingGaps } from './transition/close-gaps.ts';
import { MOVE_CLASS, timeMoves } from './transition/time-moves.ts';
import { turningRound } from './transition/turn-round.ts';

/** Plays entrances and exits for `v-if`, routes and, with `group`, keyed lists. */
export const AnimateTransition = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'AnimateTransition',
    props: {
      ...optionProps(['preset', 'effect', 'exit', 'duration', 'delay', 'easing', 'distance']),
      ...optionProps(['exitDuration', 'exitEasing']),
      /** Also plays the entrance on the first render. */
      appear: Boolean,
      /** The order of an exit and the entrance that replaces it; by default, they overlap. */
      mode: String as PropType<'out-in' | 'in-out' | 'default'>,
      /** Takes a keyed list. Items that stay glide to their new places, by the entrance's timing. */
      group: Boolean,
      /** The element around a group; by default, there is none. */
      tag: String,
    },
    setup(props, { slots }) {
      const config = configOf(getCurrentInstance());

      const run = (el: Element, isExit: boolean, done: () => void): void => {
        const options = resolveOptions({ ...props }, config);
        const { effect, exit, duration, delay, easing, distance } = options;
        const request = isExit
          ? ({
              effect: exit ?? exitOf(effect),
              kind: 'exit',
              ...exitTiming(options),
            } as const)
          : { effect, duration, delay, easing };
        if (process.env.NODE_ENV !== 'production') {
          const way = isExit ? 'leave' : 'enter';
          announcePlay(el, { player: 'transition', way, effect: request.effect, options });
        }
        // `done` is always called later: `out-in` breaks if a leave ends during the patch that
        // began it.
        void play(el, { distance, ...request }).finished.then(done);
      };

      const turning = turningRound();
      const hooks = mergeProps(turning.hooks, {
        css: false,
        onEnter: (el: Element, done: () => void): void => run(el, false, done),
        onLeave: (el: Element, done: () => void): void => run(el, true, done),
        onAfterLeave(el: Element): void {
          if (!el.isConnected) release(el);
        },
      });
      const content = { default: turning.measuring(() => slots.default?.() ?? []) };

      let untimeMoves: (() => void) | undefined;
      onUnmounted(() => untimeMoves?.());

      const groupProps = mergeProps(hooks, closingGaps, {
        moveClass: MOVE_CLASS,
        // Reads the timing before the patch. After it, reading styles would start the moves too
        // early.
        onVnodeBeforeUpdate(_next: VNode, { el }: VNode): void {
          const list = (props.tag ? el : el?.parentElement) as HTMLElement | null;
          if (list) untimeMoves = timeMoves(list, resolveOptions({ ...props }, config));
        },
      });

      return () =>
        props.group
          ? h(TransitionGroup, { ...groupProps, appear: props.appear, tag: props.tag }, content)
          : h(Transition, { ...hooks, appear: props.appear, mode: props.mode }, content);
    },
  }))();
