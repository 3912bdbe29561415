import type { Length } from '../../../tokens/index.ts';
import { left, type Left, type Place } from '../findings.ts';
import { readOtherFiles } from '../project/other-files.ts';
import { installedVersion, type Dependencies } from '../project/packages.ts';
import { parseScript, SCRIPT_FILE } from '../source/script.ts';
import { ParseError, type SourceFile } from '../source/source-file.ts';
import { MENTIONS_AOS, readAosScript, type AosInit } from './scripts.ts';

/** What a project says of AOS outside the code that `adopt` parses. */
export interface AosProject {
  isVersion3: boolean;
  /** How far a fade travels, or why that can't be known. */
  distance: Length | string;
  /** Every file that may name AOS, whether or not it is the app's source. */
  files: SourceFile[];
  /** Markup and script that need AOS, in files that are never edited. */
  needs: Left[];
  inits: AosInit[];
  /** Selectors for AOS's classes, in stylesheets that aren't parsed. */
  selectors: Place[];
  /** Selectors there for its attributes, which may only tune what it does. */
  tunings: Place[];
}

/** The attribute in markup or data, and not in a selector. */
export const AOS_ATTRIBUTE = /(?<![[\w-])data-aos(?![\w-])/gi;
const CLASS_SELECTOR = /(\[data-aos[^\]]*\])?\.aos-(animate|init)\b/g;
const COPY_OF_AOS = /(^|\/)aos([.-](min|esm|cjs|[\d.]+))*\.(js|css)$/i;
/** These may speak of AOS, and put nothing on a page. */
const NO_MARKUP = /\.(test|spec|d)\.\w+$|\.(s?css|sass|less|styl)$/i;
const COMMENT = /<!--[^]*?-->|^[ \t]*(\/\/|\/?\*).*/gm;

/** The places where a pattern matches, outside of what is plainly a comment. */
export function matchesIn(file: SourceFile, pattern: RegExp): Place[] {
  if (file.text.search(pattern) < 0) return [];
  const code = file.text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  return Array.from(code.matchAll(pattern), ({ 0: text, index }) => ({ file, at: index, text }));
}

export const whereIs = ({ file, at }: Place): string => `${file.name}:${file.lineAt(at)}`;

/** AOS's Sass takes its distance from `$aos-distance`. Its built stylesheet has 100px. */
function distanceIn(files: SourceFile[]): Length | string {
  const find = (pattern: RegExp): Place[] => files.flatMap((file) => matchesIn(file, pattern));
  const settings = find(/(?<=\$aos[-_]distance\s*:\s*)[^\s;,)][^;,)\r\n]*/g);
  if (settings.length === 0 || find(/\baos\/src\/sass\b/g).length === 0) {
    return { value: 100, unit: 'px' };
  }
  const values = new Set(settings.map(({ text }) => text.replace(/!default|\/[/*].*/g, '').trim()));
  const [, amount, unit = 'px'] = /^(\d*\.?\d+)(px|rem|(?<=^0))$/.exec([...values].join()) ?? [];
  // Of two stylesheets, the order in the bundle decides which one wins.
  return amount && find(/\baos\/dist\/aos\b/g).length === 0
    ? { value: Number(amount), unit: (unit || 'px') as Length['unit'] }
    : `its distance depends on $aos-distance, at ${whereIs(settings[0]!)}`;
}

function initsIn(file: SourceFile): AosInit[] {
  const [call] = matchesIn(file, /\bAOS\.init\(\s*[^\s)]/g);
  if (!call || !SCRIPT_FILE.test(file.name)) return [];
  try {
    return readAosScript(file, parseScript(file)).inits;
  } catch (error) {
    if (error instanceof ParseError) return [{ ...call, options: { '...': undefined } }];
    throw error;
  }
}

/**
 * Looks for AOS in all that the app serves or builds from: its public folder, its data, and the
 * packages that it has inside or beside it.
 * @param unread the names of the files that are not in `sources`
 */
export function readAosProject(
  root: string,
  sources: SourceFile[],
  unread: string[],
  dependencies: Dependencies,
): AosProject {
  const version = dependencies.aos && (installedVersion(root, 'aos') ?? dependencies.aos);
  const mentionsAos = ({ text }: SourceFile): boolean =>
    MENTIONS_AOS.test(text) || /Aos\b/.test(text);
  const own = sources.filter(mentionsAos);
  const names = unread.filter((name) => !COPY_OF_AOS.test(name));
  const others =
    own.length > 0 ? readOtherFiles(root, names, dependencies).filter(mentionsAos) : [];
  const served = others.filter(({ name }) => !NO_MARKUP.test(name));
  const unparsedStyles = [
    ...own.filter(({ name }) => /\.(less|styl)$/i.test(name)),
    // A bundle of libraries may hold AOS's own rules.
    ...others.filter(
      ({ name, text }) => /\.(s?css|sass|less)$/i.test(name) && !/\[data-aos\^=/.test(text),
    ),
  ];
  const files = [...own, ...others];
  return {
    isVersion3: /^\D*3|next|beta/.test(version ?? '') || 'nuxt-aos' in dependencies,
    distance: distanceIn(files),
    files,
    needs: served
      .flatMap((file) => [
        ...matchesIn(file, AOS_ATTRIBUTE),
        ...matchesIn(file, /\bAOS\.(init|refresh)/g),
      ])
      .map((place) => left(place, "adopt doesn't edit that file")),
    // A package of its own may be another app, with other options.
    inits: served.filter(({ name }) => name.startsWith('public/')).flatMap(initsIn),
    tunings: unparsedStyles.flatMap((file) => matchesIn(file, /\[data-aos/g).slice(0, 1)),
    selectors: unparsedStyles.flatMap((file) => matchesIn(file, CLASS_SELECTOR)),
  };
}
