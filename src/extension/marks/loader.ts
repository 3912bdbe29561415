import { locateIn } from './locate.ts';
import { markCss } from './mark-css.ts';

interface LoaderContext {
  rootContext: string;
  resourcePath: string;
  callback(error: null, css: string, map: unknown): void;
}

/** A webpack loader for compiled CSS. It passes on no syntax tree, which would lack the marks. */
export default function markForInspector(this: LoaderContext, css: string, map: unknown): void {
  const readMap = (): unknown => (typeof map === 'string' ? JSON.parse(map) : map);
  this.callback(null, markCss(css, locateIn(this.rootContext, this.resourcePath, readMap)), map);
}
