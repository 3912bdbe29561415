import type { ViteDevServer } from 'vite';
import type { Project } from '../host/project.ts';
import { STUDIO_PATH, studioMiddleware } from '../studio/index.ts';

/** Mounts the Studio, and lists it under Vite's own addresses. Other hosts print theirs. */
export function serveStudio(server: ViteDevServer, project: Project, base: string): void {
  if (!project.studio) return;
  server.middlewares.use(studioMiddleware({ ...project.studio, base }));

  const { printUrls } = server;
  server.printUrls = () => {
    printUrls();
    const [url] = [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])];
    if (url) server.config.logger.info(`  ➜  Preset Studio: ${new URL(STUDIO_PATH, url)}`);
  };
}
