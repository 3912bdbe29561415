// Storybook and its test runners find stories by reading a file's exports, so a list of presets
// can't be looped over at run time. Each section gets a small file with an export for each story.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import type { MotionModel } from '../../tokens/model/model.ts';
import { writeIfChanged } from '../files.ts';
import { toScript } from '../host/generated-code.ts';
import { PACKAGE_NAME, runtimeScript, withSlashes } from '../package-paths.ts';
import { catalog, type Section } from './catalog.ts';
import type { Settings } from './settings.ts';

/** On every story of the addon. */
export const TAG = 'motion-manual';
export const STORY_FILES = '*.stories.js';

/** Each Storybook of a project has its own. */
export function generatedDir(configDir: string): string {
  const key = createHash('sha256').update(relative('', configDir)).digest('hex').slice(0, 8);
  return withSlashes(resolve(configDir, `../node_modules/.cache/${PACKAGE_NAME}/stories-${key}`));
}

/** Names to export, from which Storybook makes ids: `fadeIn` gives `FadeIn`, and so `fade-in`. */
export function exportNames(names: readonly string[]): string[] {
  const ids = new Set<string>();
  return names.map((name) => {
    const words = name.match(/\p{ID_Continue}+/gu) ?? [];
    const joined = words
      .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
      .join('');
    // Not in lower case, so it can't be a keyword or a name that the file uses itself.
    let exported = /^\p{ID_Start}/u.test(joined) ? joined : `Preset${joined}`;
    const idOf = (): string => toId('story', storyNameFromExport(exported));
    for (let count = 2, base = exported; ids.has(idOf()); count++) exported = `${base}_${count}`;
    ids.add(idOf());
    return exported;
  });
}

function storyFile({ title, module, names, tags = [] }: Section, titlePrefix: string): string {
  // Storybook reads `play` from the text, to tag the stories that have a test.
  const play = tags.includes('studio') ? '' : ', play: meta.play';
  const allTags = toScript([TAG, '!autodocs', ...tags]);
  const stories = exportNames(names).map((exported, index) => {
    const name = toScript(names[index]);
    return `export const ${exported} = { ...storyOf(${name}), name: ${name} };`;
  });
  return `import { pageMeta } from ${toScript(runtimeScript('stories/addon/page-meta'))};
import meta, { storyOf } from ${toScript(runtimeScript(`stories/${module}`))};

export default { ...pageMeta(meta), title: ${toScript(titlePrefix + title)}, tags: ${allTags}${play} };

${stories.join('\n')}
`;
}

/** Brings the folder up to date, and returns the paths of the files that it had to write. */
export function writeStoryFiles(dir: string, settings: Settings, model: MotionModel): string[] {
  const files = new Map(
    // A section with no stories has its file too, since Storybook would miss one that comes later.
    catalog(model, settings.pages)
      .filter(({ needs }) =>
        needs.every((any) => [any].flat().some((page) => settings.pages[page])),
      )
      .filter(({ playsQuasar }) => !playsQuasar || settings.host.quasar)
      // Storybook sorts files by name.
      .map((section, index) => [
        `${dir}/${index + 10}-${section.module.replace('/', '-')}.stories.js`,
        storyFile(section, settings.titlePrefix),
      ]),
  );

  mkdirSync(dir, { recursive: true });
  for (const name of readdirSync(dir)) {
    if (name.endsWith('.stories.js') && !files.has(`${dir}/${name}`)) rmSync(join(dir, name));
  }
  const changed = [...files].filter(
    ([path, code]) => !existsSync(path) || readFileSync(path, 'utf8') !== code,
  );
  for (const [path, code] of changed) writeIfChanged(path, code);
  return changed.map(([path]) => path);
}
