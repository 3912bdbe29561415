import type { ImportDeclaration, Node, Program } from '@babel/types';
import type { Json } from '../../../tokens/model/model.ts';
import { left, type Left, type Place } from '../findings.ts';
import {
  findAll,
  nameOf,
  placeOf,
  propertiesOf,
  spanOf,
  valueOf,
  walk,
  withoutTypes,
} from '../source/script.ts';
import type { Edit, SourceFile } from '../source/source-file.ts';

export interface AosInit extends Place {
  /** An option that is no literal is there, as `undefined`. So are all of them, as `...`. */
  options: Record<string, Json | undefined>;
}

/** How one script uses AOS. */
export interface AosScript {
  inits: AosInit[];
  /** The edits that take AOS out of it. */
  removals: Edit[];
  /** What those would leave behind, and so break. */
  remains: Left[];
}

const AOS_MODULE = /^aos($|\/)/;

export function readInit(file: SourceFile, call: Node, argument?: Node): AosInit {
  const object = argument && withoutTypes(argument);
  const options: AosInit['options'] = {};
  const properties = object?.type === 'ObjectExpression' ? propertiesOf(object) : undefined;
  for (const [name, { value }] of properties ?? []) options[name] = valueOf(value);
  const isPlain =
    object?.type === 'ObjectExpression' && properties!.size === object.properties.length;
  if (object && !isPlain) options['...'] = undefined;
  return { ...placeOf(file, call), options };
}

const isCall = (node?: Node): node is Extract<Node, { arguments: unknown }> =>
  /^(Optional)?CallExpression$|^NewExpression$/.test(node?.type ?? '');

const methodOf = (node?: Node): string | undefined =>
  node && 'property' in node && node.type.endsWith('MemberExpression')
    ? nameOf(node.property)
    : undefined;

const countNames = (program: Program, name: string): number =>
  findAll(program, (node): node is Node => node.type === 'Identifier' && node.name === name).length;

function isReference(node: Node, parent: Node): boolean {
  if (parent.type.startsWith('Import')) return false;
  if ('property' in parent && parent.property === node) return false;
  return !('key' in parent && parent.key === node);
}

/** Takes out `onMounted(() => …)` with its import, where AOS is all that it is there for. */
function removeHook(file: SourceFile, program: Program, outer: Node[]): Edit[] | undefined {
  const [callback, call, statement, block] = outer;
  if (!callback?.type.endsWith('FunctionExpression') || !isCall(call)) return undefined;
  if (nameOf(call.callee) !== 'onMounted' || statement?.type !== 'ExpressionStatement')
    return undefined;
  if (block?.type !== 'Program') return undefined;
  const removal = file.removeStatement(spanOf(statement));
  const declaration = program.body
    .filter((each) => each.type === 'ImportDeclaration')
    .find(({ specifiers }) => specifiers.some(({ local }) => local.name === 'onMounted'));
  // The import counts twice, as the name that is imported and as the local one.
  if (!declaration || countNames(program, 'onMounted') > 3) {
    return declaration ? undefined : [removal];
  }
  const { specifiers } = declaration;
  if (specifiers.length === 1) return [removal, file.removeStatement(spanOf(declaration))];
  if (specifiers.some(({ type }) => type !== 'ImportSpecifier')) return undefined;
  const index = specifiers.findIndex(({ local }) => local.name === 'onMounted');
  const [before, own, after] = [-1, 0, 1].map((step) => specifiers[index + step]);
  const span = after
    ? { start: own!.start!, end: after.start! }
    : { start: before!.end!, end: own!.end! };
  return [removal, file.replace(span, '')];
}

/** The edits that take an expression out, if nothing uses its value. `outer` starts at its parent. */
function removeExpression(
  file: SourceFile,
  program: Program,
  node: Node,
  outer: Node[],
): Edit[] | undefined {
  const [parent, block, ...further] = outer;
  if (isCall(parent) && methodOf(parent.callee) === 'use' && parent.arguments[0] === node) {
    const app = (parent.callee as { object: Node }).object;
    return block?.type === 'ExpressionStatement' && app.type === 'Identifier'
      ? removeExpression(file, program, parent, outer.slice(1))
      : [file.replace({ start: app.end!, end: parent.end! }, '')];
  }
  // `app.AOS = new AOS.init()` goes from tutorial to tutorial, and nothing reads the result.
  if (parent?.type === 'AssignmentExpression' && /^\$?aos$/i.test(methodOf(parent.left) ?? '')) {
    return isCall(node) ? removeExpression(file, program, parent, outer.slice(1)) : undefined;
  }
  if (parent?.type === 'ArrowFunctionExpression' && parent.body === node && isCall(node)) {
    return removeHook(file, program, outer) ?? [file.replace(spanOf(node), '{}')];
  }
  if (parent?.type !== 'ExpressionStatement') return undefined;
  if (block?.type !== 'BlockStatement' && block?.type !== 'Program') {
    return [file.replace(spanOf(parent), '{}')];
  }
  const hook = block.body.length === 1 ? removeHook(file, program, further) : undefined;
  return hook ?? [file.removeStatement(spanOf(parent))];
}

/** Finds a script's imports of AOS, and its calls. */
export function readAosScript(file: SourceFile, program: Program): AosScript {
  const script: AosScript = { inits: [], removals: [], remains: [] };
  const imports = program.body.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' && AOS_MODULE.test(node.source.value),
  );
  const specifiers = imports.flatMap((each) => each.specifiers);
  const names = new Set(['AOS', ...specifiers.map(({ local }) => local.name)]);
  const namedInit = specifiers.find(
    (each) => each.type === 'ImportSpecifier' && nameOf(each.imported) === 'init',
  )?.local.name;
  const stays = (node: Node, reason: string): void =>
    void script.remains.push(left(placeOf(file, node), reason));

  for (const each of imports) {
    // AOS has no types. Left behind, this comment would be an error of its own.
    const excuse = /\/\/ *@ts-expect-error.*\s*$/.exec(file.text.slice(0, each.start!));
    script.removals.push(
      file.removeStatement({ start: excuse?.index ?? each.start!, end: each.end! }),
    );
    if (file.isIgnored(each.start!)) stays(each, 'the line is marked motion-ignore');
  }
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1)!;
    if (isCall(node)) {
      const callee = file.text.slice(node.callee.start!, node.callee.end!);
      const owner = /([\w$]+)(?:\.default)?\??\.init$/.exec(callee)?.[1];
      if (callee === namedInit || (owner && (names.has(owner) || /^\$?aos$/i.test(owner)))) {
        script.inits.push(readInit(file, node, node.arguments[0]));
      }
      const [source] = node.arguments;
      const isLoad = /^(import|require)$/.test(callee) && source?.type === 'StringLiteral';
      if (isLoad && AOS_MODULE.test(source.value)) stays(node, 'script loads it as it runs');
    }
    if (node.type !== 'Identifier' || !names.has(node.name) || !isReference(node, parent)) return;
    const outer = ancestors.toReversed();
    const isMethodCall = methodOf(parent) && isCall(outer[1]) && outer[1].callee === parent;
    const depth = isMethodCall ? 2 : Number(isCall(parent) && parent.callee === node);
    const use = outer[depth - 1] ?? node;
    const edits = removeExpression(file, program, use, outer.slice(depth));
    if (file.isIgnored(node.start!)) stays(use, 'the line is marked motion-ignore');
    else if (edits) script.removals.push(...edits);
    else stays(use, 'script passes it on');
  });
  return script;
}
