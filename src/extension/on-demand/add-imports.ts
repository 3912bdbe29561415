import { existsSync, readFileSync } from 'node:fs';
import type { Program } from '@babel/types';
import { SCHEME_ATTRIBUTE } from '../../tokens/index.ts';
import { isInside } from '../files.ts';
import { toScript } from '../host/generated-code.ts';
import { isScript, splitId } from '../host/module-ids.ts';
import { applyEdits, nodesOf, parseModule, prepend, textOf, wrap } from '../host/parse-module.ts';
import { fromDist, PACKAGE_NAME, runtimeScript } from '../package-paths.ts';
import { effectsIn, effectStylesheet } from './effect-names.ts';
import { allStyles, isTransition, stylesIn } from './style-names.ts';
import { importableNames, mayResolveNames, namesIn, resolvedNames } from './template-names.ts';
import type { StyleSettings } from './used-styles.ts';

export interface ImportSettings {
  isOnDemand: boolean;
  /** Whether the catalogue's effects may be loaded at all. */
  hasCatalog: boolean;
  /** Folders that hold the app's source even inside `node_modules`, as a Nuxt layer's may. */
  sourceDirs: string[];
  styles?: StyleSettings;
}

/** What a module has turned out to use. */
export interface Use {
  /** The directives and components that the app's own compiled templates use with no import. */
  exports?: string[];
  styles?: string[];
}

/** A module, and those of its exports that are wanted. */
type Import = [from: string, names: string[]];

const PREFIX = '__animate_';
/** As a key in an object, which may be the options of `AnimatePlugin`. */
const REDUCED_MOTION_OPTION = /\breducedMotion["']?\s*[:,}]/;

/**
 * The file as its author wrote it. What it compiles to differs between development and a build,
 * which must agree on the names. Any word in it counts: a name too many costs only bytes.
 */
function readSource(id: string): string {
  const { path, query } = splitId(id);
  // A component's main module stands for all of its file, but for none that a block has as `src`.
  const isBlock = path.endsWith('.vue') && (query.has('vue') || query.has('macro'));
  return isBlock || !existsSync(path) ? '' : readFileSync(path, 'utf8');
}

function toStatement([from, names]: Import, isCommonJs: boolean): string {
  const list = names
    .map((name) => `${name}${isCommonJs ? ': ' : ' as '}${PREFIX}${name}`)
    .join(', ');
  if (isCommonJs) return `${list && `const { ${list} } = `}require(${toScript(from)});`;
  return `import ${list && `{ ${list} } from `}${toScript(from)};`;
}

/** Statements that make directives and components known to templates. */
function provideStatements(names: string[], isCommonJs: boolean): string[] {
  if (names.length === 0) return [];
  return [
    toStatement([PACKAGE_NAME, names], isCommonJs),
    toStatement([runtimeScript('registration/provided'), ['provide', 'offered']], isCommonJs),
    `${PREFIX}provide({ ${names.map((name) => `${name}: ${PREFIX}${name}`).join(', ')} });`,
  ];
}

/** What takes the place of `register-globals.ts` with `onDemand`. It has only these exports. */
export function registerModule(names: string[]): string {
  const statements = provideStatements(names, false);
  // The package's entry imports this module, so its exports can be read only later.
  const call = statements.pop() ?? '';
  return [...statements, `export function registerGlobals() {${call}}`, ''].join('\n');
}

/** Where a preset's transition needs script: to close a group's gap, and to reverse a panel's. */
const TRANSITION_ADAPTERS = [
  { usedBy: /transition-?group/i, file: 'adapt-transition-group', name: 'adaptTransitionGroup' },
  { usedBy: /transition-?prev/i, file: 'adapt-panels', name: 'adaptPanels' },
];

function adapterStatements(
  { file, name }: (typeof TRANSITION_ADAPTERS)[number],
  isCommonJs: boolean,
): string[] {
  const script = runtimeScript(`components/transition/${file}`);
  return [toStatement([script, [name]], isCommonJs), `${PREFIX}${name}();`];
}

const requiresVue = (program: Program): boolean =>
  nodesOf(program, 'CallExpression').some(
    (call) => textOf(call.callee) === 'require' && textOf(call.arguments[0]) === 'vue',
  );

/**
 * Makes a compiled module import the directives, components and effects that it names, so that the
 * bundler puts them in that module's chunk. It gives nothing where there is nothing to add.
 */
export function addImports(
  code: string,
  id: string,
  settings: ImportSettings,
  onUse?: (use: Use) => void,
): string | undefined {
  const { path } = splitId(id);
  if (!isScript(id) || path.startsWith(fromDist('')) || code.includes(PREFIX)) return;

  const { isOnDemand, hasCatalog, sourceDirs, styles } = settings;
  const mayResolve = mayResolveNames(code);
  // A library is searched only if it seems to use the package.
  const transitions = styles ? allStyles(styles.names).filter(isTransition) : [];
  const isUser =
    mayResolve ||
    [PACKAGE_NAME, SCHEME_ATTRIBUTE, ...transitions].some((name) => code.includes(name));
  const isSource = sourceDirs.some((dir) => isInside(dir, path));
  const isLibrary = path.includes('/node_modules/') && !isSource;
  const source = isLibrary ? (isUser ? code : '') : readSource(id);
  const importable = importableNames(isOnDemand);
  const written = namesIn(source, importable);
  if (isOnDemand && REDUCED_MOTION_OPTION.test(source)) written.push('setReducedMotion');
  const named = isOnDemand && styles ? [...stylesIn(source, styles.names)] : [];
  if (!isSource) onUse?.({ styles: named });
  const stylesheets = [
    ...(isOnDemand && hasCatalog ? effectsIn(source).map(effectStylesheet) : []),
    ...named.flatMap((style) => styles!.leftOut[style] ?? []),
  ];
  const adapters = source.includes('motion-')
    ? TRANSITION_ADAPTERS.filter(({ usedBy }) => usedBy.test(source))
    : [];

  const mayNeedAny = mayResolve || adapters.length + written.length + stylesheets.length > 0;
  const program = mayNeedAny && parseModule(code);
  if (!program) return;
  // An import would change what a CommonJS module exports, and a plain script can load nothing.
  const isCommonJs = program.sourceType === 'script';
  if (isCommonJs && !(mayResolve && requiresVue(program))) return;

  const resolved = resolvedNames(program).filter(({ name }) => importable.includes(name));
  const used = resolved.map(({ name }) => name);
  if (!isLibrary) onUse?.({ exports: used });
  const names = new Set([...used, ...written]);
  const statements = [
    ...stylesheets.map((stylesheet) => toStatement([stylesheet, []], isCommonJs)),
    ...provideStatements([...names], isCommonJs),
    ...adapters.flatMap((adapter) => adapterStatements(adapter, isCommonJs)),
  ];
  if (statements.length === 0) return;
  return applyEdits(code, [
    prepend(program, statements),
    ...resolved.flatMap(({ literal }) => wrap(literal, `${PREFIX}offered(`, ')')),
  ]);
}
