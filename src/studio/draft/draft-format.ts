import { EXTENSION_KEY, FORMAT_VERSION, type MotionModel } from '../../tokens/model.ts';
import { describeProblem, refuse } from '../../tokens/problems.ts';
import { parseJson } from '../../tokens/read/parse-json.ts';
import { validateModel } from '../../tokens/validate.ts';

const FORMAT = `${EXTENSION_KEY}/draft`;
const MARK = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);

export const isDraftText = (text: string): boolean => MARK.test(text);

export function writeDraft(changes: MotionModel): string {
  return JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, changes });
}

/** Refuses every format version that this release can't read. */
export function assertReadableVersion(source: string, version: unknown): void {
  if (version === FORMAT_VERSION) return;
  const cause =
    typeof version === 'number' && version > FORMAT_VERSION
      ? `It is in format version ${version}, and this Studio reads version ${FORMAT_VERSION}. Open it in a newer release.`
      : 'It is damaged: it has no format version.';
  refuse({ file: source, cause });
}

/**
 * Reads all of a draft or nothing. `source` names it in messages.
 * @throws {TokenError}
 */
export function readDraft(source: string, text: string): MotionModel {
  const { version, changes } = parseJson(source, text);
  assertReadableVersion(source, version);
  const [problem] = validateModel(changes);
  if (problem) refuse({ file: source, cause: `It is damaged. ${describeProblem(problem)}` });
  return changes as unknown as MotionModel;
}
