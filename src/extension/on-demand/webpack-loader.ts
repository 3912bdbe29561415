import { addImports, type ImportSettings } from './add-imports.ts';

interface LoaderContext {
  resource: string;
  getOptions(): ImportSettings;
  callback(error: null, code: string, map: unknown): void;
}

/** Adds the imports, after the other loaders have compiled the templates. */
export default function importsLoader(this: LoaderContext, code: string, map: unknown): void {
  this.callback(null, addImports(code, this.resource, this.getOptions()) ?? code, map);
}
