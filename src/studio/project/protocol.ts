// What the Studio's page and its server send each other.

import type { MotionModel, PresetValues } from '../../tokens/model/model.ts';

/** The Studio's file at one moment. */
export interface FileVersion {
  /** Changes with every byte of the file. It is empty while there is no file. */
  revision: string;
  model: MotionModel;
}

/** The presets and defaults among a host's options. They win over token files. */
export interface CodeOptions {
  presets?: Record<string, PresetValues>;
  defaults?: PresetValues;
}

/** The answer to `GET project.json`. */
export interface Project {
  /** Tells this folder from every other on the machine. */
  id: string;
  /** The name in its `package.json`. */
  name: string;
  /** What the token files other than the Studio's define. */
  others: MotionModel;
  inCode?: CodeOptions;
  file: FileVersion;
  /** The file's path from the project's folder, to show. */
  filePath: string;
  /** The project's folder. A published Studio has none. */
  root?: string;
  /** Where the app starts, if there is one to frame. */
  appPath?: string;
  canSave: boolean;
  /** Whether a build takes in each catalogue effect that a token file names. */
  onDemand?: boolean;
}

/** The body of `POST preview`, which writes nothing, and of `POST save`. */
export interface SaveRequest {
  /** The project's `id`, since another may have taken the port since the page was opened. */
  project: string;
  /** The revision that the draft started from. Any other on disk gives status 409. */
  revision: string;
  /** All that the file is to hold. */
  model: MotionModel;
}

export interface SaveResult {
  before: string;
  after: string;
  file: FileVersion;
}

/** The answer to `POST locate`, whose body has a `file`, a `value` in it and the element's `text`. */
export interface SourceLine {
  line?: number;
}

/** `POST mentions`, whose body has an entry's `kind` and `name`, answers with one for each file. */
export interface Mention {
  /** From the project's folder. */
  file: string;
  line: number;
}
