import { basename } from 'node:path';
import type { ViteDevServer } from 'vite';
import { effectTraits } from '../../tokens/index.ts';
import { allPresets } from '../host/generated-code.ts';
import type { Project } from '../host/project.ts';
import { PRESETS_FILE, tailoredFiles } from '../host/tailored-files.ts';
import { STUDIO_FILE_NAME } from '../token-files/index.ts';
import { EFFECTS_EVENT, PRESETS_EVENT, PRESETS_ID } from './virtual-modules.ts';

/**
 * How long a file must be left alone before it is read, in ms. A save may empty the file before it
 * fills it, and the watcher drops a change that comes within 50 ms of another.
 */
const SETTLE_TIME = 100;

interface Generated {
  /** Reads the token files and writes the stand-ins. */
  refresh(): Promise<void>;
  standIns: string[];
  /** Awaited after each new read, before the pages hear of it. */
  listeners: (() => Promise<void>)[];
}

/** Brings changes of token files to the open pages. */
export function watchTokens(
  server: ViteDevServer,
  project: Project,
  { refresh, standIns, listeners }: Generated,
): void {
  const { moduleGraph, watcher, ws } = server;
  let settling: NodeJS.Timeout | undefined;
  let needsReload = false;

  /** Swaps the styles and the presets in place, so that the app keeps its state. */
  async function hotUpdate(): Promise<void> {
    for (const id of [`\0${PRESETS_ID}`, PRESETS_FILE]) {
      const presets = moduleGraph.getModuleById(id);
      if (presets) moduleGraph.invalidateModule(presets);
    }
    const model = await project.model();
    ws.send(EFFECTS_EVENT, effectTraits(model));
    ws.send(PRESETS_EVENT, allPresets(model));
    const stylesheets = Object.keys(tailoredFiles(project)).filter((path) => path.endsWith('.css'));
    for (const path of [...standIns, ...stylesheets]) watcher.emit('change', path);
  }

  async function update(): Promise<void> {
    const isHot = !needsReload;
    needsReload = false;
    try {
      await refresh();
      for (const listener of listeners) await listener();
      if (isHot) return await hotUpdate();
      // Any stylesheet may call the Sass functions.
      moduleGraph.invalidateAll();
      ws.send({ type: 'full-reload' });
    } catch (error) {
      const { message } = error as Error;
      needsReload = true;
      moduleGraph.invalidateAll();
      server.config.logger.error(`[animate] ${message}`);
      ws.send({ type: 'error', err: { message, stack: '' } });
    } finally {
      // Nuxt's server has a cache of its own, and clears it by this event.
      watcher.emit('all', 'change', PRESETS_FILE);
      watcher.add([...project.paths]);
    }
  }

  function scheduleUpdate(path: string): void {
    // A reload plays an edited animation again. What the Studio saves has been seen already.
    if (basename(path) !== STUDIO_FILE_NAME) needsReload = true;
    clearTimeout(settling);
    settling = setTimeout(() => void update(), SETTLE_TIME).unref();
  }

  watcher.add(project.tokens.dirs);
  watcher.on('all', (_event, path) => {
    if (project.dependsOn(path)) return scheduleUpdate(path);
    if (!project.imports.isOnDemand) return;
    // A file that a save has just emptied names no effect yet.
    setTimeout(() => {
      if (project.dependsOn(path)) scheduleUpdate(path);
    }, SETTLE_TIME).unref();
  });
}
