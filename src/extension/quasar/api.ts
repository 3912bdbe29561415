import type { UserConfig } from 'vite';
import type { SassOptions } from '../host/sass-prelude.ts';
import type { WebpackConfig } from '../webpack/api.ts';

/** The part of the Quasar CLI's extension API that every script gets. */
export interface BaseApi {
  appDir: string;
  /** Set only by `@quasar/app-webpack`. */
  hasWebpack?: boolean;
  hasPackage(packageName: string, versions?: string): boolean;
  getPackageVersion(packageName: string): string | undefined;
}

export interface InstallApi extends BaseApi {
  /** The app's entry for this extension in `quasar.extensions.json`. */
  prompts?: Record<string, unknown>;
  onExitLog(message: string): void;
}

/** The part of `quasar.config` that the extension reads or extends. */
export interface QuasarConfig {
  css: unknown[];
  boot: unknown[];
  build: {
    alias?: Record<string, string>;
    publicPath?: string;
    // Only the webpack CLI reads these three, and `setupMiddlewares`.
    scssLoaderOptions?: SassOptions;
    sassLoaderOptions?: SassOptions;
    webpackTranspileDependencies?: (string | RegExp)[];
  };
  devServer: { setupMiddlewares?(middlewares: unknown[], server: unknown): unknown[] };
  /** What the webpack CLI puts in its chunk of all installed packages. */
  vendor: { remove?: string[] };
  ssr: { middlewares?: unknown[] };
}

export interface DevServerAddress {
  host?: string;
  port: number;
  /** Vite's CLI has this, and webpack's has `server`. */
  https?: unknown;
  server?: { type?: string };
}

export interface IndexApi extends BaseApi {
  /** The app's entry for this extension in `quasar.extensions.json`. */
  prompts: Record<string, unknown>;
  ctx: { dev?: boolean; mode: { ssr?: boolean; bex?: boolean } };
  extendQuasarConf(extend: (config: QuasarConfig) => void | Promise<void>): void;
  extendWebpack(extend: (config: WebpackConfig) => void): void;
  extendViteConf(extend: (config: UserConfig) => void): void;
  afterDev(
    hook: (api: unknown, state: { quasarConf: { devServer: DevServerAddress } }) => void,
  ): void;
}
