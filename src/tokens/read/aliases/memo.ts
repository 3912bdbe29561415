import { TokenError } from '../../model/problems.ts';
import { MAX_DEPTH } from '../limits.ts';
import { refuseAlias, type RawToken } from '../raw-token.ts';

/** `depth` is the longest chain of aliases under a piece of work. */
type Outcome<Result> =
  { result: Result; depth: number } | { error: TokenError } | { startedAt: number };

const refuseChain = (token: RawToken): never =>
  refuseAlias(token, `Its aliases are more than ${MAX_DEPTH} deep.`);

/** Does the work for each place in a token once, and refuses work that waits for itself. */
export class Memo<Result> {
  readonly #outcomes = new Map<RawToken, Map<string, Outcome<Result>>>();
  readonly #waiting: { token: RawToken; depth: number }[] = [];

  get(token: RawToken, place: string[], work: () => Result): Result {
    const outcomes = this.#outcomes.get(token) ?? new Map<string, Outcome<Result>>();
    this.#outcomes.set(token, outcomes);
    const key = place.join('/');
    if (!outcomes.has(key)) {
      if (this.#waiting.length > MAX_DEPTH) refuseChain(this.#waiting[0]!.token);
      outcomes.set(key, { startedAt: this.#waiting.length });
      outcomes.set(key, this.#run(token, work));
    }

    const outcome = outcomes.get(key)!;
    if ('error' in outcome) throw outcome.error;
    if ('startedAt' in outcome) {
      const circle = this.#waiting.slice(outcome.startedAt).map((each) => each.token.id);
      refuseAlias(token, `Circular alias: ${[...circle, token.id].join(' → ')}.`);
    }

    // Work that is done already counts too, so the order of a chain's tokens doesn't matter.
    const asker = this.#waiting.at(-1);
    if (asker) asker.depth = Math.max(asker.depth, outcome.depth + 1);
    if (asker && asker.depth > MAX_DEPTH) refuseChain(asker.token);
    return outcome.result;
  }

  #run(token: RawToken, work: () => Result): Outcome<Result> {
    const step = { token, depth: 0 };
    this.#waiting.push(step);
    try {
      const result = work();
      return { result, depth: step.depth };
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      return { error };
    } finally {
      this.#waiting.pop();
    }
  }
}
