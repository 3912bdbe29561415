import { writeIfChanged } from '../src/extension/files.ts';
import { catalogCss } from './catalog.ts';
import { fromRoot } from './from-root.ts';
import { generatedSources } from './generated-sources.ts';

for (const [path, content] of Object.entries(await generatedSources())) {
  writeIfChanged(fromRoot(path), content);
}

// Imported only now, since the default model is among the sources that were just written.
const { defaultModel, writeTransitions } = await import('../src/tokens/index.ts');

writeIfChanged(fromRoot('src/scss/generated/catalog.css'), catalogCss());
writeIfChanged(fromRoot('src/scss/generated/transitions.css'), writeTransitions(defaultModel));
