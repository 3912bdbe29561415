import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { catalogCss } from './catalog.ts';
import { fromRoot, generatedSources } from './generated-sources.ts';

const files = { ...(await generatedSources()), 'src/scss/generated/catalog.css': catalogCss() };

for (const [path, content] of Object.entries(files)) {
  const file = fromRoot(path);
  // Rewriting an unchanged file would make every running dev server reload.
  if (!existsSync(file) || readFileSync(file, 'utf8') !== content) writeFileSync(file, content);
}
