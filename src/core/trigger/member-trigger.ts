import type { Animator } from '../effects/animator.ts';
import { canMove } from '../page/motion-mode.ts';
import type { RunRequest } from '../playback/request.ts';
import type { ResolvedOptions } from './options.ts';
import { Trigger } from './trigger.ts';

/**
 * Adds an element to those that start together. Returns the function that reads its stagger delay.
 */
export type TakeTurn = (el: Element) => () => number;

/** Plays the same effect, with the wait for a turn added to its delay. */
function withTurn(animator: Animator, readWait: () => number): Animator {
  return {
    ...animator,
    plan(timing) {
      const wait = canMove() && readWait();
      if (!wait) return animator.plan(timing);
      const delay = `calc(${timing.styles['animation-delay'] ?? '0s'} + ${wait}ms)`;
      return animator.plan({ ...timing, styles: { ...timing.styles, 'animation-delay': delay } });
    },
  };
}

/** The trigger of a group's member, whose entrances wait for their turn. */
export class MemberTrigger extends Trigger {
  #takeTurn: TakeTurn;

  constructor(el: Element, options: ResolvedOptions, isPainted: boolean, takeTurn: TakeTurn) {
    super(el, options, isPainted);
    this.#takeTurn = takeTurn;
  }

  override run(changes: Partial<RunRequest> = {}): void {
    if (changes.instant || changes.kind) return super.run(changes);
    const readWait = this.#takeTurn(this.el);
    super.run({ ...changes, adaptAnimator: (animator) => withTurn(animator, readWait) });
  }
}
