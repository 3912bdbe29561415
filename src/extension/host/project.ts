import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { TokenError, type MotionModel } from '../../tokens/index.ts';
import { writeIfChanged } from '../files.ts';
import { readStudioOption, type StudioSettings } from '../studio/index.ts';
import {
  isTokenFile,
  loadProjectTokens,
  type ProjectTokens,
  type ProjectTokensOptions,
} from '../token-files/index.ts';
import { namesDeclaration } from './generated-code.ts';
import type { HostOptions, InCode, OptionLabel } from './options.ts';

export interface Logger {
  info(message: string): void;
  warn(message: string): void;
}

/** What an adapter knows of its host. */
export interface Host {
  /** The project's folder, as an absolute path. */
  root: string;
  /** The source folders of the app's layers. */
  layerDirs?: string[];
  /** Where the declarations of the project's names go. */
  dts?: string | false;
  label: OptionLabel;
  logger: Logger;
}

/** Where and how a project's token files are read, by a host's options. */
export function tokenOptions(
  root: string,
  { dir = 'src', files, unit, mode, strict }: HostOptions,
  layerDirs: string[] = [],
): ProjectTokensOptions {
  const dirs = [dir, ...layerDirs].map((each) => resolve(root, each));
  return { root, dirs, files, unit, mode, strict };
}

/** A project's token files, as last read. It knows nothing of bundlers. */
export class Project {
  readonly tokens: ProjectTokensOptions;
  readonly inCode: InCode;
  /** What the Studio is served with, but for the app's base path; `false` where it is off. */
  readonly studio: StudioSettings | false;
  /** Every file that a read has opened, also one that has since gone and may come back. */
  readonly paths: Set<string> = new Set();
  readonly #host: Host;
  #loaded?: Promise<ProjectTokens>;
  #notes: string[] = [];

  constructor(options: HostOptions & InCode, host: Host) {
    this.tokens = tokenOptions(host.root, options, host.layerDirs);
    this.inCode = { defaults: options.defaults, presets: options.presets };
    const studio = readStudioOption(options.studio);
    this.studio = studio && { ...studio, tokens: this.tokens, inCode: this.inCode };
    this.#host = host;
  }

  /** The latest read. It rejects while a file is at fault, so nothing is built from a part. */
  get loaded(): Promise<ProjectTokens> {
    return this.#loaded ?? this.refresh();
  }

  /** Writes the declarations for a command that builds nothing. A fault is the build's to report. */
  async declareNames(): Promise<void> {
    await this.refresh().catch((error: unknown) => {
      if (!(error instanceof TokenError)) throw error;
    });
  }

  async model(): Promise<MotionModel> {
    return (await this.loaded).model;
  }

  /** Reads the files again. Each read waits for the one before, so the newest has the last word. */
  refresh(): Promise<ProjectTokens> {
    const read = (): Promise<ProjectTokens> => this.#read();
    return (this.#loaded = this.#loaded?.then(read, read) ?? read());
  }

  /** Whether a change at this path calls for a refresh. */
  dependsOn(path: string): boolean {
    return isTokenFile(path) || this.paths.has(resolve(path));
  }

  async #read(): Promise<ProjectTokens> {
    const loaded = await loadProjectTokens({
      ...this.tokens,
      onPath: (path) => this.paths.add(path),
    });
    const { model, paths, notes } = loaded;
    this.#report(notes);

    const dts = this.#host.dts && resolve(this.#host.root, this.#host.dts);
    if (dts && (paths.length > 0 || existsSync(dts))) writeIfChanged(dts, namesDeclaration(model));
    return loaded;
  }

  /** Prints only what is news, since a host may read the files for each of several builds. */
  #report(notes: string[]): void {
    const { label, logger } = this.#host;
    const [dir = ''] = this.tokens.dirs;
    const warnings = statSync(dir, { throwIfNoEntry: false })?.isDirectory()
      ? []
      : [`${label('dir')} must name the folder of your token files. There is no folder ${dir}.`];

    const isNew = (line: string): boolean => !this.#notes.includes(line);
    for (const line of warnings.filter(isNew)) logger.warn(`[animate] ${line}`);
    for (const line of notes.filter(isNew)) logger.info(`[animate] ${line}`);
    this.#notes = [...warnings, ...notes];
  }
}
