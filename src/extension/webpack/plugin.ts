import { basename, join } from 'node:path';
import { emptyModel, TokenError, type MotionModel } from '../../tokens/index.ts';
import { writeIfChanged } from '../files.ts';
import { toScript } from '../host/generated-code.ts';
import type { Project } from '../host/project.ts';
import { namedStylesheets, PRESETS_FILE, tailoredFiles } from '../host/tailored-files.ts';
import { PACKAGE_NAME, runtimeScript, withSlashes } from '../package-paths.ts';
import type { WebpackPlugin } from './api.ts';

/** A new version of the presets hands itself to the runtime, so that the app keeps its state. */
const ACCEPT_UPDATES = `
if (import.meta.webpackHot) {
  import.meta.webpackHot.accept();
  if (import.meta.webpackHot.data) {
    import(/* webpackMode: "eager" */ ${toScript(runtimeScript('core/inspect'))})
      .then(({ setEffects, setPresets }) => {
        setEffects(effectTraits);
        setPresets(presets);
      });
  }
}
`;

export const sassModuleIn = (dir: string): string => join(dir, '_tokens.scss');

/** For Sass, which reads what it resolves and makes no module of it. */
export const stylesheetAliases = (project: Project, dir: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries(namedStylesheets)
      .filter(([, path]) => path in tailoredFiles(project))
      .map(([name, path]) => [`${name}$`, join(dir, basename(path))]),
  );

/** Reads the token files before each compilation, and keeps what they generate in `dir`. */
export function createWebpackPlugin(project: Project, dir: string, isDev: boolean): WebpackPlugin {
  const standInFor = (path: string): string => join(dir, basename(path));
  const tailored = tailoredFiles(project);
  let hasWritten = false;
  let fault: TokenError | undefined;

  function write(model: MotionModel): void {
    writeIfChanged(sassModuleIn(dir), project.styles.toSass(model));
    for (const [path, tailor] of Object.entries(tailored)) {
      const updates = isDev && path === PRESETS_FILE ? ACCEPT_UPDATES : '';
      writeIfChanged(standInFor(path), tailor(model) + updates);
    }
    hasWritten = true;
  }

  async function refresh(): Promise<void> {
    try {
      write((await project.refresh()).model);
      fault = undefined;
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      fault = error;
      // Else the fault would be lost among errors about missing files.
      if (!hasWritten) write(emptyModel());
    }
  }

  return {
    apply({ hooks, webpack }) {
      hooks.run.tapPromise(PACKAGE_NAME, refresh);
      hooks.watchRun.tapPromise(PACKAGE_NAME, refresh);

      hooks.thisCompilation.tap(PACKAGE_NAME, (compilation) => {
        if (fault) compilation.errors.push(new webpack.WebpackError(`[animate] ${fault.message}`));
        // The folders too, since a token file may be added.
        compilation.contextDependencies.addAll(project.tokens.dirs);
        compilation.fileDependencies.addAll(project.paths);
      });

      hooks.normalModuleFactory.tap(PACKAGE_NAME, (factory) => {
        factory.hooks.afterResolve.tap(PACKAGE_NAME, ({ createData }) => {
          const path = withSlashes(createData.resource ?? '');
          if (!Object.hasOwn(tailored, path)) return;
          Object.assign(createData, { resource: standInFor(path), context: dir });
        });
      });
    },
  };
}
