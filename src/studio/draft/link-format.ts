import { refuse, TokenError } from '../../tokens/model/problems.ts';
import { assertFileSize } from '../../tokens/read/decode.ts';
import { assertReadableVersion, readDraft, writeDraft } from './draft-format.ts';
import { versionOf, type SharedDraft } from './shared-draft.ts';

const PREFIX = '#draft=';
const LINK = new RegExp(`^\\s*(?:https?://[^\\s#]*)?${PREFIX}`);

/** Whether this is the address of a shared draft, or only its fragment. */
export const isLinkText = (text: string): boolean => LINK.test(text);

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** A short link can unpack to any size, so this stops at the limit for files. */
function limitSize(source: string): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      assertFileSize(source, size);
      output.enqueue(chunk);
    },
  });
}

async function unpack(source: string, packed: string): Promise<string> {
  const reader = new Blob([fromBase64Url(packed)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limitSize(source))
    .getReader();
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value as BlobPart);
  }
  return new Blob(chunks).text();
}

/** The fragment that carries a draft. `deflate` has a checksum, which tells a link that was cut. */
export async function writeLink(draft: SharedDraft): Promise<string> {
  const packed = new Blob([writeDraft(draft)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return `${PREFIX}${versionOf(draft)}.${toBase64Url(bytes)}`;
}

/**
 * Reads all of a link or nothing. `source` names it in messages.
 * @throws {TokenError}
 */
export async function readLink(source: string, link: string): Promise<SharedDraft> {
  // Storybook's manager appends its toolbar's settings to a fragment, after an `&`.
  const [version, packed = ''] = link.replace(LINK, '').trim().split(/[.&]/);
  assertReadableVersion(source, Number(version));
  const text = await unpack(source, packed).catch((error: unknown) => {
    if (error instanceof TokenError) throw error;
    return refuse({ file: source, cause: 'It is damaged or cut short. Ask for it again.' });
  });
  return readDraft(source, text);
}
