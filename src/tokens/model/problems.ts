/** One reason why tokens were refused. */
export interface Problem {
  file?: string;
  /** The token's path in its file, or such as `preset <name>`. */
  token?: string;
  cause: string;
  /** Set when the `unit` option is the fix. */
  needsUnit?: true;
  /** Set when an alias is missing or circular. */
  isBrokenAlias?: true;
}

const MOST_LISTED = 20;
const LONGEST_QUOTE = 80;

/** Shows a user's value in a message: on one line, cut short, with no control characters. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Several of a user's names in a message, cut short. */
export function listed(names: string[]): string {
  const shown = names.slice(0, MOST_LISTED).map(quote).join(', ');
  return names.length > MOST_LISTED ? `${shown} and ${names.length - MOST_LISTED} more` : shown;
}

/** Text that holds a user's names, on one line and safe for a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** A problem as one line: the file, the token and the cause. */
export function describeProblem({ file, token, cause, needsUnit }: Problem): string {
  const advice = needsUnit
    ? ' Write the unit in the file, or choose ms or s: by --unit, or by the plugin\'s "unit" option.'
    : '';
  return printable([file, token, cause].filter(Boolean).join(': ') + advice);
}

export class TokenError extends Error {
  override name = 'TokenError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const lines = problems.slice(0, MOST_LISTED).map(describeProblem);
    if (problems.length > MOST_LISTED) lines.push(`…and ${problems.length - MOST_LISTED} more.`);
    super(lines.join('\n'));
    this.problems = problems;
  }
}

export function refuse(problem: Problem): never {
  throw new TokenError([problem]);
}

/** Refuses with each of the problems once, if there are any. */
export function throwProblems(problems: Problem[]): void {
  const distinct = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  if (distinct.size > 0) throw new TokenError([...distinct.values()]);
}

function problemsOf(error: unknown): Problem[] {
  if (error instanceof TokenError) return error.problems;
  throw error;
}

/** Runs `step` on every item before refusing, so that one message lists all that is wrong. */
export function mapAll<Item, Result>(
  items: Iterable<Item>,
  step: (item: Item) => Result,
): Result[] {
  const results: Result[] = [];
  const problems: Problem[][] = [];
  for (const item of items) {
    try {
      results.push(step(item));
    } catch (error) {
      problems.push(problemsOf(error));
    }
  }
  throwProblems(problems.flat());
  return results;
}

/** As `mapAll`, for steps that take time. They run in turn. */
export async function awaitAll<Item, Result>(
  items: Iterable<Item>,
  step: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const outcomes: PromiseSettledResult<Result>[] = [];
  for (const item of items) outcomes.push(...(await Promise.allSettled([step(item)])));
  return mapAll(outcomes, (outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}
