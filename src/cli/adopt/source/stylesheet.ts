import { CssSyntaxError, parse, type Root } from 'postcss';
import { parse as parseScss } from 'postcss-scss';
import { toScss } from '../../../extension/indented-sass.ts';
import { ParseError, type SourceFile, type Span } from './source-file.ts';

export const STYLE_LANGUAGES = ['css', 'postcss', 'pcss', 'scss', 'sass'];

export interface Stylesheet {
  root: Root;
  /** What was parsed. Indented Sass is given its braces first. */
  code: string;
  /** Where an offset of `code` lies in the file. */
  toFile(offset: number): number;
}

/**
 * Parses a stylesheet, a style block or a `style` attribute.
 * @throws {ParseError}
 */
export function parseStylesheet(
  file: SourceFile,
  language: string,
  { start, end }: Span,
): Stylesheet {
  const written = file.text.slice(start, end);
  const translation = language === 'sass' ? toScss(written) : undefined;
  const code = translation?.scss ?? written;
  const toFile = (offset: number): number => start + (translation?.toOriginal(offset) ?? offset);
  try {
    // Without `map`, PostCSS would open the file that a `sourceMappingURL` comment names.
    const root = (/^s[ac]ss$/.test(language) ? parseScss : parse)(code, { map: false }) as Root;
    return { root, code, toFile };
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new ParseError(error.reason, toFile(error.input?.offset ?? 0));
  }
}
