import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type ChildNode, type Root, type Rule } from 'postcss';
import { NO_TRAVEL } from '../../quasar/dom-names.ts';
import { STYLESHEET_SIGNS, TRANSITION_PREFIX } from '../../quasar/selectors.ts';
import { importantRules, rulesOverStylesheet } from './added-rules.ts';
import { partsWithout } from './option.ts';
import { rewriteRules, stockTimings } from './rewrite-rules.ts';

/** What the option `quasar` comes to in one project. */
export interface QuasarMotion {
  /** Where the project's Quasar is installed. */
  dir: string;
  except: string[];
}

/** It is known by what it holds, since an app may import it into a stylesheet of its own. */
const isQuasars = (css: string): boolean => STYLESHEET_SIGNS.every((sign) => css.includes(sign));

const isNamedTransition = ({ selector }: Rule): boolean =>
  selector.includes(`.${TRANSITION_PREFIX}`);

/**
 * The last rule of Quasar's named transitions, at whatever depth an import has put them. The app
 * may have such rules in the same file, but Quasar's are the longest unbroken run of them.
 */
function findLastTransition(root: Root): ChildNode {
  let [last, longest, length] = [root.last!, 0, 0];
  root.walkRules((rule) => {
    length = isNamedTransition(rule) ? length + 1 : 0;
    if (length > longest) [last, longest] = [rule, length];
  });
  return last;
}

function outermost(node: ChildNode): ChildNode {
  return node.parent?.type === 'root' ? node : outermost(node.parent as ChildNode);
}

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
    const last = findLastTransition(root);
    outermost(last).after(parse(importantRules(parts)).nodes);
    last.after(parse(rulesOverStylesheet(parts)).nodes);
    return root.toString();
  } catch (error) {
    warn(`[animate] Quasar's stylesheet keeps its own motion: ${(error as Error).message}`);
    return undefined;
  }
}
