import { isObject } from '../../tokens/model/json.ts';
import { EXTENSION_KEY } from '../../tokens/model/model.ts';
import { decode, type TokenFile } from '../../tokens/read/decode.ts';
import type { ReadOptions, ReadResult } from '../../tokens/read/read-tokens.ts';
import { parseJsonObject } from '../../tokens/read/syntax/json.ts';
import type { EntryId } from '../draft/changes.ts';
import { isDraftText, readDraft } from '../draft/draft-format.ts';
import { isLinkText, readLink } from '../draft/link-format.ts';
import { readRemovals, type SharedDraft } from '../draft/shared-draft.ts';

export type Incoming = ReadResult & Pick<SharedDraft, 'removed'>;

function toIncoming({ changes, removed }: SharedDraft): Incoming {
  return { model: changes, removed, notes: [], skipped: 0, modes: [] };
}

/** Only the Studio's own export, which is JSON, lists any. */
function removalsIn(file: TokenFile): EntryId[] {
  const text = decode(file);
  if (!/^\s*\{/.test(text) || !text.includes('"removed"') || !text.includes(EXTENSION_KEY)) {
    return [];
  }
  const { $extensions } = parseJsonObject(file.name, text);
  const ours = isObject($extensions) && $extensions[EXTENSION_KEY];
  return isObject(ours) ? readRemovals(file.name, ours.removed) : [];
}

/**
 * Reads token files, or else one draft or link, such as a kept one that was downloaded.
 * @throws {TokenError}
 */
export async function readIncoming(files: TokenFile[], options: ReadOptions): Promise<Incoming> {
  const [only] = files;
  if (only && files.length === 1) {
    const text = decode(only);
    if (isLinkText(text)) return toIncoming(await readLink(only.name, text));
    if (isDraftText(text)) return toIncoming(readDraft(only.name, text));
  }
  // The token library is large, and most visits import nothing.
  const { readTokens } = await import('../../tokens/read/read-tokens.ts');
  return { ...(await readTokens(files, options)), removed: files.flatMap(removalsIn) };
}
