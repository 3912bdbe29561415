import { addImports, type ImportSettings } from './add-imports.ts';
import { isAddedStylesheet, spareWorkers } from './spare-workers.ts';

interface LoaderContext {
  resource: string;
  getOptions(): ImportSettings;
  callback(error: null, code: string, map: unknown): void;
}

/** Adds the imports, after the other loaders have compiled the templates. */
export default function importsLoader(this: LoaderContext, code: string, map: unknown): void {
  const { resource } = this;
  const changed = isAddedStylesheet(resource)
    ? spareWorkers(code)
    : addImports(code, resource, this.getOptions());
  this.callback(null, changed ?? code, map);
}
