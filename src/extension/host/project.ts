import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { TokenError, type MotionModel } from '../../tokens/index.ts';
import { writeIfChanged } from '../files.ts';
import type { ImportSettings, Use } from '../on-demand/add-imports.ts';
import { effectsIn } from '../on-demand/effect-names.ts';
import { entryEffectsOf, findEntryEffects } from '../on-demand/entry-effects.ts';
import { ALWAYS_ON_DEMAND } from '../on-demand/template-names.ts';
import { UsedStyles } from '../on-demand/used-styles.ts';
import { readQuasarOption, type QuasarMotion } from '../quasar-motion/index.ts';
import { readStudioOption, type StudioSettings } from '../studio/index.ts';
import {
  isTokenFile,
  loadProjectTokens,
  type ProjectTokens,
  type ProjectTokensOptions,
} from '../token-files/index.ts';
import { allPresets, namesDeclaration } from './generated-code.ts';
import type { AppOptions, HostOptions, InCode, OptionLabel } from './options.ts';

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
  { dir = 'src', files, unit, mode, schemes, strict }: HostOptions,
  layerDirs: string[] = [],
): ProjectTokensOptions {
  const dirs = [dir, ...layerDirs].map((each) => resolve(root, each));
  return { root, dirs, files, unit, mode, schemes, strict };
}

/** A project's token files, as last read. It knows nothing of bundlers. */
export class Project {
  readonly tokens: ProjectTokensOptions;
  readonly inCode: InCode;
  /** What the Studio is served with, but for the app's base path; `false` where it is off. */
  readonly studio: StudioSettings | false;
  /** Every file that a read has opened, also one that has since gone and may come back. */
  readonly paths: Set<string> = new Set();
  readonly imports: ImportSettings;
  /** What the option `quasar` comes to, where it is on. */
  readonly quasar: QuasarMotion | undefined;
  /** With `onDemand`, the catalogue's effects that load with the app, as of the last read. */
  entryEffects: Set<string> = new Set();
  readonly styles: UsedStyles;
  /** The host sets it. Only a build leaves out the project's effects, the transitions and the schemes. */
  isBuild = false;
  readonly onDemand: HostOptions['onDemand'];
  readonly #host: Host;
  readonly #options: AppOptions;
  #loaded?: Promise<ProjectTokens>;
  #notes: string[] = [];
  /** Whether the declarations are needed even with no token file. */
  #needsTypes: boolean;

  constructor(options: AppOptions, host: Host) {
    this.tokens = tokenOptions(host.root, options, host.layerDirs);
    this.inCode = { defaults: options.defaults, presets: options.presets };
    this.styles = new UsedStyles(this.tokens, options);
    this.imports = {
      isOnDemand: !!options.onDemand,
      hasCatalog: options.catalog !== false,
      sourceDirs: this.tokens.dirs,
      styles: options.onDemand ? this.styles.settings : undefined,
    };
    this.quasar = readQuasarOption(options.quasar, host.root, host.label('quasar'));
    const studio = readStudioOption(options.studio);
    const onDemand = this.imports.isOnDemand && this.imports.hasCatalog;
    this.studio = studio && { ...studio, tokens: this.tokens, inCode: this.inCode, onDemand };
    this.#host = host;
    this.#options = options;
    this.#needsTypes = !!(options.strictNames || options.presets);
    this.onDemand = options.onDemand;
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

  noteUse({ exports = [], styles = [] }: Use): void {
    for (const style of styles) this.styles.namedElsewhere.add(style);
    // An app with no token file gets declarations once a template uses what only they declare.
    if (this.#needsTypes || !exports.some((name) => ALWAYS_ON_DEMAND.includes(name))) return;
    this.#needsTypes = true;
    // A fault in a token file has been reported, and a folder that is read-only stops no build.
    this.loaded.then((loaded) => this.#declare(loaded)).catch(() => {});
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
    if (isTokenFile(path) || this.paths.has(resolve(path))) return true;
    const isNew = (effect: string): boolean => !this.entryEffects.has(effect);
    return this.imports.isOnDemand && entryEffectsOf(path, this.tokens).some(isNew);
  }

  async #read(): Promise<ProjectTokens> {
    const loaded = await loadProjectTokens({
      ...this.tokens,
      inCode: this.inCode,
      onPath: (path) => this.paths.add(path),
    });
    const { model } = loaded;
    const unknown = this.imports.isOnDemand ? this.styles.update(loaded) : [];
    const warnings = unknown.map(
      (name) => `${this.#host.label('onDemand')} lists "${name}", which no token file defines.`,
    );
    this.#report(loaded.notes, [...loaded.warnings, ...warnings]);
    if (this.imports.isOnDemand) {
      if (this.isBuild) await this.styles.trim(model);
      const settings = JSON.stringify([allPresets(model), this.inCode, this.onDemand]);
      this.entryEffects = new Set([
        ...effectsIn(settings),
        ...(await findEntryEffects(this.tokens)),
      ]);
    }
    this.#declare(loaded);
    return loaded;
  }

  #declare({ model, paths }: ProjectTokens): void {
    const dts = this.#host.dts && resolve(this.#host.root, this.#host.dts);
    if (!dts || !(paths.length > 0 || this.#needsTypes || existsSync(dts))) return;
    writeIfChanged(dts, namesDeclaration(model, this.#options));
  }

  /** Prints only what is news, since a host may read the files for each of several builds. */
  #report(notes: string[], ofFiles: string[]): void {
    const { label, logger } = this.#host;
    const [dir = ''] = this.tokens.dirs;
    const ofDir = statSync(dir, { throwIfNoEntry: false })?.isDirectory()
      ? []
      : [`${label('dir')} must name the folder of your token files. There is no folder ${dir}.`];
    const warnings = [...ofDir, ...ofFiles];

    const isNew = (line: string): boolean => !this.#notes.includes(line);
    for (const line of warnings.filter(isNew)) logger.warn(`[animate] ${line}`);
    for (const line of notes.filter(isNew)) logger.info(`[animate] ${line}`);
    this.#notes = [...warnings, ...notes];
  }
}
