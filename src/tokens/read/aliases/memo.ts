import { TokenError } from '../../model/problems.ts';
import { MAX_DEPTH } from '../limits.ts';
import { refuseAlias, type RawToken } from '../raw-token.ts';

type Outcome<Result> = { result: Result } | { error: TokenError } | { startedAt: number };

/** Does the work for each place in a token once, and refuses work that waits for itself. */
export class Memo<Result> {
  readonly #outcomes = new Map<RawToken, Map<string, Outcome<Result>>>();
  readonly #waiting: RawToken[] = [];

  get(token: RawToken, place: string[], work: () => Result): Result {
    const outcomes = this.#outcomes.get(token) ?? new Map<string, Outcome<Result>>();
    this.#outcomes.set(token, outcomes);
    const key = place.join('/');
    if (!outcomes.has(key)) {
      if (this.#waiting.length > MAX_DEPTH) {
        refuseAlias(this.#waiting[0]!, `Its aliases are more than ${MAX_DEPTH} deep.`);
      }
      outcomes.set(key, { startedAt: this.#waiting.length });
      outcomes.set(key, this.#run(token, work));
    }

    const outcome = outcomes.get(key)!;
    if ('result' in outcome) return outcome.result;
    if ('error' in outcome) throw outcome.error;
    const circle = [...this.#waiting.slice(outcome.startedAt), token].map(({ id }) => id);
    return refuseAlias(token, `Circular alias: ${circle.join(' → ')}.`);
  }

  #run(token: RawToken, work: () => Result): Outcome<Result> {
    this.#waiting.push(token);
    try {
      return { result: work() };
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      return { error };
    } finally {
      this.#waiting.pop();
    }
  }
}
