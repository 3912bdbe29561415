/** A stretch of a text, by its offsets. */
export interface Segment {
  start: number;
  end: number;
}

/** Punctuation and symbols are not words of their own: they go with the word that they touch. */
const WORD = /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u;
const OPENING = /^[\p{Ps}\p{Pi}]/u;
const BLANK = /^[\s\u200b]+$/;
/** A letter of any script but those whose letters are known to stand apart. */
const JOINED =
  /(?=\p{L})[^\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Armn}\p{sc=Geor}\p{sc=Hebr}\p{sc=Ethi}\p{sc=Thai}\p{sc=Laoo}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\p{sc=Zyyy}]/u;

let words: Intl.Segmenter | undefined;
let graphemes: Intl.Segmenter | undefined;

export const canSegment = (): boolean => 'Segmenter' in Intl;

/** The words of a text, each with its punctuation, and no spaces. */
export function splitWords(text: string): Segment[] {
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const found: Segment[] = [];
  let hasWord = false;
  for (const { segment, index } of words.segment(text)) {
    if (BLANK.test(segment)) continue;
    const last = found.at(-1);
    const end = index + segment.length;
    const isWord = WORD.test(segment);
    if (last?.end === index && !(hasWord && (isWord || OPENING.test(segment)))) {
      last.end = end;
      hasWord ||= isWord;
    } else {
      found.push({ start: index, end });
      hasWord = isWord;
    }
  }
  return found;
}

/** What a reader sees as the characters of a segment. */
export function splitGraphemes(text: string, { start, end }: Segment): Segment[] {
  graphemes ??= new Intl.Segmenter();
  return Array.from(graphemes.segment(text.slice(start, end)), ({ segment, index }) => ({
    start: start + index,
    end: start + index + segment.length,
  }));
}

/** Most fonts draw “ff”, “fi” and “fl” as one sign. */
function joinLigatures(text: string, letters: Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const letter of letters) {
    const last = joined.at(-1);
    if (last && /^f[fil]$/.test(text.slice(last.end - 1, letter.end))) last.end = letter.end;
    else joined.push(letter);
  }
  return joined;
}

/** The letters of a text. A word in a script that joins its letters stays whole. */
export function splitLetters(text: string): Segment[] {
  return splitWords(text).flatMap((word) =>
    JOINED.test(text.slice(word.start, word.end))
      ? word
      : joinLigatures(text, splitGraphemes(text, word)),
  );
}
