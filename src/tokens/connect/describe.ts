import { defaultModel } from '../generated/default-model.ts';
import { own } from '../model/json.ts';
import { isSpring, type MotionModel, type TokenKind, type TokenValues } from '../model/model.ts';
import { easingToCss } from '../write/css-values.ts';
import type { Connection } from './connect.ts';
import type { Reason } from './match.ts';

/** A table as text, for the terminal and the Studio alike. */
export interface Table {
  columns: string[];
  rows: string[][];
}

const REASONS: Record<Reason, string> = {
  name: 'same name',
  purpose: 'purpose',
  value: 'value',
};

export function describeValue(value: TokenValues[TokenKind]): string {
  if (typeof value === 'number') return `${value}ms`;
  if (typeof value === 'object' && 'unit' in value) return `${value.value}${value.unit}`;
  return isSpring(value) ? 'a spring' : easingToCss(value);
}

/** A token's name, with its time or length. A curve's numbers would tell a reader little. */
function withValue({ tokens }: MotionModel, kind: TokenKind, name: string): string {
  if (kind === 'easing') return name;
  const value = own<{ value: TokenValues[TokenKind] }>(tokens[kind], name)?.value;
  return value === undefined ? name : `${name} (${describeValue(value)})`;
}

/** What was chosen for each token and each preset. */
export function describeConnection(
  { links, model }: Connection,
  system: MotionModel,
): { tokens: Table; presets: Table } {
  const timing = (duration?: string | number, easing?: string): string => {
    const time =
      typeof duration === 'number'
        ? `${duration}ms`
        : duration && withValue(system, 'duration', duration);
    return [time, easing].filter(Boolean).join(', ');
  };
  return {
    tokens: {
      columns: ['Token', 'Follows', 'By'],
      rows: links.map(({ kind, name, match }) => [
        withValue(defaultModel, kind, name),
        match ? withValue(system, kind, match.name) : 'nothing',
        match ? REASONS[match.reason] : 'no match',
      ]),
    },
    presets: {
      columns: ['Preset', 'Plays on', 'Exits on'],
      rows: Object.entries(model.presets).map(([name, { options }]) => [
        name,
        timing(options.duration, options.easing),
        timing(options.exitDuration, options.exitEasing),
      ]),
    },
  };
}
