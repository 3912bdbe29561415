// The build's hooks read an app's scripts through this, so that no comment or string passes for code.

import { parse, type ParserPlugin } from '@babel/parser';
import type { CallExpression, ImportDeclaration, Node, Program } from '@babel/types';

const SYNTAXES: ParserPlugin[][] = [['jsx'], ['typescript']];

/** It gives nothing for what is no script, which is the bundler's to report. */
export function parseModule(code: string): Program | undefined {
  for (const plugins of SYNTAXES) {
    try {
      return parse(code, {
        sourceType: 'unambiguous',
        attachComment: false,
        errorRecovery: true,
        createImportExpressions: true,
        plugins: [...plugins, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
      }).program;
    } catch {
      // The next syntax may fit.
    }
  }
  return undefined;
}

/** One name that a module imports. */
export interface Binding {
  source: string;
  /** The export's name, `default`, or `*` for the namespace. */
  imported: string;
  local: string;
  statement: ImportDeclaration;
}

/** The text of a string, an identifier, or a template with nothing put in. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'Identifier') return node.name;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? node.quasis[0]!.value.cooked : undefined;
}

/** The values that a module imports, without its types. */
export function bindingsOf({ body }: Program): Binding[] {
  return body.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') return [];
    return statement.specifiers.flatMap((each) => {
      if (each.type === 'ImportSpecifier' && each.importKind === 'type') return [];
      const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const imported = each.type === 'ImportSpecifier' ? textOf(each.imported)! : whole;
      return { source: statement.source.value, imported, local: each.local.name, statement };
    });
  });
}

const isNode = (value: unknown): value is Node => typeof (value as Node)?.type === 'string';

/** Every node of one type. It doesn't recurse, since a minified library can nest very deeply. */
export function nodesOf<Type extends Node['type']>(
  program: Program,
  type: Type,
): Extract<Node, { type: Type }>[] {
  const nodes: Node[] = [program];
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  }
  return nodes.filter((node): node is Extract<Node, { type: Type }> => node.type === type);
}

/** The names that a call's function goes by: its own, and the export's if it was imported. */
export function calleeNames({ callee }: CallExpression, bindings: Binding[]): string[] {
  // A bundler writes `(0, vue.name)()` to call a member with no `this`.
  const called = callee.type === 'SequenceExpression' ? callee.expressions.at(-1)! : callee;
  if (called.type === 'MemberExpression') return [textOf(called.property) ?? ''];
  if (called.type !== 'Identifier') return [];
  return [called.name, bindings.find(({ local }) => local === called.name)?.imported ?? ''];
}

/** Text to put in at an offset, in the place of what runs from there to `end`. */
export interface Edit {
  at: number;
  end?: number;
  text: string;
}

export const wrap = (node: Node, before: string, after: string): Edit[] => [
  { at: node.start!, text: before },
  { at: node.end!, text: after },
];

/** Statements that run first. They follow a `#!` line and `'use strict'`, and add no line. */
export function prepend({ body }: Program, statements: string[]): Edit {
  return { at: body[0]?.start ?? 0, text: `;${statements.join(' ')}` };
}

/** Of two edits at one offset, the earlier in the list comes first. */
export function applyEdits(code: string, edits: Edit[]): string {
  let edited = '';
  let position = 0;
  for (const { at, end = at, text } of edits.toSorted((a, b) => a.at - b.at)) {
    edited += code.slice(position, at) + text;
    position = end;
  }
  return edited + code.slice(position);
}
