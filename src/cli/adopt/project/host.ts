import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ArrayExpression, CallExpression, Node, Program } from '@babel/types';
import { isObject } from '../../../tokens/model/json.ts';
import { PACKAGE_NAME, withSlashes } from '../../../extension/package-paths.ts';
import { callOf, referencesOf, type Reference } from '../source/bindings.ts';
import {
  exportedObject,
  findAll,
  hasOnlyPlainKeys,
  nameOf,
  optionsIn,
  parseScript,
  propertiesOf,
  valueOf,
  walk,
  withoutTypes,
  type Options,
} from '../source/script.ts';
import { addImports, append, quoteFor, unusedName } from '../source/script-edits.ts';
import { ParseError, type Edit, type SourceFile } from '../source/source-file.ts';
import { entriesAmong } from './entries.ts';
import { readJson } from './packages.ts';

/** One change to the app's set-up. With no edits, it is for the user to make. */
export interface Step {
  text: string;
  edits: Edit[];
}

/** What builds the app, as far as its config tells without being run. */
export interface Host {
  name: 'quasar' | 'nuxt' | 'vite' | 'unknown';
  /** The folder of the token files, unless an option names another. */
  sourceFolder: string;
  options: Options;
  /** The folder that the host finds token files from, if that is not the app's own. */
  root?: string;
  /** What it takes for the host to read token files, if it doesn't yet. */
  missing?: Step;
}

