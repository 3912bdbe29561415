// A dev server turns a stylesheet into script that writes to the document. A worker has none, and
// may share a module with the page, so the stylesheets that we add to modules have to look first.

import { isStylesheet, splitId } from '../host/module-ids.ts';
import { applyEdits, bindingsOf, calleeNames, nodesOf, parseModule } from '../host/parse-module.ts';
import { fromDist } from '../package-paths.ts';

const HAS_DOCUMENT = "typeof document !== 'undefined'";

export const isAddedStylesheet = (id: string): boolean =>
  isStylesheet(id) && splitId(id).path.startsWith(fromDist('css/effects/'));

/** Takes what Vite or a webpack loader has made of a stylesheet. */
export function spareWorkers(code: string): string {
  const program = parseModule(code);
  if (!program) return code;
  if (program.sourceType === 'script') return `if (${HAS_DOCUMENT}) {${code}\n}`;
  const bindings = bindingsOf(program);
  const writes = nodesOf(program, 'CallExpression').filter((call) =>
    calleeNames(call, bindings).includes('updateStyle'),
  );
  return applyEdits(
    code,
    writes.map(({ start }) => ({ at: start!, text: `${HAS_DOCUMENT} && ` })),
  );
}
