import type { Json, TokenKind } from '../model/model.ts';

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
