// Storybook runs megabytes of its own script before it opens a story. Until then, a static build
// shows the introduction's opening text, rendered ahead of time, where the story will stand.

import { join } from 'node:path';
import { runForProduction } from '../../scripts/run-for-production.ts';
import { toScript } from '../../src/extension/host/generated-code.ts';
import { FIRST_SCREEN_ID } from '../../src/stories/guides/first-screen.ts';
import { palettes } from '../brand.ts';

/** The addresses that open the introduction with no choice made in the toolbar. */
const queries = ['', '?path=/story/introduction--introduction'];

/** The frame follows the preview once there is one. Before that, it assumes the default layout. */
const frameCss = `
html:has(> #${FIRST_SCREEN_ID}) { background: ${palettes.light.sunken}; }
@media (prefers-color-scheme: dark) {
  html:has(> #${FIRST_SCREEN_ID}) { background: ${palettes.dark.sunken}; }
}
#storybook-preview-iframe { anchor-name: --preview; }
#${FIRST_SCREEN_ID} {
  --sidebar: 300px;
  --bars: 40px;
  position: fixed;
  z-index: 1;
  border: 0;
  top: 40px;
  left: var(--sidebar);
  width: calc(100% - var(--sidebar));
  height: calc(100% - var(--bars));
  @media (width < 600px) { --sidebar: 0px; --bars: 80px; }
  @supports (anchor-name: --preview) {
    top: anchor(--preview top, 40px);
    left: anchor(--preview left, var(--sidebar));
    width: anchor-size(--preview width, calc(100% - var(--sidebar)));
    height: anchor-size(--preview height, calc(100% - var(--bars)));
  }
}`;

async function renderPage(fontLinks: string): Promise<string> {
  const printed = await runForProduction(join(import.meta.dirname, 'render.ts'));
  const { css, body } = JSON.parse(printed) as { css: string; body: string };
  const followScheme = `document.body.classList.toggle('body--dark', matchMedia('(prefers-color-scheme: dark)').matches)`;
  return `<!doctype html><html lang="en">${fontLinks}<style>${css}</style><body><script>${followScheme}</script>${body}`;
}

/** What the manager's `<head>` needs to show it. In a frame, its styles meet none of the manager's. */
export async function firstScreenHead(fontLinks: string): Promise<string> {
  const frame = { id: FIRST_SCREEN_ID, title: 'Introduction', srcdoc: await renderPage(fontLinks) };
  // Once the page is parsed: after the body, which holds its anchor, and before Storybook's script.
  return `<style>${frameCss}</style><script>
if (${toScript(queries)}.includes(location.search)) {
  addEventListener('readystatechange', () => {
    document.documentElement.append(Object.assign(document.createElement('iframe'), ${toScript(frame)}));
  }, { once: true, capture: true });
}
</script>`;
}
