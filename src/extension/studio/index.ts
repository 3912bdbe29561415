import type { IncomingMessage, ServerResponse } from 'node:http';
import type { StudioSettings } from './options.ts';
import { basePath, STUDIO_PATH } from './paths.ts';

export { readStudioOption, type StudioOptions, type StudioSettings } from './options.ts';
export { STUDIO_PATH } from './paths.ts';

export type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void;

/** Serves the Studio at the root and under the app's base. It loads nothing until it is asked. */
export function studioMiddleware(settings: StudioSettings): Middleware {
  const mounts = [STUDIO_PATH, basePath(settings.base) + STUDIO_PATH.slice(1)];

  return (req, res, next) => {
    const [path = ''] = (req.url ?? '').split('?', 1);
    const mount = mounts.find((each) => `${path}/`.startsWith(each));
    if (!mount) return next();
    if (!path.startsWith(mount)) {
      res.writeHead(302, { location: req.url!.replace(path, mount) }).end();
      return;
    }
    import('./serve.ts')
      .then(({ serve }) => serve(req, res, path.slice(mount.length), settings))
      .catch((error: unknown) => res.writeHead(500).end(`The Studio could not start: ${error}`));
  };
}

/** Writes a Studio that exports but can't save into a static site, such as a built Storybook. */
export async function writeStaticStudio(outDir: string, settings: StudioSettings): Promise<void> {
  const { writeStatic } = await import('./write-static.ts');
  await writeStatic(outDir, settings);
}
