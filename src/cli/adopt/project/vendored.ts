import { groupBy } from '../group-by.ts';
import type { SourceFile } from '../source/source-file.ts';

const STYLESHEET = /\.(p?css|postcss|s[ac]ss|less|styl)$/i;
/** The comments that open a file, after a `@charset` or a component's first tag. */
const HEADER =
  /^\s*(?:@charset[^;]*;|<(?:script|style)\b[^>]*>)?((?:\s*(?:\/\*[^]*?\*\/|\/\/.*|<!--[^]*?-->))+)/;
const LICENCE = /\/\*!|@preserve|\blicen[cs]ed?\b|\bcopyright\b|\(c\)\s*\d|©/i;

/** The words of a file's licence banner, without the years, which differ from file to file. */
function bannerOf({ text }: SourceFile): string | undefined {
  const header = HEADER.exec(text)?.[1];
  return header && LICENCE.test(header)
    ? header
        .match(/\p{L}+/gu)
        ?.join(' ')
        .toLowerCase()
    : undefined;
}

/**
 * The stylesheets that a licence banner marks as copied in. A banner is the team's own if it also
 * heads a component, or starts with the app's name.
 */
export function vendoredAmong(files: SourceFile[], appName: unknown): SourceFile[] {
  const ownWords =
    typeof appName === 'string' &&
    appName
      .match(/\p{L}+/gu)
      ?.join(' ')
      .toLowerCase();
  const isOwn = (banner: string, same: SourceFile[]): boolean =>
    same.some(({ name }) => /\.vue$/i.test(name)) || `${banner} `.startsWith(`${ownWords} `);
  return [...groupBy(files, bannerOf)]
    .flatMap(([banner, same]) => (banner && !isOwn(banner, same) ? same : []))
    .filter(({ name }) => STYLESHEET.test(name));
}
