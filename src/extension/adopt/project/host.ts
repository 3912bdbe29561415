import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ArrayExpression, CallExpression, Node, Program } from '@babel/types';
import { isObject } from '../../../tokens/model/json.ts';
import type { Json } from '../../../tokens/model/model.ts';
import { PACKAGE_NAME } from '../../package-paths.ts';
import {
  exportedObject,
  findAll,
  nameOf,
  parseScript,
  propertiesOf,
  valueOf,
  withoutTypes,
} from '../source/script.ts';
import { addImports, append, quoteFor } from '../source/script-edits.ts';
import { ParseError, type Edit, type SourceFile } from '../source/source-file.ts';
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
  /** Our options. One that is no literal is there, as `undefined`. So are all of them, as `...`. */
  options: Record<string, Json | undefined>;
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

/** The calls of the functions that go by these names. */
export const callsOf = (program: Program, names: string[]): CallExpression[] =>
  findAll(
    program,
    (node): node is CallExpression =>
      node.type === 'CallExpression' && names.includes(nameOf(node.callee) ?? ''),
  );

/** The calls of what a script imports from a module. */
function callsOfModule(program: Program, source: string): CallExpression[] {
  const specifiers = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.source.value === source ? node.specifiers : [],
  );
  return callsOf(
    program,
    specifiers.map(({ local }) => local.name),
  );
}

function optionsIn(argument?: Node): Host['options'] {
  const object = argument && withoutTypes(argument);
  if (!object) return {};
  if (object.type !== 'ObjectExpression') return { '...': undefined };
  const options = Array.from(propertiesOf(object), ([name, { value }]) => [name, valueOf(value)]);
  const isPlain = options.length === object.properties.length;
  return Object.fromEntries(isPlain ? options : [...options, ['...', undefined]]);
}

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
  if (file.text.includes(entry)) return host;

  const [modules, quoted] = [valueAt('modules'), quoteFor(file, entry)];
  const edits = [];
  if (modules?.type === 'ArrayExpression') edits.push(append(file, modules, () => [quoted]));
  else if (config && !modules) edits.push(append(file, config, () => [`modules: [${quoted}]`]));
  return { ...host, missing: { text: `Add ${entry} to the modules in ${file.name}.`, edits } };
}

function viteHost(file: SourceFile): Host {
  const entry = `${PACKAGE_NAME}/vite`;
  const program = programOf(file);
  const host: Host = { name: 'vite', sourceFolder: 'src', options: {} };
  if (file.text.includes(entry)) {
    const [call] = program ? callsOfModule(program, entry) : [];
    return { ...host, options: call ? optionsIn(call.arguments[0]) : { '...': undefined } };
  }
  const text = `Add the plugin ${entry} to ${file.name}.`;
  if (!program) return { ...host, missing: { text, edits: [] } };
  const vuePlugins: unknown[] = callsOfModule(program, '@vitejs/plugin-vue');
  const lists = findAll(
    program,
    (node): node is ArrayExpression =>
      node.type === 'ArrayExpression' && node.elements.some((each) => vuePlugins.includes(each)),
  );
  const edits = lists.map((plugins) => append(file, plugins, () => ['animateTokens()']));
  if (edits.length > 0) edits.push(addImports(file, program, [[entry, 'animateTokens']]));
  return { ...host, missing: { text, edits } };
}

export function detectHost(root: string, files: SourceFile[]): Host {
  const configOf = (host: string): SourceFile | undefined =>
    files.find(({ name }) => name.replace(/\.[cm]?[jt]s$/, '') === `${host}.config`);
  const [nuxt, vite] = [configOf('nuxt'), configOf('vite')];
  if (configOf('quasar')) return quasarHost(root);
  if (nuxt) return nuxtHost(root, nuxt);
  if (vite) return viteHost(vite);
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
