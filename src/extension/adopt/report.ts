import {
  easingToCss,
  tokenKinds,
  type Easing,
  type Length,
  type TokenKind,
} from '../../tokens/index.ts';
import { count } from '../cli/command.ts';
import type { Finding } from './findings.ts';
import { groupBy } from './group-by.ts';
import type { Plan } from './plan.ts';
import type { Skipped } from './project/read-files.ts';
import type { Literal } from './tokens/literal.ts';

interface Value {
  value: string;
  places: { file: string; line: number }[];
}

/** What `--format json` prints. */
export interface Report {
  /** Counts of values, as they were before any write. */
  summary: { total: number; onTokens: number; movable: number; left: number };
  movable: (Value & { becomes: string })[];
  left: (Value & { reason: string })[];
  tokenFile: string;
  newTokens: { kind: TokenKind; name: string; value: string }[];
  newPresets: string[];
  merged: { kind: TokenKind; token: string; from: string; to: string }[];
  setUp: { step: string; isManual: boolean }[];
  notes: string[];
  skipped: Skipped[];
  /** The files that changed, or `null` without `--write`. */
  written: string[] | null;
}

const MOST_FILES = 6;
const MOST_LINES = 8;
const LONGEST_VALUE = 70;

function spell(kind: TokenKind, value: Literal['value']): string {
  if (kind === 'easing') return easingToCss(value as Easing);
  return typeof value === 'number'
    ? `${value}ms`
    : `${(value as Length).value}${(value as Length).unit}`;
}

/** Findings that say the same, with their places, the commonest first. */
function gather<Found extends Finding>(
  findings: Found[],
  outcomeOf: (finding: Found) => string,
): [Value, string][] {
  const valueOf = ({ text }: Finding): string => text.trim().replace(/\s+/g, ' ');
  return [...groupBy(findings, (each) => `${valueOf(each)}\n${outcomeOf(each)}`).values()]
    .sort((a, b) => b.length - a.length)
    .map((same) => [
      {
        value: valueOf(same[0]!),
        places: same.map(({ file, at }) => ({ file: file.name, line: file.lineAt(at) })),
      },
      outcomeOf(same[0]!),
    ]);
}

export function toReport(plan: Plan, written: string[] | null): Report {
  const { findings, rewrites, added } = plan;
  const left = findings.filter((each) => each.status === 'left');
  const total = findings.length;
  return {
    summary: {
      total,
      onTokens: total - rewrites.size - left.length,
      movable: rewrites.size,
      left: left.length,
    },
    movable: gather([...rewrites.keys()], (each) => rewrites.get(each)!.becomes).map(
      ([value, becomes]) => ({ ...value, becomes }),
    ),
    left: gather(left, ({ reason }) => reason).map(([value, reason]) => ({ ...value, reason })),
    tokenFile: plan.tokenFile,
    newTokens: tokenKinds.flatMap((kind) =>
      Object.entries(added.tokens[kind]).map(([name, { value }]) => ({
        kind,
        name,
        value: spell(kind, value),
      })),
    ),
    newPresets: Object.keys(added.presets),
    merged: plan.merges.map(({ kind, token, from, to }) => ({
      kind,
      token,
      from: spell(kind, from),
      to: spell(kind, to),
    })),
    setUp: plan.steps.map(({ text, edits }) => ({ step: text, isManual: edits.length === 0 })),
    notes: plan.unsupported ? [plan.unsupported, ...plan.notes] : plan.notes,
    skipped: plan.skipped,
    written,
  };
}

function placeLines({ places }: Value): string[] {
  const files = [...groupBy(places, ({ file }) => file)];
  const lines = files.slice(0, MOST_FILES).map(([file, within]) => {
    const numbers = [...new Set(within.map(({ line }) => line))].sort((a, b) => a - b);
    const more = numbers.length > MOST_LINES ? ` and ${numbers.length - MOST_LINES} more` : '';
    return `${file}:${numbers.slice(0, MOST_LINES).join(', ')}${more}`;
  });
  if (files.length > MOST_FILES) {
    lines.push(`and ${count(files.length - MOST_FILES, 'more file')}, which --format json lists`);
  }
  return lines.map((line) => `    ${line}`);
}

const shorten = (text: string): string =>
  text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text;

function headline({ summary, written }: Report): string {
  const { total, onTokens, movable } = summary;
  // Rounded down, so that 100% means all.
  const share = (part: number): string => `${Math.floor((part / total) * 100)}%`;
  const after = onTokens + movable;
  if (total === 0) return 'Found no motion.';
  const of = `of ${count(total, 'motion value')}`;
  if (movable === 0) return `On tokens: ${onTokens} ${of} (${share(onTokens)}).`;
  return written
    ? `On tokens: ${after} ${of} (${share(after)}), up from ${onTokens}. Wrote ${count(written.length, 'file')}.`
    : `On tokens: ${onTokens} ${of} (${share(onTokens)}). With --write: ${after} (${share(after)}).`;
}

export function writeText(report: Report): string {
  const isDone = report.written !== null;
  const steps = (isManual: boolean): string[] =>
    report.setUp.filter((each) => each.isManual === isManual).map(({ step }) => step);
  const nameWidth = Math.max(0, ...report.newTokens.map(({ name }) => name.length));
  const sections: [string, string[]][] = [
    [
      isDone ? 'Moved' : 'Can move',
      report.movable.flatMap((each) => [
        `${shorten(each.value)}  →  ${each.becomes}`,
        ...placeLines(each),
      ]),
    ],
    [
      `New in ${report.tokenFile}`,
      [
        ...report.newTokens.map(
          ({ kind, name, value }) =>
            `${kind.padEnd(8)}  ${name.padEnd(nameWidth)}  ${shorten(value)}`,
        ),
        ...report.newPresets.map((name) => `preset    ${name}`),
      ],
    ],
    [
      'Merged by --snap',
      report.merged.map(({ kind, token, from, to }) => `${from}  →  ${to}, the ${kind} "${token}"`),
    ],
    [isDone ? 'Set-up, now done' : 'Set-up that --write does', steps(false)],
    [
      'Stays as it is',
      report.left.flatMap((each) => [
        `${shorten(each.value)}: ${each.reason}`,
        ...placeLines(each),
      ]),
    ],
    [
      'Skipped',
      report.skipped.map(({ file, line, reason }) => `${file}${line ? `:${line}` : ''}: ${reason}`),
    ],
    ['Good to know', report.notes],
    [isDone ? 'For you to do' : 'For you to do after --write', steps(true)],
  ];
  const body = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => [title, ...lines.map((line) => `  ${line}`)].join('\n'));
  // The app's text must not drive the terminal.
  return `${[headline(report), ...body].join('\n\n')}\n`.replace(/[^\P{Cc}\n]/gu, '?');
}
