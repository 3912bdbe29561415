import { refuse } from '../model/problems.ts';
import { MAX_FILE_SIZE } from './limits.ts';

export interface TokenFile {
  /** How messages name the file. */
  name: string;
  /** Prefer bytes: text has been decoded already, perhaps wrongly. */
  content: Uint8Array | ArrayBuffer | string;
}

/** Refuses a file that is too large. Callers that know the size can ask before they load it. */
export function assertFileSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_SIZE) refuse({ file, cause: 'The file is larger than 10 MB.' });
}

/** A token file starts with an ASCII character, so a zero byte marks UTF-16 even with no byte-order mark. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}

function decodeBytes(file: string, bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD');
    const line = readable.split('\n').length;
    const cause = `Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    return refuse({ file, cause });
  }
}

/** Text pasted from a chat or a wiki often keeps its Markdown fence. Line numbers stay as they are. */
function withoutFence(text: string): string {
  const isFenced = text.trimStart().startsWith('```') && text.trimEnd().endsWith('```');
  return isFenced
    ? text
        .trimEnd()
        .slice(0, -3)
        .replace(/```\w*/, '')
    : text;
}

export function decode({ name, content }: TokenFile): string {
  const isText = typeof content === 'string';
  assertFileSize(name, isText ? new Blob([content]).size : content.byteLength);
  const text = isText ? content : decodeBytes(name, new Uint8Array(content));
  if (text.includes('\0')) {
    refuse({ file: name, cause: 'The file is not UTF-8 or UTF-16 text. Save it as UTF-8.' });
  }
  return withoutFence(text.replace(/^\uFEFF+/, ''));
}
