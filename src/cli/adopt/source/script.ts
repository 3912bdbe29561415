import { parse, parseExpression, type ParserPlugin } from '@babel/parser';
import type { Comment, Node, ObjectExpression, ObjectProperty, Program } from '@babel/types';
import type { Json } from '../../../tokens/model/model.ts';
import type { Place } from '../findings.ts';
import { ParseError, type SourceFile, type Span } from './source-file.ts';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/i;

const comments = new WeakMap<Program, Comment[]>();

/** A script's comments, in order. They are no part of its tree. */
export const commentsOf = (program: Program): Comment[] => comments.get(program) ?? [];

export const spanOf = (node: Node | Comment): Span => ({ start: node.start!, end: node.end! });

export function placeOf(file: SourceFile, node: Node): Place {
  return { file, at: node.start!, text: file.text.slice(node.start!, node.end!) };
}

/** Parses a script, or a part of a file. Offsets in the tree are the file's. */
export function parseScript(
  file: SourceFile,
  language = file.name.split('.').at(-1)!,
  { start, end }: Span = { start: 0, end: file.text.length },
): Program {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'deprecatedImportAssert'];
  if (language.includes('ts')) plugins.push('typescript');
  if (!language.endsWith('ts')) plugins.push('jsx');
  try {
    const parsed = parse(file.text.slice(start, end), {
      sourceType: 'module',
      startIndex: start,
      startColumn: 0,
      attachComment: false,
      // A `<script>` may export what its `<script setup>` declares, and the like.
      errorRecovery: true,
      plugins,
    });
    comments.set(parsed.program, parsed.comments ?? []);
    return parsed.program;
  } catch (error) {
    const { message, pos = start } = error as Error & { pos?: number };
    throw new ParseError(message.replace(/ \(\d+:\d+\)$/, ''), pos);
  }
}

/** Parses a template's binding, or gives nothing if it is no plain expression. */
export function parseBinding(file: SourceFile, { start, end }: Span): Node | undefined {
  try {
    const options = { startIndex: start, startColumn: 0, plugins: ['typescript' as const] };
    return parseExpression(file.text.slice(start, end), options);
  } catch {
    return undefined;
  }
}

export const isNode = (value: unknown): value is Node => typeof (value as Node)?.type === 'string';

/** Visits every node, with its ancestors, the nearest last. */
export function walk(
  node: Node,
  visit: (node: Node, ancestors: Node[]) => void,
  ancestors: Node[] = [],
): void {
  visit(node, ancestors);
  ancestors.push(node);
  for (const child of Object.values(node).flat()) if (isNode(child)) walk(child, visit, ancestors);
  ancestors.pop();
}

export function findAll<Found extends Node>(
  root: Node,
  isWanted: (node: Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => void (isWanted(node) && found.push(node)));
  return found;
}

/** The expression inside `as` and `satisfies`. */
export function withoutTypes(node: Node): Node {
  const isCast = node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression';
  return isCast ? withoutTypes(node.expression) : node;
}

/** The expressions that one may evaluate to, through `?:`, `&&`, `||` and arrays. */
export function outcomesOf(expression: Node): Node[] {
  const node = withoutTypes(expression);
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(outcomesOf);
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomesOf);
    case 'ArrayExpression':
      return node.elements.flatMap((element) => (element ? outcomesOf(element) : []));
    default:
      return [node];
  }
}

/** The name of an identifier, or the text of a string. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral'
    ? String(node.value)
    : undefined;
}

/** An object's plain properties, by name. */
export function propertiesOf({ properties }: ObjectExpression): Map<string, ObjectProperty> {
  return new Map(
    properties
      .filter((each) => each.type === 'ObjectProperty')
      .filter(({ computed }) => !computed)
      .map((property) => [nameOf(property.key) ?? '', property]),
  );
}

/** Whether all of an object's keys can be read. A spread or a computed key may set any. */
export const hasOnlyPlainKeys = ({ properties }: ObjectExpression): boolean =>
  properties.every((each) => each.type !== 'SpreadElement' && !each.computed);

/** An option that is no literal is there, as `undefined`. So are all of them, as `...`. */
export type Options = Record<string, Json | undefined>;

/** The options that an argument gives, as far as they can be known without running it. */
export function optionsIn(argument?: Node): Options {
  const object = argument && withoutTypes(argument);
  if (!object) return {};
  if (object.type !== 'ObjectExpression') return { '...': undefined };
  const options = Array.from(propertiesOf(object), ([name, { value }]) => [name, valueOf(value)]);
  const isPlain = options.length === object.properties.length;
  return Object.fromEntries(isPlain ? options : [...options, ['...', undefined]]);
}

/** The value of a literal, or nothing if the code would have to run. */
export function valueOf(expression: Node): Json | undefined {
  const node = withoutTypes(expression);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral'
        ? -node.argument.value
        : undefined;
    case 'ArrayExpression': {
      const values = node.elements.map((element) => (element ? valueOf(element) : undefined));
      return values.includes(undefined) ? undefined : (values as Json[]);
    }
    default:
      return undefined;
  }
}

/** The text inside a string's quotes, or the fixed parts of a template literal, as they are written. */
export function textsOf(file: SourceFile, node: Node): Place[] {
  if (node.type === 'TemplateLiteral') return node.quasis.map((part) => placeOf(file, part));
  if (node.type !== 'StringLiteral') return [];
  return [{ file, at: node.start! + 1, text: file.text.slice(node.start! + 1, node.end! - 1) }];
}

/** The object that a config file exports, through `defineConfig(…)` or a variable. */
export function exportedObject(program: Program): ObjectExpression | undefined {
  function resolve(expression?: Node | null): ObjectExpression | undefined {
    const node = expression && withoutTypes(expression);
    if (node?.type === 'CallExpression') return resolve(node.arguments[0]);
    if (node?.type !== 'Identifier') return node?.type === 'ObjectExpression' ? node : undefined;
    const value = program.body
      .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
      .find(({ id }) => nameOf(id) === node.name)?.init;
    return value && withoutTypes(value).type === 'ObjectExpression' ? resolve(value) : undefined;
  }

  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') return resolve(statement.declaration);
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') continue;
    if (nameOf(node.left.property) === 'exports') return resolve(node.right);
  }
  return undefined;
}
