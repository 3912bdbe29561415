import type { Look } from './read-look.ts';
import type { Markup, Part } from './read-markup.ts';
import { canSegment, splitGraphemes, splitLetters, splitWords, type Segment } from './segments.ts';

/** What a text is split into. */
export type TextUnit = 'word' | 'letter' | 'line';

/** Characters of one look that the browser has set side by side, on one line and in one direction. */
export interface Fragment extends Segment {
  box: DOMRect;
  look: Look;
}

/** A word, letter or line, which is animated as a unit. */
export interface Piece {
  box: DOMRect;
  fragments: Fragment[];
}

/**
 * A text with more pieces than this plays as one block, since each piece costs a compositor layer.
 */
const MOST_SEGMENTS = 500;

/** Letters of different sizes share a line, and so does a superscript. */
export function isSameLine(a: DOMRect, b: DOMRect): boolean {
  const apart = Math.abs(a.top + a.height / 2 - (b.top + b.height / 2));
  return apart < Math.max(a.height, b.height) / 2;
}

function boxesOf(range: Range, part: Part, { start, end }: Segment): DOMRect[] {
  range.setStart(part.node, start - part.start);
  range.setEnd(part.node, end - part.start);
  return [...range.getClientRects()].filter(({ width }) => width > 0);
}

/** A word has several boxes where a line ends in it, or the direction changes. */
function fragmentsIn(range: Range, text: string, part: Part, segment: Segment): Fragment[] {
  const { look } = part;
  const boxes = boxesOf(range, part, segment);
  if (boxes.length < 2) return boxes.map((box) => ({ ...segment, box, look }));

  const byBox = new Map<DOMRect, Fragment>();
  for (const grapheme of splitGraphemes(text, segment)) {
    // The first character of a line may also report the box of the hyphen on the line before.
    const own = boxesOf(range, part, grapheme).at(-1);
    if (!own) continue;
    const middle = own.left + own.width / 2;
    const box = boxes.find(
      (each) => isSameLine(each, own) && each.left <= middle && middle <= each.right,
    );
    if (!box) continue;
    byBox.set(box, { start: (byBox.get(box) ?? grapheme).start, end: grapheme.end, box, look });
  }
  return [...byBox.values()];
}

function toPiece(fragments: Fragment[]): Piece {
  const edges = (side: 'left' | 'right' | 'top' | 'bottom'): number[] =>
    fragments.map(({ box }) => box[side]);
  const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))];
  const [right, bottom] = [Math.max(...edges('right')), Math.max(...edges('bottom'))];
  return { box: new DOMRect(left, top, right - left, bottom - top), fragments };
}

function byLine(fragments: Fragment[]): Piece[] {
  const lines: Fragment[][] = [];
  for (const fragment of fragments) {
    const line = lines.at(-1);
    if (line && isSameLine(line[0]!.box, fragment.box)) line.push(fragment);
    else lines.push([fragment]);
  }
  return lines.map(toPiece);
}

/** Finds where the browser has set each piece of a text. A text not worth splitting has none. */
export function measureText({ text, parts }: Markup, by: TextUnit): Piece[] {
  if (!canSegment() || !parts[0]) return [];
  const segments = (by === 'letter' ? splitLetters : splitWords)(text);
  if (segments.length > MOST_SEGMENTS) return [];

  const range = parts[0].node.ownerDocument.createRange();
  const fragmentsOf = (among: Part[], from: number, to: number): Fragment[] =>
    among.flatMap((part) => {
      const [start, end] = [Math.max(from, part.start), Math.min(to, part.end)];
      return start < end ? fragmentsIn(range, text, part, { start, end }) : [];
    });
  // A space that is underlined goes with the piece before it.
  const marked = parts.filter(({ look }) => look.coversSpaces);
  const fragments = segments.map(({ start, end }, at) => [
    ...(at ? [] : fragmentsOf(marked, 0, start)),
    ...fragmentsOf(parts, start, end),
    ...fragmentsOf(marked, end, segments[at + 1]?.start ?? text.length),
  ]);
  return by === 'line' ? byLine(fragments.flat()) : fragments.flatMap(byLine);
}
