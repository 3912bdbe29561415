import { defineConfig, Logger, parse, type LogEntry } from '@terrazzo/parser';
import type { Easing, Length } from '../../model/model.ts';
import { quote, type Problem } from '../../model/problems.ts';
import { bounceSpring } from '../values/spring.ts';
import { withNeeds, type Entry } from './normalise.ts';

/** Milliseconds, an easing or a length. */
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

function toMilliseconds({ value, unit }: { value: number; unit: string }): number {
  return unit === 's' ? Number((value * 1000).toPrecision(12)) : value;
}

/** Adds the batch's values to `values`, or else some of its faults to `faults`. */
async function resolveBatch(
  batch: Entry[],
  values: Map<Entry, ResolvedValue>,
  faults: Map<Entry, Problem>,
): Promise<void> {
  const entries = withNeeds(batch);
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  // One token a line, so that the line of an error tells its token.
  const lines = entries.map(
    ({ key, $type, $value }) => `"${key}":${JSON.stringify({ $type, $value })}`,
  );
  const logger = new QuietLogger({ level: 'silent' });
  const config = defineConfig({ alphabetize: false }, { cwd: filename, logger });
  try {
    const { tokens } = await parse({ filename, src: `{${lines.join(',\n')}}` }, { config, logger });
    const valueOf = ({ key }: Entry): ResolvedValue => {
      const token = tokens[key]!;
      const { easing } = byKey.get(token.aliasOf ?? key)!;
      if (typeof easing === 'object' && 'bounce' in easing) {
        return bounceSpring(easing.bounce, valueOf(easing.period) as number);
      }
      const value = token.$type === 'duration' ? toMilliseconds(token.$value) : token.$value;
      return structuredClone(easing ?? (value as ResolvedValue));
    };
    for (const entry of batch) values.set(entry, valueOf(entry));
  } catch (error) {
    const known = faults.size;
    for (const { node, message } of logger.failures) {
      const entry = node && entries[node.loc.start.line - 1];
      if (!entry || faults.has(entry)) continue;
      const cause = `${quote(entry.$value)} is not a valid ${entry.$type}: ${message}`;
      faults.set(entry, { file: entry.source.file, token: entry.source.id, cause });
    }
    if (faults.size === known) throw error;
  }
}

/** The fault of an entry, or of one that it refers to. The deepest is the cause of the others. */
export function faultOf(entry: Entry, faults: Map<Entry, Problem>): Problem | undefined {
  if (faults.size === 0) return undefined;
  const faulty = withNeeds([entry]).findLast((each) => faults.has(each));
  return faulty && faults.get(faulty);
}

/**
 * Has Terrazzo resolve the aliases and hold every value to the DTCG format. An entry that it
 * refuses joins `faults`, and has no value; nor has one that depends on any of `faults`.
 */
export async function resolve(
  entries: Entry[],
  faults: Map<Entry, Problem>,
): Promise<Map<Entry, ResolvedValue>> {
  const values = new Map<Entry, ResolvedValue>();
  const isPending = (entry: Entry): boolean => !values.has(entry) && !faultOf(entry, faults);
  for (let start = 0; start < entries.length; start += BATCH_SIZE) {
    let batch = entries.slice(start, start + BATCH_SIZE);
    while ((batch = batch.filter(isPending)).length > 0) await resolveBatch(batch, values, faults);
  }
  return values;
}
