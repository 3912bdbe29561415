// A dev server has every style, so that the Studio can try any. This says which a build would lack.

import type { ViteDevServer } from 'vite';
import { SCHEME_ATTRIBUTE } from '../../tokens/index.ts';
import type { Project } from '../host/project.ts';
import { schemeStyle, styleOfClass } from './style-names.ts';

const PLAYED_EVENT = 'animate:played';

/**
 * Runs in the page, and sends each class that moves and each scheme that it moves in, once. What
 * plays in the Studio's frame is a trial.
 */
export const REPORT_CLASSES: string = `
const reported = new Set();
for (const type of globalThis.document && !frameElement ? ['animationstart', 'transitionrun'] : []) {
  addEventListener(type, ({ target }) => {
    const scheme = target.closest?.('[${SCHEME_ATTRIBUTE}]')?.getAttribute('${SCHEME_ATTRIBUTE}');
    const names = [...(target.classList ?? []), ...(scheme ? ['${schemeStyle('')}' + scheme] : [])];
    const news = names.filter((name) => !reported.has(name) && reported.add(name));
    if (news.length > 0) import.meta.hot?.send('${PLAYED_EVENT}', news);
  }, true);
}`;

export function warnOfLeftOut({ ws, config }: ViteDevServer, project: Project): void {
  const warned = new Set<string>();
  ws.on(PLAYED_EVENT, async (classes: unknown) => {
    const styles = [classes].flat().map((name) => styleOfClass(`${name}`));
    // A token file at fault has been reported already.
    for (const style of await project.styles.findUnnamed(styles).catch(() => [])) {
      if (warned.has(style)) continue;
      warned.add(style);
      config.logger.warn(
        `[animate] "${style}" has played, but no source names it, so a build leaves it out. List it: onDemand: { include: ["${style}"] }.`,
      );
    }
  });
}
