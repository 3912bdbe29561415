import type { Comment, Node, Program } from '@babel/types';
import { left, type Left, type Place } from '../findings.ts';
import { isVueApp, referencesOf, type Reference } from '../source/bindings.ts';
import { CodeRemover, isInert } from '../source/code-remover.ts';
import { wordsBeside } from '../source/component.ts';
import {
  commentsOf,
  exportedObject,
  nameOf,
  optionsIn,
  placeOf,
  propertiesOf,
  spanOf,
  valueOf,
  walk,
  withoutTypes,
  type Options,
} from '../source/script.ts';
import { removeItems } from '../source/script-removals.ts';
import { contains, type Edit, type SourceFile } from '../source/source-file.ts';

export interface AosInit extends Place {
  options: Options;
}

/** How one script uses AOS. */
export interface AosScript {
  inits: AosInit[];
  /** The edits that take AOS out of it. */
  removals: Edit[];
  /** What those would leave behind, and so break. */
  remains: Left[];
  /** The properties that hold what `AOS.init` returned, as in `app.AOS = AOS.init()`. */
  results?: Place[];
  /** The comments that speak of AOS, and outlast the removals. */
  comments?: Place[];
  /** The blocks that outlast the removals with no code in them. */
  emptied?: Place[];
}

type Call = Extract<Node, { arguments: unknown }>;

export const MENTIONS_AOS = /(?<![a-z])aos(?![a-z])/i;
const AOS_MODULE = /^aos($|\/)/;
const STYLESHEET = /\.s?css($|\?)/;
const AOS_NAME = /^\$?aos$/i;
const METHOD = /^(init|refresh|refreshHard)$/;
const IGNORED = 'the line is marked motion-ignore';

export function readInit(file: SourceFile, call: Node, argument?: Node): AosInit {
  return { ...placeOf(file, call), options: optionsIn(argument) };
}

const isCall = (node?: Node): node is Call =>
  /^(Optional)?CallExpression$|^NewExpression$/.test(node?.type ?? '');

const isMember = (node?: Node): node is Extract<Node, { object: unknown; computed: unknown }> =>
  /^(Optional)?MemberExpression$/.test(node?.type ?? '');

/** The property that an expression such as `a.b` reads, if that is fixed. */
function propertyOf(node?: Node): string | undefined {
  if (!isMember(node)) return undefined;
  return node.computed && node.property.type === 'Identifier' ? undefined : nameOf(node.property);
}

/** Imported from the package, or the global that its script tag makes. */
const isAos = ({ name, binding }: Reference): boolean =>
  binding ? AOS_MODULE.test(binding.source ?? '') : name === 'AOS';

/** The call of one of AOS's methods that a reference starts, with that call's ancestors. */
function methodCallOf({ node, binding, outer }: Reference): [string, Call, Node[]] | undefined {
  const isNamed = METHOD.test(binding?.imported ?? '');
  const [callee, call, ...further] = isNamed ? [node, ...outer] : outer;
  const method = isNamed ? binding!.imported! : propertyOf(callee);
  return method && METHOD.test(method) && isCall(call) && call.callee === callee
    ? [method, call, further]
    : undefined;
}

/** Whether an expression is probably AOS, though no binding shows it: `window.AOS`, or a wrapper's export. */
function mayBeAos(expression: Node, references: Reference[]): boolean {
  const node = withoutTypes(expression);
  if (isCall(node)) return mayBeAos(node.callee, references);
  if (isMember(node) && propertyOf(node) === 'default') return mayBeAos(node.object, references);
  if (isMember(node)) return AOS_NAME.test(propertyOf(node) ?? '');
  const { name = '', binding } = references.find((each) => each.node === node) ?? {};
  if (binding?.source) return MENTIONS_AOS.test(binding.source);
  // A script that has AOS under this name has no reason to hide it with the same thing.
  return AOS_NAME.test(name) && !references.some((each) => each.name === name && isAos(each));
}

/** Whether a string names a module to load, other than in a plain `import`. */
const isLoadedBy = (parent: Node): boolean =>
  /^(Export\w+Declaration|ImportExpression|TSImportType|TSExternalModuleReference)$/.test(
    parent.type,
  ) ||
  (isCall(parent) && (parent.callee.type === 'Import' || nameOf(parent.callee) === 'require'));

