import type { Json, TokenKind } from '../model/model.ts';
import type { Aliases } from './aliases/aliases.ts';
import { toPointer } from './aliases/references.ts';
import type { ReadToken } from './values/read-values.ts';

/** Where a token of a model came from. */
export interface TokenSource {
  kind: TokenKind;
  name: string;
  /** The given file that defines it. */
  file: string;
  /** Whether that file is in this package's own format. */
  isOwnFormat: boolean;
  /** The given file in which its aliases end. */
  valueFile: string;
  /** The `$value` by which a token of another file follows it. */
  alias: Json;
}

export function sourceOf(read: ReadToken, aliases: Aliases, ownFiles: Set<string>): TokenSource {
  const { kind, name, token, source, inside } = read;
  const isPlain = inside.length === 0 && !/[{}]|^\s|\s$/.test(source.id);
  return {
    kind,
    name,
    file: token.entryFile,
    isOwnFormat: ownFiles.has(token.file),
    valueFile: aliases.endOf(token).source.entryFile,
    alias: isPlain
      ? `{${source.id}}`
      : { $ref: toPointer([...source.id.split('.'), '$value', ...inside]) },
  };
}
