// The Storybook addon: `addons: ['quasar-app-extension-animate/storybook']`.

import { relative, resolve } from 'node:path';
import type { IndexEntry, Options, StoriesEntry } from 'storybook/internal/types';
import type { Plugin, UserConfig } from 'vite';
import { emptyModel, TokenError, type MotionModel } from '../../tokens/index.ts';
import { tokenOptions } from '../host/project.ts';
import { findOldVersion } from '../host/versions.ts';
import { marksPlugin } from '../marks/vite.ts';
import { PACKAGE_NAME, runtimeScript, withSlashes } from '../package-paths.ts';
import { loadProjectTokens } from '../token-files/index.ts';
import animateTokens from '../vite/index.ts';
import { checkAddonOptions } from './options.ts';
import { definePreviewPlugin, developmentRuntimePlugin, PREVIEW_SCRIPT } from './preview-plugin.ts';
import { projectPlugin } from './project-plugin.ts';
import { findTokenPlugins, readSettings, type Settings } from './settings.ts';
import { generatedDir, STORY_FILES, TAG, writeStoryFiles } from './story-files.ts';
import { studioPlugin } from './studio-plugin.ts';

export type { AddonOptions, Pages } from './options.ts';

/** A file at fault leaves the defaults here. The Vite plugin reports it. */
async function readModel({ root, host }: Settings): Promise<MotionModel> {
  try {
    return (await loadProjectTokens(tokenOptions(root, host))).model;
  } catch (error) {
    if (error instanceof TokenError) return emptyModel();
    throw error;
  }
}

async function start(storybook: Options): Promise<Settings> {
  const fault = findOldVersion('storybook', '10.6', resolve(storybook.configDir));
  if (fault)
    console.warn(`[animate] ${PACKAGE_NAME}/storybook ${fault} Upgrade it, or take the addon out.`);
  const given = storybook.presetsList?.find(({ preset }) => preset.stories === stories)?.options;
  const settings = await readSettings(checkAddonOptions(given ?? {}), storybook);
  writeStoryFiles(generatedDir(storybook.configDir), settings, await readModel(settings));
  return settings;
}

/** By config folder, with the instance of Storybook that asked first. */
const started = new Map<string, { instance: unknown; settings: Promise<Settings> }>();

function startOnce(storybook: Options): { settings: Promise<Settings>; isFirst: boolean } {
  const key = resolve(storybook.configDir);
  if (!started.has(key)) {
    started.set(key, { instance: storybook.presetsList, settings: start(storybook) });
  }
  const { instance, settings } = started.get(key)!;
  return { settings, isFirst: instance === storybook.presetsList };
}

export async function stories(
  entries: StoriesEntry[] = [],
  storybook: Options,
): Promise<StoriesEntry[]> {
  const { settings, isFirst } = startOnce(storybook);
  // Reading a Vite config that holds Storybook's Vitest plugin loads a second Storybook, which
  // must not wait for the first.
  if (isFirst) await settings;
  // That plugin also takes every folder as relative to the config's.
  const directory = withSlashes(relative(storybook.configDir, generatedDir(storybook.configDir)));
  return [...entries, { directory, files: STORY_FILES }];
}

/** Storybook puts an addon's stories first. These go last, where the project's order leaves it open. */
export async function storySorts(
  sorts: unknown[] = [],
  storybook: Options & { withoutMotion?: boolean },
): Promise<unknown[]> {
  if (storybook.withoutMotion) return sorts;
  const rank = ({ tags }: IndexEntry): number => Number(tags?.includes(TAG) ?? false);
  const others = await storybook.presets.apply<unknown[]>('storySorts', [], {
    withoutMotion: true,
  });
  return [...others, (a: IndexEntry, b: IndexEntry) => rank(a) - rank(b)];
}

export const previewAnnotations = (scripts: string[] = []): string[] => [
  ...scripts,
  PREVIEW_SCRIPT,
];

export const managerEntries = (scripts: string[] = []): string[] => [
  ...scripts,
  runtimeScript('stories/addon/manager'),
];

/** The package's Vite plugin, unless the project turns out to have one of its own. */
function tokensPlugins({ host }: Settings): Plugin[] {
  const own = [
    animateTokens({ ...host, onDemand: false, studio: false, strictNames: false, dts: false }),
  ].flat();
  const isAlone = ({ plugins }: UserConfig): boolean =>
    findTokenPlugins(plugins).every((other) => own.includes(other));
  return own.map((plugin) => Object.assign(plugin, { apply: isAlone }));
}

export async function viteFinal(config: UserConfig, storybook: Options): Promise<UserConfig> {
  const settings = await startOnce(storybook).settings;
  return {
    ...config,
    // The Motion panel names an element's component, which a build knows only with this.
    define: { __VUE_PROD_DEVTOOLS__: 'true', ...config.define },
    plugins: [
      ...(config.plugins ?? []),
      tokensPlugins(settings),
      projectPlugin(settings, storybook),
      settings.pages.studio && studioPlugin(settings),
      definePreviewPlugin(withSlashes(resolve(storybook.configDir))),
      developmentRuntimePlugin,
      marksPlugin(),
    ],
  };
}
