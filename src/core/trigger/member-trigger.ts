import type { RunRequest } from '../playback/request.ts';
import type { ResolvedOptions } from './options.ts';
import { Trigger } from './trigger.ts';

/** Signs an element up for a turn in its group, and gives the function that reads its wait. */
export type TakeTurn = (el: Element) => () => number;

/** The trigger of a group's member, whose entrances wait for their turn. */
export class MemberTrigger extends Trigger {
  #takeTurn: TakeTurn;

  constructor(el: Element, options: ResolvedOptions, isPainted: boolean, takeTurn: TakeTurn) {
    super(el, options, isPainted);
    this.#takeTurn = takeTurn;
  }

  override run(changes: Partial<RunRequest> = {}): void {
    const takesTurn = !changes.instant && !changes.kind;
    super.run({ ...changes, turn: takesTurn ? this.#takeTurn(this.el) : undefined });
  }
}
