// The part of webpack 5 that the plugin uses. The package doesn't depend on webpack for its types.

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
  tapPromise(name: string, listener: (argument: Argument) => Promise<void>): void;
}

interface Compilation {
  errors: Error[];
  fileDependencies: { addAll(paths: Iterable<string>): void };
  contextDependencies: { addAll(paths: Iterable<string>): void };
}

interface ModuleFactory {
  hooks: { afterResolve: Hook<{ createData: { resource?: string; context?: string } }> };
}

export interface Compiler {
  webpack: { WebpackError: new (message: string) => Error };
  hooks: {
    run: Hook<unknown>;
    watchRun: Hook<unknown>;
    thisCompilation: Hook<Compilation>;
    normalModuleFactory: Hook<ModuleFactory>;
  };
}

export interface WebpackPlugin {
  apply(compiler: Compiler): void;
}

interface Rule {
  test?(path: string): boolean;
  exclude?: RegExp;
  resourceQuery?: RegExp;
  enforce?: 'post';
  loader?: string;
  options?: object;
  oneOf?: { use?: { loader?: string; options?: object }[] }[];
}

export interface WebpackConfig {
  module: { rules: Rule[] };
  plugins: WebpackPlugin[];
  resolve: { alias: Record<string, string> };
}
