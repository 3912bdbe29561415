import { realpathSync, statSync } from 'node:fs';
import { quote, refuse } from '../../tokens/model/problems.ts';
import { choose, parseOptions, UsageError } from '../command.ts';
import { planAdoption } from './plan.ts';
import { writeChanges } from './project/write-changes.ts';
import { toReport, unreadOf, writeText } from './report.ts';

export const help = `Usage: animate-tokens adopt [FOLDER] [--write] [--snap] [--check] [--allow NAME] [--force] [--format text|json]

Lists the motion in an app that is not on the tokens: times and curves in CSS, SCSS, Sass and Vue
files, AOS, Tailwind's numeric classes, and numbers in our own directives. It changes nothing
unless you ask, and never runs the app's code.

  --write         move it onto the tokens, with what is new in adopted.motion.tokens.json
  --snap          also merge the times into a scale of about seven, and say what moved
  --check         exit with 1 if any motion is left off the tokens, or something was not read
  --allow NAME    let --check pass though this file, folder or package is not read; repeatable
  --force         write even to files with uncommitted changes, outside git, or in too old an app
  --format json   the report for tools, with every place
  -h, --help      this text

A comment with motion-ignore, on a line or above it, leaves that line alone.
Exits with 1 if it refuses to write, and with 2 if the command is wrong.
`;

function readFolder([folder = '.', ...others]: string[]): string {
  if (others.length > 0) throw new UsageError('Name one folder.');
  let isFolder: boolean;
  try {
    isFolder = statSync(folder).isDirectory();
  } catch {
    throw new UsageError(`There is no folder ${quote(folder)}.`);
  }
  if (!isFolder) throw new UsageError(`${quote(folder)} is a file. Name its folder.`);
  return realpathSync.native(folder);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    write: { type: 'boolean', default: false },
    snap: { type: 'boolean', default: false },
    check: { type: 'boolean', default: false },
    allow: { type: 'string', multiple: true, default: [] },
    force: { type: 'boolean', default: false },
    format: { type: 'string', default: 'text' },
  });
  const format = choose('format', values.format, ['text', 'json']);
  const plan = await planAdoption(readFolder(positionals), values.snap);
  if (values.write && plan.unsupported && !values.force) {
    refuse({
      cause: `Nothing was written. ${plan.unsupported} Add --force to write all the same.`,
    });
  }
  const report = toReport(
    plan,
    values.write ? writeChanges(plan.root, plan.edits, values.force) : null,
  );
  process.stdout.write(
    format === 'json' ? `${JSON.stringify(report, null, 2)}\n` : writeText(report),
  );

  const { movable, left } = report.summary;
  const withoutSlash = (name: string): string => name.replace(/\/$/, '');
  const allowed = values.allow.map(withoutSlash);
  const unread = unreadOf(report).filter((name) => !allowed.includes(withoutSlash(name)));
  if (values.check && unread.length > 0 && format === 'text') {
    process.stdout.write('\n--check fails for what was not read, unless --allow names it.\n');
  }
  return values.check && left + unread.length + (values.write ? 0 : movable) > 0 ? 1 : 0;
}
