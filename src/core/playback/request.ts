import type { EffectKind } from '../../tokens/effects/describe-effect.ts';
import type { Animator } from '../effects/animator.ts';
import type { TimingOptions } from '../types.ts';

/** All that one run of an effect can be asked for. */
export interface RunRequest extends TimingOptions {
  effect: string;
  /** Overrides the kind that the effect's name tells. */
  kind?: EffectKind;
  /** Takes `effect` as the prefix of a Vue transition's classes, such as `fade-enter`. */
  isVueTransition?: boolean;
  scrub?: boolean;
  /** Gives an animator to use in place of the one that the effect calls for. */
  adaptAnimator?: (animator: Animator, request: RunRequest) => Animator;
  /** What fades under reduced motion, where that is not the element itself. */
  fadeTarget?: Element;
  /** The phase that an exit ends in. */
  exitPhase?: 'exited' | 'away';
  /** Goes straight to the end. */
  instant?: boolean;
  /** Starts this many ms into the run. */
  startAt?: number;
  /** Lets a fast scroll put off the clean-up for a few frames. */
  mayEndLate?: boolean;
  /** Lets a fast scroll end the run, once it has carried the element out of view. */
  mayEndEarly?: boolean;
  onStart?: (el: Element) => void;
  onEnd?: (el: Element) => void;
  /** Called however the run ends. */
  onSettled?: () => void;
}
