import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { quote } from '../tokens/model/problems.ts';

/** What each command's module exports. */
export interface Command {
  /** The text for `--help`. Its first line is the usage. */
  help: string;
  /** Gives the exit code. It may throw a `UsageError`, for 2, or a `TokenError`, for 1. */
  run(args: string[]): Promise<number>;
}

/** The command itself is wrong, and not the files that it names. */
export class UsageError extends Error {}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function parseOptions<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function choose<Choice extends string>(
  option: string,
  given: string,
  choices: Choice[],
): Choice {
  const choice = choices.find((each) => each === given.toLowerCase());
  if (choice) return choice;
  throw new UsageError(`--${option} must be one of ${choices.join(', ')}, not ${quote(given)}.`);
}

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;
