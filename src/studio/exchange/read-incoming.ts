import { decode, type TokenFile } from '../../tokens/read/decode.ts';
import type { ReadOptions, ReadResult } from '../../tokens/read/read-tokens.ts';
import { isDraftText, readDraft } from '../draft/draft-format.ts';
import { isLinkText, readLink } from '../draft/link-format.ts';

/**
 * Reads token files, or else one draft or link, such as a kept one that was downloaded.
 * @throws {TokenError}
 */
export async function readIncoming(files: TokenFile[], options: ReadOptions): Promise<ReadResult> {
  const [only] = files;
  if (only && files.length === 1) {
    const text = decode(only);
    const nothingToAdd = { notes: [], skipped: 0, modes: [] };
    if (isLinkText(text)) return { model: await readLink(only.name, text), ...nothingToAdd };
    if (isDraftText(text)) return { model: readDraft(only.name, text), ...nothingToAdd };
  }
  // The token library is large, and most visits import nothing.
  const { readTokens } = await import('../../tokens/read/read-tokens.ts');
  return readTokens(files, options);
}
