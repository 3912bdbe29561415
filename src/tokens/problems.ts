/** One reason why tokens were refused. */
export interface Problem {
  file?: string;
  /** The token's path in its file, or `preset <name>`. */
  token?: string;
  cause: string;
  /** Set when the `unit` option is the fix. */
  needsUnit?: true;
}

const MOST_LISTED = 20;
const LONGEST_QUOTE = 80;

/** Shows a user's value in a message: on one line, cut short, with no control characters. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A problem as one line: the file, the token and the cause. */
export function describeProblem({ file, token, cause, needsUnit }: Problem): string {
  const advice = needsUnit
    ? ' Write the unit in the file, or choose ms or s: by --unit, or by the plugin\'s "unit" option.'
    : '';
  const line = [file, token, cause].filter(Boolean).join(': ') + advice;
  return line.replace(/\p{Cc}/gu, ' ');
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

/** Runs `step` on every item before refusing, so that one message lists all that is wrong. */
export function mapAll<Item, Result>(
  items: Iterable<Item>,
  step: (item: Item) => Result,
): Result[] {
  const results: Result[] = [];
  const problems = new Map<string, Problem>();
  for (const item of items) {
    try {
      results.push(step(item));
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      for (const problem of error.problems) problems.set(describeProblem(problem), problem);
    }
  }
  if (problems.size > 0) throw new TokenError([...problems.values()]);
  return results;
}
