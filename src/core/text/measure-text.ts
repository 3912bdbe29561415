import { canSegment, splitGraphemes, splitLetters, splitWords, type Segment } from './segments.ts';

/** What a text is split into. */
export type TextUnit = 'word' | 'letter' | 'line';

/** Characters that the browser has set side by side, on one line and in one direction. */
export interface Fragment extends Segment {
  box: DOMRect;
}

/** A word, letter or line: what moves as one. */
export interface Piece {
  box: DOMRect;
  fragments: Fragment[];
}

/** With more words or letters than this, no eye follows them, and each costs a layer. */
const MOST_SEGMENTS = 500;
/** Spares segmenting a text that is sure to have too many. */
const MOST_CHARACTERS = 10_000;

export function isSameLine(a: DOMRect, b: DOMRect): boolean {
  return Math.abs(a.top - b.top) < a.height / 4;
}

function boxesOf(range: Range, node: Text, { start, end }: Segment): DOMRect[] {
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width }) => width > 0);
}

/** A word has several boxes where a line ends in it, or the direction changes. */
function fragmentsOf(range: Range, node: Text, segment: Segment): Fragment[] {
  const boxes = boxesOf(range, node, segment);
  if (boxes.length < 2) return boxes.map((box) => ({ ...segment, box }));

  const byBox = new Map<DOMRect, Fragment>();
  for (const grapheme of splitGraphemes(node.data, segment)) {
    // The first after a break may also report the hyphen before it.
    const own = boxesOf(range, node, grapheme).at(-1);
    if (!own) continue;
    const middle = own.left + own.width / 2;
    const box = boxes.find(
      (each) => isSameLine(each, own) && each.left <= middle && middle <= each.right,
    );
    if (box) byBox.set(box, { start: (byBox.get(box) ?? grapheme).start, end: grapheme.end, box });
  }
  return [...byBox.values()];
}

function toPiece(fragments: Fragment[]): Piece {
  const left = Math.min(...fragments.map(({ box }) => box.left));
  const right = Math.max(...fragments.map(({ box }) => box.right));
  const { top, height } = fragments[0]!.box;
  return { box: new DOMRect(left, top, right - left, height), fragments };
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
export function measureText(node: Text, by: TextUnit): Piece[] {
  if (!canSegment() || node.length > MOST_CHARACTERS) return [];
  const segments = (by === 'letter' ? splitLetters : splitWords)(node.data);
  if (segments.length > MOST_SEGMENTS) return [];

  const range = node.ownerDocument.createRange();
  const fragments = segments.map((segment) => fragmentsOf(range, node, segment));
  return by === 'line' ? byLine(fragments.flat()) : fragments.flatMap(byLine);
}