/** The file's tree. That it doesn't parse is reported with the other files. */
export function programOf(file: SourceFile): Program | undefined {
  try {
    return parseScript(file);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** Whether a script's code, and not only a comment, names a module. */
export const namesModule = (program: Program, source: string): boolean =>
  findAll(program, (node): node is Node => valueOf(node) === source).length > 0;

/** The calls of what a script imports from a module. */
const callsOfModule = (references: Reference[], source: string): CallExpression[] =>
  references.flatMap((each) => (each.binding?.source === source && callOf(each)) || []);

function quasarHost(root: string): Host {
  const { animate } = readJson(root, 'quasar.extensions.json');
  const missing = { text: 'Run `quasar ext invoke animate`.', edits: [] };
  return isObject(animate)
    ? { name: 'quasar', sourceFolder: 'src', options: animate }
    : { name: 'quasar', sourceFolder: 'src', options: {}, missing };
}

function nuxtHost(root: string, file: SourceFile): Host {
  const entry = `${PACKAGE_NAME}/nuxt`;
  const program = programOf(file);
  const config = program && exportedObject(program);
  const valueAt = (key: string): Node | undefined => config && propertiesOf(config).get(key)?.value;
  const srcDir = valueAt('srcDir') && valueOf(valueAt('srcDir')!);
  const usual = existsSync(join(root, 'app')) && !existsSync(join(root, 'app.vue')) ? 'app' : '.';
  const host: Host = {
    name: 'nuxt',
    sourceFolder: typeof srcDir === 'string' ? srcDir : usual,
    options: optionsIn(valueAt('animate')),
  };
  if (program ? namesModule(program, entry) : file.text.includes(entry)) return host;

  const modules = valueAt('modules') && withoutTypes(valueAt('modules')!);
  const quoted = quoteFor(file, entry);
  let edits: Edit[] = [];
  // A spread may bring modules of its own, and one of the two lists would be lost.
  if (config && hasOnlyPlainKeys(config)) {
    if (modules?.type === 'ArrayExpression') edits = append(file, modules, () => [quoted]);
    else if (!modules) edits = append(file, config, () => [`modules: [${quoted}]`]);
  }
  return { ...host, missing: { text: `Add ${entry} to the modules in ${file.name}.`, edits } };
}

/** The lists of Vite plugins that hold Vue's. */
function pluginLists(program: Program, references: Reference[]): ArrayExpression[] {
  const vuePlugins: unknown[] = callsOfModule(references, '@vitejs/plugin-vue');
  const lists: ArrayExpression[] = [];
  walk(program, (node, ancestors) => {
    if (node.type !== 'ArrayExpression') return;
    const parent = ancestors.at(-1)!;
    const isTakenApart =
      (parent.type === 'VariableDeclarator' && parent.id.type !== 'Identifier') ||
      (parent.type === 'MemberExpression' &&
        !/^(filter|concat|flat)$/.test(nameOf(parent.property) ?? ''));
    const holdsVue = node.elements.some((each) => each && vuePlugins.includes(withoutTypes(each)));
    if (holdsVue && !isTakenApart) lists.push(node);
  });
  return lists;
}

/** Vite's `root`, from the object that has the plugins: a path, `'.'` without one, or nothing if only running would tell. */
function viteRoot(program: Program): string | undefined {
  const configs = findAll(program, (node) => node.type === 'ObjectExpression').map(propertiesOf);
  const given = configs.find((each) => each.has('plugins') && each.has('root'))?.get('root')!.value;
  if (!given) return '.';
  const parts = given.type === 'CallExpression' ? given.arguments : [given];
  const paths = parts.filter((each) => nameOf(each) !== '__dirname').map(valueOf);
  const callee = given.type === 'CallExpression' ? given.callee : undefined;
  const called = callee && nameOf(callee.type === 'MemberExpression' ? callee.property : callee);
  const isJoined = !callee || /^(resolve|join|cwd)$/.test(called ?? '');
  return isJoined && paths.every((each) => typeof each === 'string')
    ? join('.', ...paths)
    : undefined;
}

/** In an app with no `src`, as Laravel's are, the folder of the script that starts it. */
function folderInPlaceOfSrc(files: SourceFile[], root: string): string | undefined {
  const fromRoot = ({ name }: SourceFile): string => posix.relative(withSlashes(root), name);
  if (files.some((file) => fromRoot(file).startsWith('src/'))) return undefined;
  return entriesAmong(files)
    .map((file) => posix.dirname(fromRoot(file)))
    .filter((folder) => /^\w[\w./-]*$/.test(folder))
    .sort((a, b) => a.length - b.length)[0];
}

function viteHost(file: SourceFile, files: SourceFile[]): Host {
  const entry = `${PACKAGE_NAME}/vite`;
  const program = programOf(file);
  const root = program && viteRoot(program);
  const host: Host = { name: 'vite', sourceFolder: 'src', options: {}, root };
  const references = program ? referencesOf(program) : [];
  if (program ? namesModule(program, entry) : file.text.includes(entry)) {
    const [call] = callsOfModule(references, entry);
    return { ...host, options: call ? optionsIn(call.arguments[0]) : { '...': undefined } };
  }
  const text = `Add the plugin ${entry} to ${file.name}.`;
  if (!program) return { ...host, missing: { text, edits: [] } };
  if (!root) {
    const more =
      " Script works out Vite's root, so give the plugin the token file's folder as `dir`.";
    return { ...host, missing: { text: text + more, edits: [] } };
  }
  const name = unusedName(program, 'animateTokens');
  const dir = folderInPlaceOfSrc(files, root);
  const call = `${name}(${dir ? `{ dir: ${quoteFor(file, dir)} }` : ''})`;
  const edits = pluginLists(program, references).flatMap((list) =>
    append(file, list, () => [call]),
  );
  if (edits.length === 0) return { ...host, missing: { text, edits } };
  edits.push(addImports(file, program, [[entry, name]]));
  return { ...host, sourceFolder: dir ?? host.sourceFolder, missing: { text, edits } };
}

export function detectHost(root: string, files: SourceFile[]): Host {
  const configOf = (host: string): SourceFile | undefined =>
    files.find(({ name }) => name.replace(/\.[cm]?[jt]s$/, '') === `${host}.config`);
  const [nuxt, vite] = [configOf('nuxt'), configOf('vite')];
  if (configOf('quasar')) return quasarHost(root);
  if (nuxt) return nuxtHost(root, nuxt);
  if (vite) return viteHost(vite, files);
  return {
    name: 'unknown',
    sourceFolder: existsSync(join(root, 'src')) ? 'src' : '.',
    options: {},
    missing: {
      text: `Have the build read the token files, as ${PACKAGE_NAME}/docs/install.md shows.`,
      edits: [],
    },
  };
}
