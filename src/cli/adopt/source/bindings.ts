import type { CallExpression, Node, Program } from '@babel/types';
import { extractIdentifiers } from '@vue/compiler-dom';
import { nameOf, walk, withoutTypes } from './script.ts';

/** What a name stands for. */
export interface Binding {
  /** An import's specifier, a variable's declarator, or else the function or the like that has it. */
  node: Node;
  /** For an import: the module, and the name there, which is `default` or `*` for the whole. */
  source?: string;
  imported?: string;
  isParameter?: boolean;
}

/** A use of a name. A global has no binding. */
export interface Reference {
  node: Node;
  name: string;
  binding?: Binding;
  /** From its parent outwards. */
  outer: Node[];
}

const isFunction = (node: Node): node is Extract<Node, { params: unknown; body: unknown }> =>
  'params' in node && 'body' in node;

const opensScope = (node: Node): boolean =>
  isFunction(node) ||
  /^(Program|StaticBlock|TSModuleBlock|CatchClause|ClassExpression|(Block|Switch|For|ForIn|ForOf)Statement)$/.test(
    node.type,
  );

/** Whether an identifier names a property or a label, and so no variable. */
function isOnlyAName(node: Node, parent: Node): boolean {
  const { property, key, label, right, imported, exported, computed } = parent as unknown as Record<
    string,
    unknown
  >;
  if (parent.type === 'TSQualifiedName') return right === node;
  if (parent.type === 'MetaProperty') return true;
  return (
    (!computed && [property, key].includes(node)) || [label, imported, exported].includes(node)
  );
}

/** Every use of a variable in a script, with the declaration that is in scope there. */
export function referencesOf(program: Program): Reference[] {
  const scopes = new Map<Node, Map<string, Binding>>();
  const declaring = new Set<Node>();
  function declare(scope: Node, pattern: Node | null | undefined, binding: Binding): void {
    const inner = pattern?.type === 'TSParameterProperty' ? pattern.parameter : pattern;
    for (const id of inner ? extractIdentifiers(inner) : []) {
      declaring.add(id);
      scopes.set(scope, (scopes.get(scope) ?? new Map<string, Binding>()).set(id.name, binding));
    }
  }

  const uses: Reference[] = [];
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1)!;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (declaring.has(node) || isOnlyAName(node, parent) || parent.type === 'JSXAttribute')
        return;
      uses.push({ node, name: node.name, outer: ancestors.toReversed() });
    } else if (parent?.type === 'ImportDeclaration' && 'local' in node) {
      const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const imported = node.type === 'ImportSpecifier' ? nameOf(node.imported) : whole;
      declare(program, node.local, { node, source: parent.source.value, imported });
    } else if (node.type === 'VariableDeclarator') {
      const isHoisted = parent.type === 'VariableDeclaration' && parent.kind === 'var';
      const scope = ancestors.findLast(isHoisted ? isFunction : opensScope) ?? program;
      declare(scope, node.id, { node });
    } else if (node.type === 'CatchClause') {
      declare(node, node.param, { node });
    } else if ('id' in node && node.id?.type === 'Identifier') {
      const isOwnScope = node.type.endsWith('Expression');
      declare(isOwnScope ? node : ancestors.findLast(opensScope)!, node.id, { node });
    }
    if (!isFunction(node)) return;
    for (const each of node.params as Node[]) declare(node, each, { node, isParameter: true });
  });
  return uses.map((use) => ({
    ...use,
    binding: use.outer.map((scope) => scopes.get(scope)?.get(use.name)).find(Boolean),
  }));
}

export const VUE_MODULE = /^(vue($|\/dist\/)|@vue\/runtime-|#imports$)/;

/** Whether a name is one of Vue's functions: imported as that, or left to an auto-import. */
export function isFromVue({ name, binding }: Reference, names: RegExp): boolean {
  if (!binding) return names.test(name);
  return VUE_MODULE.test(binding.source ?? '') && names.test(binding.imported!);
}

/** The call that a reference is the callee of. */
export function callOf({ node, outer: [parent] }: Reference): CallExpression | undefined {
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

export const CREATE_APP = /^create(SSR)?App$/;

/** Whether an expression is a Vue app: from `createApp`, or as Nuxt and Quasar hand it over. */
export function isVueApp(expression: Node, references: Reference[], depth = 0): boolean {
  const node = withoutTypes(expression);
  const referenceAt = (at: Node): Reference | undefined =>
    references.find((each) => each.node === at);
  if (node.type === 'MemberExpression') return nameOf(node.property) === 'vueApp';
  if (node.type === 'CallExpression') {
    const { callee } = node;
    if (callee.type === 'MemberExpression') return isVueApp(callee.object, references, depth);
    const called = referenceAt(callee);
    return !!called && isFromVue(called, CREATE_APP);
  }
  const { name, binding } = referenceAt(node) ?? {};
  if (binding?.isParameter) return name === 'app' || name === 'vueApp';
  const value = binding?.node.type === 'VariableDeclarator' && binding.node.init;
  // One step is enough for `const app = …`, and variables may name each other in a circle.
  return !!value && depth === 0 && isVueApp(value, references, 1);
}
