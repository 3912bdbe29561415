import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import launchEditor from 'launch-editor';
import type { SourceLine } from '../../studio/project/protocol.ts';
import { quote } from '../../tokens/model/problems.ts';
import { isInside } from '../files.ts';
import { Refusal } from '../studio/refusal.ts';

/** Only what can hold motion, so that no request learns anything of a file such as `.env`. */
const SOURCE_FILE = /\.(vue|[cm]?[jt]sx?|css|less|s[ac]ss|styl|stylus|p(ost)?css|html)$/;
const SETS_TIMING = /animat|transition|duration|delay|easing/i;
/** How long an editor has to report that it can't start, in ms. */
const START_TIME = 500;

function sourceFile(root: string, file: unknown): string {
  if (typeof file !== 'string' || !SOURCE_FILE.test(file) || file.includes('\0')) {
    throw new Refusal(400, 'The request must name a stylesheet, a component or a script.');
  }
  const path = resolve(root, file);
  const isFile = isInside(root, path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  if (!isFile || !isInside(realpathSync(root), realpathSync(path))) {
    throw new Refusal(404, `${quote(file)} is no file in this project’s folder.`);
  }
  return path;
}

/**
 * Finds a value that no stylesheet holds, as in a directive's options. Of several lines that have it,
 * the last before the element's own text counts.
 */
export function findLine(root: string, { file, value, text }: Record<string, unknown>): SourceLine {
  const lines = readFileSync(sourceFile(root, file), 'utf8').split('\n');
  const spellings = /^\d+ms$/.test(`${value}`)
    ? [`${parseInt(`${value}`)}`, `${parseInt(`${value}`) / 1000}s`.replace(/^0/, '')]
    : [`${value}`.replace(/\s/g, '')];
  const hasValue = (line: string): boolean =>
    spellings.some((each) =>
      new RegExp(`(?<![1-9])${each.replace(/\W/g, '\\$&')}(?!\\d)`).test(line),
    );
  const found = lines.flatMap((line, index) =>
    SETS_TIMING.test(line) && hasValue(line.replace(/\s/g, '')) ? index + 1 : [],
  );
  if (found.length === 1) return { line: found[0] };
  const textLine = text ? lines.findIndex((line) => line.includes(`${text}`)) + 1 : 0;
  return { line: found.findLast((line) => line <= textLine) };
}

/** Opens a file of the project in the editor that is running, or that `LAUNCH_EDITOR` names. */
export function openInEditor(
  root: string,
  { file, line }: Record<string, unknown>,
): Promise<object> {
  const path = sourceFile(root, file);
  return new Promise((succeed, fail) => {
    setTimeout(succeed, START_TIME, {});
    launchEditor(Number.isInteger(line) ? `${path}:${line}` : path, undefined, () =>
      fail(new Refusal(501, 'No editor was found. Start yours, or name it in LAUNCH_EDITOR.')),
    );
  });
}
