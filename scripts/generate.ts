import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { writeIfChanged } from '../src/extension/files.ts';
import { defaultModel, writeTransitions } from '../src/tokens/index.ts';
import { catalogCss } from './catalog.ts';
import { fromRoot } from './from-root.ts';
import { generatedSources } from './generated-sources.ts';

const outdated = Object.entries(await generatedSources()).filter(
  ([path, content]) =>
    !existsSync(fromRoot(path)) || readFileSync(fromRoot(path), 'utf8') !== content,
);
for (const [path, content] of outdated) writeFileSync(fromRoot(path), content);

if (outdated.length > 0) {
  // This process has loaded the default model that it has just replaced.
  execFileSync(process.execPath, [import.meta.filename], { stdio: 'inherit' });
} else {
  writeIfChanged(fromRoot('src/scss/generated/catalog.css'), catalogCss());
  writeIfChanged(fromRoot('src/scss/generated/transitions.css'), writeTransitions(defaultModel));
}