/** Takes AOS's stylesheet out of the `css` in Nuxt's config. */
function nuxtCssRemovals(file: SourceFile, program: Program): Edit[] {
  const config = file.name.startsWith('nuxt.config.') ? exportedObject(program) : undefined;
  const css = config && propertiesOf(config).get('css')?.value;
  if (css?.type !== 'ArrayExpression' || css.elements.includes(null)) return [];
  const isItsCss = (node: Node): boolean =>
    valueOf(node) === 'aos/dist/aos.css' && !file.isIgnored(node.start!);
  return removeItems(file, program, css.elements as Node[], isItsCss) ?? [];
}

/** Finds a script's imports of AOS, and the uses of what they bind. */
export function readAosScript(file: SourceFile, program: Program): AosScript {
  const [inits, remains, results]: [AosInit[], Left[], Place[]] = [[], [], []];
  const references = referencesOf(program);
  const remover = new CodeRemover(file, program, references);
  const beside = wordsBeside(file, program.start!);
  const stays = (node: Node, reason: string): void =>
    void remains.push(left(placeOf(file, node), reason));

  /** Takes out AOS itself, or a call of it, where nothing has a use for the value. */
  function remove(node: Node, outer: Node[]): boolean {
    const [parent, ...further] = outer;
    if (isCall(parent) && parent.arguments[0] === node && isMember(parent.callee)) {
      const { callee, arguments: given } = parent;
      const isUse = propertyOf(callee) === 'use' && isVueApp(callee.object, references);
      if (!isUse || !given.slice(1).every(isInert)) return false;
      const isWhole = further[0]!.type === 'ExpressionStatement' && !isCall(callee.object);
      return isWhole
        ? remover.removeCall(parent, further)
        : remover.removeLink(parent, callee.object);
    }
    if (!isCall(node)) return false;
    // `app.AOS = new AOS.init()` goes from tutorial to tutorial, and seldom is the result read.
    if (parent?.type === 'AssignmentExpression' && isMember(parent.left)) {
      const { object, property } = parent.left;
      if (!AOS_NAME.test(propertyOf(parent.left) ?? '') || isCall(object)) return false;
      results.push(placeOf(file, property));
      return remover.removeCall(parent, further);
    }
    return remover.removeCall(node, outer);
  }

  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !AOS_MODULE.test(node.source.value)) continue;
    remover.removeStatement(node, [program]);
    if (file.isIgnored(node.start!)) stays(node, IGNORED);
    if (node.specifiers.some(({ local }) => beside.has(local.name))) {
      stays(node, 'the template or another script uses it');
    }
  }

  const followed = new Set<Node>();
  for (const reference of references.filter(isAos)) {
    const [method, call, outer = reference.outer] = methodCallOf(reference) ?? [];
    const node = call ?? reference.node;
    followed.add(node);
    if (method === 'init') inits.push(readInit(file, node, call!.arguments[0]));
    if (file.isIgnored(node.start!)) stays(node, IGNORED);
    else if (call && !call.arguments.every(isInert)) stays(node, 'script works out its arguments');
    else if (!remove(node, outer)) stays(node, 'script passes it on');
  }

  walk(program, (node, ancestors) => {
    if (
      node.type === 'StringLiteral' &&
      AOS_MODULE.test(node.value) &&
      !STYLESHEET.test(node.value)
    ) {
      if (isLoadedBy(ancestors.at(-1)!)) stays(ancestors.at(-1)!, 'script loads it as it runs');
    } else if (
      isMember(node) &&
      propertyOf(node) === 'aos' &&
      propertyOf(node.object) === 'dataset'
    ) {
      stays(node, 'script sets or reads its attribute');
    } else if (isCall(node) && isMember(node.callee) && !followed.has(node)) {
      const method = propertyOf(node.callee) ?? '';
      if (!METHOD.test(method) || !mayBeAos(node.callee.object, references)) return;
      if (method === 'init') inits.push(readInit(file, node, node.arguments[0]));
      stays(node, "script calls it by a name that can't be followed");
    }
  });

  const removals = [
    ...remover.finish((name) => beside.has(name)),
    ...nuxtCssRemovals(file, program),
  ];
  const outlasts = (node: Node | Comment): boolean =>
    !removals.some((removal) => contains(removal, spanOf(node)));
  const emptied = remover.emptied.filter(outlasts).map((node) => placeOf(file, node));
  const comments = commentsOf(program)
    .filter((each) => removals.length > 0 && MENTIONS_AOS.test(each.value))
    .filter(outlasts)
    .map(({ start, value }) => ({ file, at: start!, text: value }));
  return { inits, removals, remains, results, comments, emptied };
}
