import { isObject } from '../../tokens/model/json.ts';
import {
  emptyModel,
  EXTENSION_KEY,
  FORMAT_VERSION,
  formatVersionOf,
  LATEST_FORMAT_VERSION,
  type MotionModel,
} from '../../tokens/model/model.ts';
import { describeProblem, refuse } from '../../tokens/model/problems.ts';
import { parseJsonObject } from '../../tokens/read/syntax/json.ts';
import { validateModel } from '../../tokens/model/validate.ts';
import type { FileVersion } from '../project/protocol.ts';
import { removals } from './changes.ts';
import { readRemovals, versionOf, writeRemovals, type SharedDraft } from './shared-draft.ts';

const FORMAT = `${EXTENSION_KEY}/draft`;
const MARK = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`);

export interface StoredDraft {
  /** All that the Studio's file is to hold. */
  changes: MotionModel;
  /** The file as it was when the draft began. */
  basedOn: FileVersion;
}

export const isDraftText = (text: string): boolean => MARK.test(text);

/** The draft as it is stored, with the file that it began from. */
export function writeStoredDraft({ changes, basedOn }: StoredDraft): string {
  return JSON.stringify({
    format: FORMAT,
    version: Math.max(formatVersionOf(changes), formatVersionOf(basedOn.model)),
    changes,
    basedOn: basedOn.revision ? basedOn : undefined,
  });
}

/** The draft as it is kept or shared. */
export function writeDraft(draft: SharedDraft): string {
  const { changes, removed } = draft;
  return JSON.stringify({
    format: FORMAT,
    version: versionOf(draft),
    changes,
    removed: writeRemovals(removed),
  });
}

/** Refuses every format version that this release can't read. */
export function assertReadableVersion(source: string, version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < FORMAT_VERSION) {
    refuse({ file: source, cause: 'It is damaged: it has no format version.' });
  }
  if (version > LATEST_FORMAT_VERSION) {
    const cause = `It is in format version ${version}, and this Studio reads up to version ${LATEST_FORMAT_VERSION}. Open it in a newer release.`;
    refuse({ file: source, cause });
  }
}

/**
 * Reads all of a draft or nothing. `source` names it in messages.
 * @throws {TokenError}
 */
export function readDraft(source: string, text: string): StoredDraft & SharedDraft {
  const { version, changes, basedOn, removed } = parseJsonObject(source, text);
  assertReadableVersion(source, version);
  const { revision = '', model = emptyModel() } = isObject(basedOn) ? basedOn : {};
  const [problem] = [changes, model].flatMap(validateModel);
  if (problem) refuse({ file: source, cause: `It is damaged. ${describeProblem(problem)}` });
  const draft = { changes, basedOn: { revision, model } } as unknown as StoredDraft;
  // A stored draft has its file instead of a list.
  const gone = removals(draft.basedOn.model, draft.changes);
  return { ...draft, removed: [...readRemovals(source, removed), ...gone] };
}
