import { own } from '../../model/json.ts';
import type { Json } from '../../model/model.ts';
import { refuse } from '../../model/problems.ts';
import { decode, type TokenFile } from '../decode.ts';
import { parseJson } from './json.ts';
import type { CompileSass } from './sass.ts';
import { isScript, refuseScript } from './script.ts';

type Parse = (file: string, text: string) => Json;

/** A parser is loaded when a file first needs it, since most projects have only JSON. */
const parsers = {
  json: async (): Promise<Parse> => parseJson,
  json5: async (): Promise<Parse> => (await import('./json5.ts')).parseJson5,
  yaml: async (): Promise<Parse> => (await import('./yaml.ts')).parseYaml,
  css: async (): Promise<Parse> => (await import('./css.ts')).parseCss,
};

export type Syntax = keyof typeof parsers;

/** A file as plain data, whatever its syntax was. */
export interface ParsedFile {
  name: string;
  syntax: Syntax;
  root: Json;
  /** What the user should know of how it was read. */
  note?: string;
}

/** The syntaxes to try, in order. A `.json` file that was edited by hand is often JSON5. */
const BY_EXTENSION: Record<string, Syntax[]> = {
  json: ['json', 'json5'],
  json5: ['json5'],
  yaml: ['yaml'],
  yml: ['yaml'],
  css: ['css'],
};

const OPENING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/;
const SASS_OPENING = /^(@(use|forward)\s|\$[\w-]+\s*:.*(;|\(\s*$))/;

/** Pasted text, and a file whose name doesn't tell, go by how they look. */
function guessSyntaxes(text: string): Syntax[] {
  if (/^\s*\{/.test(text)) return ['json', 'json5'];
  if (/(^|[\s;{])--\w[\w-]*\s*:/.test(text)) return ['css', 'yaml', 'json'];
  return /^[\w"'$][^\n:]*:(\s|$)/m.test(text) ? ['yaml', 'json', 'json5'] : ['json', 'json5'];
}

/** If no syntax fits, the error is that of the likeliest. */
export async function parseFile(file: TokenFile, compileSass?: CompileSass): Promise<ParsedFile> {
  const { name } = file;
  const text = decode(file);
  if (!text.trim()) refuse({ file: name, cause: 'The file is empty.' });

  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const known = own(BY_EXTENSION, extension);
  if (!known) {
    const [opening = ''] = text.replace(OPENING_COMMENTS, '').split(/\r?\n/, 1);
    if (isScript(extension, opening)) refuseScript(name);
    if (/^s[ac]ss$/.test(extension) || SASS_OPENING.test(opening)) {
      const { parseSass } = await import('./sass.ts');
      return { name, syntax: 'css', ...(await parseSass(name, text, compileSass)) };
    }
  }

  const errors: unknown[] = [];
  for (const syntax of known ?? guessSyntaxes(text)) {
    const parse = await parsers[syntax]();
    try {
      return { name, syntax, root: parse(name, text) };
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
