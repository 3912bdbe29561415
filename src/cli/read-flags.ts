import type { ReadOptions, TimeUnit } from '../tokens/index.ts';
import { choose } from './command.ts';

/** The flags of every command that reads token files. */
export const readFlags = {
  unit: { type: 'string' },
  mode: { type: 'string', multiple: true },
  strict: { type: 'boolean' },
} as const;

export function toReadOptions(flags: {
  unit?: string;
  mode?: string[];
  strict?: boolean;
}): ReadOptions {
  const { unit, mode, strict } = flags;
  return {
    unit: unit === undefined ? undefined : choose<TimeUnit>('unit', unit, ['ms', 's']),
    mode,
    strict,
  };
}
