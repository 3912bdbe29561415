import { describeProblem, TokenError, throwProblems, type Problem } from '../model/problems.ts';
import type { RawToken } from './raw-token.ts';

/** A token that is being read as motion. */
export interface Claim {
  token: RawToken;
  /** Only a loose hint says that it is motion, so nothing wrong with it can refuse a file. */
  isGuess?: boolean;
  /** The part of the token, if it is a transition. */
  field?: string;
}

/** Decides what a fault in one token means: the files are refused, or the token is left out. */
export class Omissions {
  readonly #ownFiles: Set<string>;
  readonly #refusals: Problem[] = [];
  readonly #leftOut: (Claim & { problem: Problem })[] = [];

  /** `ownFiles` are in this package's format, where every value must be right. */
  constructor(ownFiles: Set<string>) {
    this.#ownFiles = ownFiles;
  }

  add(claim: Claim, problem: Problem): void {
    const { token, isGuess } = claim;
    const isFatal = problem.isBrokenAlias || problem.needsUnit || this.#ownFiles.has(token.file);
    if (isFatal && !isGuess) {
      this.#refusals.push(problem);
      return;
    }
    const isItsOwn = problem.token === token.id && problem.file === token.file;
    const cause = isItsOwn ? problem.cause : `It refers to ${problem.token}: ${problem.cause}`;
    this.#leftOut.push({
      ...claim,
      problem: { ...problem, file: token.file, token: token.id, cause },
    });
  }

  /** The result of `step`, or `undefined` if it finds a fault in the token. */
  attempt<Result>(claim: Claim, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      for (const problem of error.problems) this.add(claim, problem);
      return undefined;
    }
  }

  /**
   * Refuses the files if a fault calls for it, or else gives a note for each value left out.
   * `filesRead` are the given files from which something was read.
   */
  settle(filesRead: Set<string>, strict: boolean): string[] {
    const leavesNothing = ({ token, isGuess }: Claim): boolean =>
      isGuess ? filesRead.size === 0 : !filesRead.has(token.entryFile);
    const failures = this.#leftOut.filter((claim) => strict || leavesNothing(claim));
    throwProblems(
      this.#refusals.length > 0 ? this.#refusals : failures.map(({ problem }) => problem),
    );

    return this.#leftOut.map(({ problem, field }) => {
      const token = `Left out ${field ? `the ${field} of ` : ''}${problem.token}`;
      return describeProblem({ ...problem, token });
    });
  }
}
