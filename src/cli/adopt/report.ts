import {
  easingToCss,
  tokenKinds,
  type Easing,
  type Length,
  type TokenKind,
} from '../../tokens/index.ts';
import { count } from '../command.ts';
import type { Finding } from './findings.ts';
import { groupBy } from './group-by.ts';
import type { Plan } from './plan.ts';
import type { Skipped } from './project/read-files.ts';
import { changedLines, type ChangedLine } from './source/changed-lines.ts';
import type { Edit } from './source/source-file.ts';
import { keywordOf, type Literal } from './tokens/literal.ts';

interface Value {
  value: string;
  places: { file: string; line: number }[];
}

/** What `--format json` prints. */
export interface Report {
  /** Counts of values, as they were before any write. */
  summary: { total: number; onTokens: number; movable: number; left: number; distinct: number };
  movable: (Value & { becomes: string })[];
  left: (Value & { reason: string })[];
  tokenFile: string;
  newTokens: { kind: TokenKind; name: string; value: string }[];
  newPresets: string[];
  merged: { kind: TokenKind; token: string; from: string; to: string; uses: number }[];
  setUp: { step: string; isManual: boolean; lines: ChangedLine[] }[];
  /** The lines of script in which a value moves. Those of the set-up are with their steps. */
  scriptLines: ChangedLine[];
  notes: string[];
  skipped: Skipped[];
  libraries: string[];
  /** The files that changed, or `null` without `--write`. */
  written: string[] | null;
}

const MOST_FILES = 6;
const MOST_LINES = 8;
const MOST_NAMES = 4;
const OWN_NAMES =
  'For names of your own, write them in a token file before --write: a token there is always taken for its value.';
const LONGEST_VALUE = 70;
/** A line that will change is shown whole, unless it is minified. */
const LONGEST_LINE = 240;

function spell(kind: TokenKind, value: Literal['value']): string {
  if (kind === 'easing') return keywordOf(value) ?? easingToCss(value as Easing);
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

function isInScript({ file: { name, text }, start }: Edit): boolean {
  if (!name.endsWith('.vue')) return /\.[cm]?[jt]sx?$/.test(name);
  return text.lastIndexOf('<script', start) > text.lastIndexOf('</script', start);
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
      distinct: plan.distinct,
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
    merged: plan.merges.map(({ kind, token, from, to, uses }) => ({
      kind,
      token,
      from: spell(kind, from),
      to: spell(kind, to),
      uses,
    })),
    setUp: plan.steps.map(({ text, edits }) => ({
      step: text,
      isManual: edits.length === 0,
      lines: changedLines(edits),
    })),
    scriptLines: changedLines(
      [...rewrites.values()].flatMap(({ edits }) => edits).filter(isInScript),
    ),
    notes: plan.unsupported ? [plan.unsupported, ...plan.notes] : plan.notes,
    skipped: plan.skipped,
    libraries: plan.libraries,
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

const shorten = (text: string, longest = LONGEST_VALUE): string =>
  text.length > longest ? `${text.slice(0, longest - 1)}…` : text;

const diffLines = ({ file, line, before, after }: ChangedLine): string[] => [
  ...(before ? [`${file}:${line}  - ${shorten(before, LONGEST_LINE)}`] : []),
  ...(after ? [`${file}:${line}  + ${shorten(after, LONGEST_LINE)}`] : []),
];

/** The files, folders and packages that may hold motion of the app's, and were not read. */
export const unreadOf = ({ skipped, libraries }: Report): string[] => [
  ...skipped.map(({ file }) => file),
  ...libraries,
];

function headline(report: Report): string {
  const { summary, written } = report;
  const { total, onTokens, movable } = summary;
  const unread = unreadOf(report);
  const more = unread.length > MOST_NAMES ? ` and ${unread.length - MOST_NAMES} more` : '';
  const caveat = unread[0]
    ? `\nNot read, so not counted: ${unread.slice(0, MOST_NAMES).join(', ')}${more}.`
    : '';
  // Rounded down, so that 100% means all. Of a part of the app, a share would mislead.
  const share = (part: number): string => (caveat ? '' : ` (${Math.floor((part / total) * 100)}%)`);
  const after = onTokens + movable;
  const of = `of ${count(total, 'motion value')}`;
  if (total === 0) return `Found no motion${caveat && ' in what was read'}.${caveat}`;
  if (movable === 0) return `On tokens: ${onTokens} ${of}${share(onTokens)}.${caveat}`;
  return written
    ? `On tokens: ${after} ${of}${share(after)}, up from ${onTokens}. Wrote ${count(written.length, 'file')}.${caveat}`
    : `On tokens: ${onTokens} ${of}${share(onTokens)}. With --write: ${after}${share(after)}.${caveat}`;
}

export function writeText(report: Report): string {
  const isDone = report.written !== null;
  const steps = (isManual: boolean): string[] =>
    report.setUp
      .filter((each) => each.isManual === isManual)
      .flatMap(({ step, lines }) => [
        step,
        ...lines.flatMap(diffLines).map((line) => `    ${line}`),
      ]);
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
      `New in ${report.tokenFile}: ${count(report.newTokens.length, 'token')} for ${count(report.summary.distinct, 'distinct value')}`,
      [
        ...report.newTokens.map(
          ({ kind, name, value }) =>
            `${kind.padEnd(8)}  ${name.padEnd(nameWidth)}  ${shorten(value)}`,
        ),
        ...report.newPresets.map((name) => `preset    ${name}`),
        ...(report.newTokens.length > 0 ? [OWN_NAMES] : []),
      ],
    ],
    [
      'Merged by --snap',
      report.merged.map(
        ({ kind, token, from, to, uses }) =>
          `${from}  →  ${to}, the ${kind} "${token}", in ${count(uses, 'place')}`,
      ),
    ],
    ['Lines of script in which a value moves', report.scriptLines.flatMap(diffLines)],
    [isDone ? 'Set-up, now done' : 'Set-up that --write does', steps(false)],
    [
      'Stays as it is',
      report.left.flatMap((each) => [
        `${shorten(each.value)}: ${each.reason}`,
        ...placeLines(each),
      ]),
    ],
    [
      'Not read',
      [
        ...report.skipped.map(
          ({ file, line, reason }) => `${file}${line ? `:${line}` : ''}: ${reason}`,
        ),
        ...report.libraries.map(
          (name) =>
            `${name}: Its own motion is outside the tokens${name === 'quasar' ? ' until you set the option `quasar`' : ''}.`,
        ),
      ],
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
