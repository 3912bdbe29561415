import { defineConfig, Logger, parse, type LogEntry } from '@terrazzo/parser';
import type { Easing, Length } from '../model.ts';
import { quote, TokenError, type Problem } from '../problems.ts';
import type { Entry } from './normalise.ts';

/** Milliseconds, a curve, a spring or a length. */
export type ResolvedValue = number | Easing | Length;

/** Terrazzo's time grows with the square of a document's tokens, so it gets many small documents. */
const BATCH_SIZE = 50;

const filename = new URL('file:///motion.tokens.json');

/** Throws Terrazzo's errors as they are, with no colours or code frames, and prints nothing. */
class QuietLogger extends Logger {
  failures: LogEntry[] = [];

  override error(...entries: LogEntry[]): never {
    this.failures = entries;
    throw new Error(entries[0]?.message);
  }
}

function describeCycle(start: Entry): string {
  const chain = new Set<Entry>();
  let entry: Entry | undefined = start;
  for (; entry && !chain.has(entry); entry = entry.needs[0]) chain.add(entry);
  const ids = [...chain, entry ?? start].map(({ source }) => source.id);
  return `Circular alias: ${ids.join(' → ')}.`;
}

function toProblem(entry: Entry, message: string): Problem {
  const cause = message.startsWith('Circular')
    ? describeCycle(entry)
    : `${quote(entry.$value)} is not a valid ${entry.$type}: ${message}`;
  return { file: entry.source.file, token: entry.source.id, cause };
}

function toMilliseconds({ value, unit }: { value: number; unit: string }): number {
  return unit === 's' ? Number((value * 1000).toPrecision(12)) : value;
}

async function resolveBatch(batch: Entry[], values: Map<Entry, ResolvedValue>): Promise<Problem[]> {
  // A set visits what is added while it is being walked, so this takes in whole alias chains.
  const closure = new Set(batch);
  for (const entry of closure) entry.needs.forEach((needed) => closure.add(needed));
  const entries = [...closure];

  // One token a line, so that the line of an error tells its token.
  const lines = entries.map(
    ({ key, $type, $value }) => `"${key}":${JSON.stringify({ $type, $value })}`,
  );
  const logger = new QuietLogger({ level: 'silent' });
  const config = defineConfig({ alphabetize: false }, { cwd: filename, logger });
  try {
    const { tokens } = await parse({ filename, src: `{${lines.join(',\n')}}` }, { config, logger });
    const byKey = new Map(entries.map((entry) => [entry.key, entry]));
    for (const entry of batch) {
      const token = tokens[entry.key]!;
      const { easing } = byKey.get(token.aliasOf ?? entry.key)!;
      const value = token.$type === 'duration' ? toMilliseconds(token.$value) : token.$value;
      values.set(entry, structuredClone(easing ?? (value as ResolvedValue)));
    }
    return [];
  } catch (error) {
    const problems = logger.failures.flatMap(({ node, message }) =>
      node ? toProblem(entries[node.loc.start.line - 1]!, message) : [],
    );
    if (problems.length === 0) throw error;
    return problems;
  }
}

/** Has Terrazzo resolve the aliases and hold every value to the DTCG format. */
export async function resolve(entries: Entry[]): Promise<Map<Entry, ResolvedValue>> {
  const values = new Map<Entry, ResolvedValue>();
  const problems: Problem[] = [];
  for (let start = 0; start < entries.length; start += BATCH_SIZE) {
    problems.push(...(await resolveBatch(entries.slice(start, start + BATCH_SIZE), values)));
  }
  if (problems.length > 0) throw new TokenError(problems);
  return values;
}
