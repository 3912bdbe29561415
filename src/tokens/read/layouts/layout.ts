import type { JsonObject } from '../../model/model.ts';
import type { Modes } from '../modes.ts';
import type { Declared } from '../raw-token.ts';
import type { ParsedFile } from '../syntax/index.ts';
import type { FileSet } from './file-set.ts';

export interface LayoutContext {
  files: FileSet;
  modes: Modes;
}

/** The top of a DTCG file, which may hold presets and annotations. */
export interface Root {
  file: string;
  root: JsonObject;
}

export interface Contents extends Declared {
  roots?: Root[];
}

/** One way to arrange tokens in a file. */
export interface Layout {
  matches(file: ParsedFile): boolean;
  /** Whether it names other files, which are then read through it and not on their own. */
  namesFiles?: true;
  /** The tokens of the chosen mode. */
  read(file: ParsedFile, context: LayoutContext): Contents | Promise<Contents>;
}
