import { rewriteStylesheet, type QuasarMotion } from './stylesheet.ts';

interface LoaderContext {
  getOptions(): QuasarMotion;
  emitWarning(warning: Error): void;
  callback(error: null, css: string, map?: unknown, meta?: unknown): void;
}

/** Runs on each stylesheet just before css-loader, and changes only Quasar's. */
export default function quasarStylesLoader(
  this: LoaderContext,
  css: string,
  map: unknown,
  meta: unknown,
): void {
  const warn = (message: string): void => this.emitWarning(new Error(message));
  const rewritten = rewriteStylesheet(css, this.getOptions(), warn);
  if (rewritten) this.callback(null, rewritten);
  else this.callback(null, css, map, meta);
}
