import { writeIfChanged } from '../src/extension/files.ts';
import { catalogCss } from './catalog.ts';
import { fromRoot } from './from-root.ts';
import { generatedSources } from './generated-sources.ts';

const files = { ...(await generatedSources()), 'src/scss/generated/catalog.css': catalogCss() };

for (const [path, content] of Object.entries(files)) writeIfChanged(fromRoot(path), content);
