import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** Gives bytes in the file's own encoding, with its byte-order mark if it had one. */
  encode(text: string): Buffer;
}

type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

const BYTE_ORDER_MARKS: [Encoding, Buffer][] = [
  ['utf8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf16le', Buffer.of(0xff, 0xfe)],
  ['utf16be', Buffer.of(0xfe, 0xff)],
];

function toText(bytes: Buffer, encoding: Encoding): string {
  if (encoding !== 'utf16be') return bytes.toString(encoding);
  return Buffer.from(bytes).swap16().toString('utf16le');
}

function toBytes(text: string, encoding: Encoding): Buffer {
  if (encoding !== 'utf16be') return Buffer.from(text, encoding);
  return Buffer.from(text, 'utf16le').swap16();
}

/**
 * Decodes so that encoding gives the same bytes. We write only ASCII, so a legacy code page needn't
 * be known: Latin-1 carries each of its bytes through.
 * @returns nothing for bytes that are not text
 */
export function decode(bytes: Buffer): Decoded | undefined {
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, each]) =>
    bytes.subarray(0, each.length).equals(each),
  ) ?? ['utf8', Buffer.of()];
  const body = bytes.subarray(mark.length);
  if (marked !== 'utf8' && body.length % 2 === 1) return undefined;
  const encoding = marked === 'utf8' && !isUtf8(body) ? 'latin1' : marked;
  const text = toText(body, encoding);
  if (text.includes('\0')) return undefined;
  return { text, encode: (changed) => Buffer.concat([mark, toBytes(changed, encoding)]) };
}
