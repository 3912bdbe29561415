import { refuse, TokenError } from '../../model/problems.ts';
import { parseCss, type CssVariable } from './css.ts';

export interface CompiledSass {
  /** Each variable as `$name`, and each member of a map as `$name.key`, with its value as CSS. */
  variables: [name: string, value: string][];
  css: string;
}

/** Evaluates the Sass file of this name and text, or throws a `TokenError`. */
export type CompileSass = (file: string, text: string) => Promise<CompiledSass>;

const NEEDS_SASS = /\$[\w-]|#\{|@(use|forward|import|include)\b|(^|[\s;{])\/\//;

const withoutSass: CompileSass = (file) =>
  refuse({
    file,
    cause: `Reading Sass takes the project's own compiler. Convert the file first: npx animate-tokens FILE --format json`,
  });

/** The custom properties that a file spells out, which need no compiler. */
function writtenProperties(file: string, text: string): CssVariable[] {
  try {
    return parseCss(file, text).filter(({ value }) => !/\$|#\{/.test(value));
  } catch (error) {
    if (error instanceof TokenError) return [];
    throw error;
  }
}

/** Lists the custom properties of a Sass file, and then its variables, as if on the root. */
export async function parseSass(
  file: string,
  text: string,
  compile: CompileSass = withoutSass,
): Promise<{ root: CssVariable[]; note?: string }> {
  const written = writtenProperties(file, text);
  if (written.length > 0 && !NEEDS_SASS.test(text)) return { root: written };

  try {
    const { variables, css } = await compile(file, text);
    const emitted = parseCss(file, css);
    const within: string[] = [];
    return {
      root: [
        // Those in a mixin are emitted only where it is included.
        ...(emitted.length > 0 ? emitted : written),
        ...variables.map(([name, value]) => ({ name, value, within })),
      ],
    };
  } catch (error) {
    if (!(error instanceof TokenError) || written.length === 0) throw error;
    const note = `${file}: Read only its plain custom properties. ${error.problems[0]?.cause}`;
    return { root: written, note };
  }
}
