import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Sass from 'sass';
import { refuse } from '../../tokens/model/problems.ts';
import type { CompiledSass, CompileSass } from '../../tokens/read/syntax/sass.ts';
import { PACKAGE_NAME, withSlashes } from '../package-paths.ts';

const COMPILERS = ['sass-embedded', 'sass'];
/** A Quasar app has its compiler through its CLI, and pnpm keeps that out of the app's reach. */
const CARRIERS = ['@quasar/app-vite', '@quasar/app-webpack'];

const SOURCE_URL = 'animate-tokens:source';

/** Material's token modules hold no variables, and give their map through `values()`. */
const PROBE = `
@use 'sass:list';
@use 'sass:meta';
@use '${SOURCE_URL}' as source;

@mixin visit($name, $value) {
  @if meta.type-of($value) == map {
    @each $key, $member in $value { @include visit('#{$name}.#{$key}', $member); }
  } @else if meta.type-of($value) == string {
    $_: report($name, $value);
  } @else if $value != null and meta.type-of($value) != bool {
    $_: report($name, meta.inspect($value));
  }
}

$variables: meta.module-variables(source);
@if list.length($variables) == 0 and meta.function-exists(values, source) {
  $variables: source.values();
}
@each $name, $value in $variables { @include visit('$#{$name}', $value); }
`;

/** What a Quasar app's variables file has by forwarding this package, and not of its own. */
const OUR_MEMBERS = /^\$(duration|easing|motion-(tokens|settles|fallbacks))(\.|$)/;

function tryResolve(from: string, name: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function loadCompiler(manifest: string): typeof Sass | undefined {
  const carriers = CARRIERS.flatMap((name) => tryResolve(manifest, `${name}/package.json`) ?? []);
  const [path] = [manifest, ...carriers].flatMap((from) =>
    COMPILERS.flatMap((name) => tryResolve(from, name) ?? []),
  );
  return path === undefined ? undefined : createRequire(manifest)(path);
}

/** Finds a stylesheet by a package's `exports`, as bundlers do. Load paths find the others. */
function packageImporter(manifest: string): Sass.FileImporter<'sync'> {
  return {
    findFileUrl(url) {
      const name = url.replace(/^(~|pkg:)/, '');
      const path = /^[@\w]/.test(name) ? tryResolve(manifest, name) : undefined;
      if (path && /\.(s[ac]|c)ss$/.test(path)) return pathToFileURL(path);
      return name === url ? null : pathToFileURL(join(dirname(manifest), 'node_modules', name));
    },
  };
}

function describeFailure(error: unknown): string {
  const { sassMessage, span } = error as Partial<Sass.Exception>;
  if (!sassMessage) throw error;
  const url = span?.url && String(span.url);
  const file = url?.startsWith('file:') ? ` of ${fileURLToPath(url)}` : '';
  const place = span && url ? ` at line ${span.start.line + 1}${file}` : '';
  return `Sass can't compile it${place}: ${sassMessage.replace(/^Error: /, '').split('\n')[0]}`;
}

/** Evaluates Sass files, named from `root`, with the compiler that the project has installed. */
export function createSassCompiler(root: string, onPath?: (path: string) => void): CompileSass {
  const manifest = resolve(root, 'package.json');

  return async (file, contents) => {
    const sass =
      loadCompiler(manifest) ??
      refuse({
        file,
        cause:
          'Reading Sass takes a compiler, and the project has none. Install one: npm i -D sass',
      });
    const syntax = /\.sass$/i.test(file) ? 'indented' : 'scss';
    const variables: CompiledSass['variables'] = [];
    const report = ([name, value]: Sass.Value[]): Sass.Value => {
      variables.push([name!.assertString().text, value!.assertString().text]);
      return sass.sassNull;
    };
    // The text comes from the reader, which has decoded it: Sass itself knows only UTF-8.
    const source: Sass.Importer<'sync'> = {
      canonicalize: (url) => (url === SOURCE_URL ? new URL(url) : null),
      load: () => ({ contents, syntax }),
    };

    try {
      const { css, loadedUrls } = sass.compileString(PROBE, {
        importers: [source, packageImporter(manifest)],
        loadPaths: [
          dirname(resolve(root, file)),
          root,
          ...(createRequire(manifest).resolve.paths(PACKAGE_NAME) ?? []),
        ],
        functions: { 'report($name, $value)': report },
        logger: sass.Logger.silent,
      });
      const paths = loadedUrls
        .filter(({ protocol }) => protocol === 'file:')
        .map((url) => fileURLToPath(String(url)));
      const isOurs = (path: string): boolean =>
        withSlashes(path).endsWith('/_motion-token-files.scss');
      for (const path of paths) if (!isOurs(path)) onPath?.(path);
      const hasOurs = paths.some(isOurs);
      return { css, variables: variables.filter(([name]) => !(hasOurs && OUR_MEMBERS.test(name))) };
    } catch (error) {
      return refuse({ file, cause: describeFailure(error) });
    }
  };
}
