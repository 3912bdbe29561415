import type { UserConfig } from 'vite';

/** The part of the Quasar CLI's extension API that every script gets. */
export interface BaseApi {
  appDir: string;
  compatibleWith(packageName: string, versions: string): void;
}

export interface InstallApi extends BaseApi {
  onExitLog(message: string): void;
}

export interface IndexApi extends BaseApi {
  /** The app's entry for this extension in `quasar.extensions.json`. */
  prompts: Record<string, unknown>;
  extendQuasarConf(extend: (config: { css: unknown[]; boot: unknown[] }) => void): void;
  extendViteConf(extend: (config: UserConfig) => void): void;
}
