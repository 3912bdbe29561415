import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'postcss';
import { NO_TRAVEL } from '../../quasar/marks.ts';
import { addedRules } from './added-rules.ts';
import { partsWithout } from './option.ts';
import { rewriteRules, stockTimings } from './rewrite-rules.ts';

/** What the option `quasar` comes to in one project. */
export interface QuasarMotion {
  /** Where the project's Quasar is installed. */
  dir: string;
  except: string[];
}

/** It is known by what it holds, since an app may import it into a stylesheet of its own. */
const isQuasars = (css: string): boolean =>
  css.includes('.q-ripple__inner--enter') &&
  css.includes('.q-transition--fade-leave-active') &&
  css.includes('.q-focus-helper');

/** In the last rule of Quasar's that the added ones have to follow. */
const LAST_TRANSITION = '.q-transition--flip-down-leave-to';

const stockByDir = new Map<string, Set<string>>();

/** Both forms, since a minifier folds a curve that stands apart into its shorthand. */
const RELEASED = ['dist/quasar.css', 'dist/quasar.prod.css'];

function stockOf(dir: string): Set<string> {
  if (!stockByDir.has(dir)) {
    const css = RELEASED.map((file) => readFileSync(join(dir, file), 'utf8')).join('\n');
    stockByDir.set(dir, stockTimings(parse(css)));
  }
  return stockByDir.get(dir)!;
}

/** Puts Quasar's stylesheet on the tokens. For any other, it gives nothing. */
export function rewriteStylesheet(
  css: string,
  { dir, except }: QuasarMotion,
  warn: (message: string) => void,
): string | undefined {
  if (!isQuasars(css) || css.includes(NO_TRAVEL)) return undefined;
  try {
    const root = parse(css);
    const parts = partsWithout(except);
    rewriteRules(root, parts, stockOf(dir));
    // Not at the end of the file, where they would follow the rules of an app that imports it.
    const anchor = root.nodes.findLast(
      (node) => node.type === 'rule' && node.selector.includes(LAST_TRANSITION),
    );
    (anchor ?? root.last!).after(parse(addedRules(parts)).nodes);
    return root.toString();
  } catch (error) {
    warn(`[animate] Quasar's stylesheet keeps its own motion: ${(error as Error).message}`);
    return undefined;
  }
}
