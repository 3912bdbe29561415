import type { EffectKind } from '../../tokens/effects/describe-effect.ts';
import type { Overrides } from './overrides.ts';

/** What a run puts on its element to start the effect. */
export interface Plan extends Overrides {
  /** Styles that are needed only at the moment that it starts. */
  startStyles?: Record<string, string>;
  /** Whether the scroll drives it, and not time. */
  followsScroll?: boolean;
}

/** One way of making an element animate. A run asks these in order, and knows no way itself. */
export interface Animator {
  /** The kind, where the effect's name tells it. */
  kind?: EffectKind;
  /** Classes to show the element with before the effect starts, if it starts from how it looks. */
  startingClasses?: string[];
  /** Reads the page, and adds the effect to the timing that was asked for. */
  plan(timing: Overrides): Plan;
  /** Reads the animations that the plan has started. */
  collect(): Animation[];
  /** Reads how an effect that has an end will leave the element, and tells if that is an exit. */
  endsInvisible?(animations: Animation[]): boolean;
  /** Takes away what it has added to the page, however the run ends. */
  dispose?(): void;
  /** Puts on what has to stay, once the plan is off the element. */
  keepEndState?(isExit: boolean): void;
}
