import type { Node, ObjectExpression, Program } from '@babel/types';
import { isFromVue, type Reference } from './bindings.ts';
import { commentsOf, exportedObject, nameOf, spanOf, valueOf, walk } from './script.ts';
import { removeItems, removeStatements, withoutSemicolon } from './script-removals.ts';
import { contains, type Edit, type SourceFile, type Span } from './source-file.ts';

/** Vue's functions, and the browser's, that do nothing but call their callback later. */
const VUE_SCHEDULER = /^(on(BeforeMount|Mounted|Updated|Activated)|nextTick)$/;
const GLOBAL_SCHEDULER = /^(setTimeout|requestAnimationFrame)$/;
const HOOK_OPTION = /^(created|beforeMount|mounted|updated|activated)$/;
const ENVIRONMENT = /^(window|document|process|undefined)$/;

/** Whether evaluating an expression does nothing, and uses no variable. */
export function isInert(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return valueOf(node) !== undefined;
  return node.properties.every(
    (each) => each.type === 'ObjectProperty' && !each.computed && isInert(each.value),
  );
}

/**
 * Takes calls out of a script, and with them each hook, timer and `if` that was there for those
 * alone. One that holds a comment stays. In all methods, `outer` is a node's ancestors, nearest first.
 */
export class CodeRemover {
  readonly #file: SourceFile;
  readonly #program: Program;
  readonly #references: Reference[];
  /** Each with the list that holds it. */
  readonly #statements = new Map<Node, Node[]>();
  readonly #hookOptions = new Set<Node>();
  readonly #replacements: Edit[] = [];
  /** The calls that were asked for. Comments among their arguments go with them. */
  readonly #calls: Span[] = [];
  /** The blocks that have lost their every statement. Most go with their owner. */
  readonly emptied: Node[] = [];

  constructor(file: SourceFile, program: Program, references: Reference[]) {
    this.#file = file;
    this.#program = program;
    this.#references = references;
  }

  /** @returns whether it could, which is when nothing uses the value */
  removeCall(node: Node, outer: Node[]): boolean {
    this.#calls.push(spanOf(node));
    return this.#removeExpression(node, outer);
  }

  /** Takes the last link, such as `.use(x)`, off a chain of calls on `object`. */
  removeLink(call: Node, object: Node): boolean {
    const between = this.#file.text.slice(object.end!, call.end!);
    const [, kept] =
      /^((?:(?:\s|\/\/.*(?!.)|\/\*.*?\*\/)*(?:\)|\/\/.*(?!.)|\/\*.*?\*\/))*)\s*\./.exec(between) ??
      [];
    if (kept === undefined) return false;
    // After a line comment, the rest of the chain needs a line of its own.
    const keepsLine =
      /\/\/.*$/.test(kept) && !/^[ \t]*[\r\n]/.test(this.#file.text.slice(call.end!));
    const start = object.end! + (keepsLine ? between.indexOf('.', kept.length) : kept.length);
    this.#replacements.push(this.#file.replace({ start, end: call.end! }, ''));
    return true;
  }

  removeStatement(node: Node, outer: Node[]): void {
    const [parent] = outer;
    if (parent!.type === 'Program' || parent!.type === 'BlockStatement') {
      this.#statements.set(node, parent.body);
      const isEmptied = parent.body.every((each) => this.#statements.has(each));
      if (!isEmptied || parent.type === 'Program') return;
      this.emptied.push(parent);
      this.#removeOwner(outer.slice(1));
    } else if (parent!.type === 'SwitchCase') {
      this.#statements.set(node, parent.consequent);
    } else if (!this.#removeOwner(outer)) {
      const bare = withoutSemicolon(this.#file, this.#program, node);
      this.#replacements.push(
        this.#file.replace(node.end! > bare.end + 1 ? bare : spanOf(node), '{}'),
      );
    }
  }

  #removeExpression(node: Node, outer: Node[]): boolean {
    const [parent, ...further] = outer;
    if (parent!.type === 'ExpressionStatement') this.removeStatement(parent, further);
    else if (parent!.type !== 'ArrowFunctionExpression' || parent.body !== node) return false;
    else if (!this.#removeOwner(outer))
      this.#replacements.push(this.#file.replace(spanOf(node), '{}'));
    return true;
  }

  #holdsComment(node: Node): boolean {
    return commentsOf(this.#program)
      .map(spanOf)
      .some(
        (each) => contains(spanOf(node), each) && !this.#calls.some((call) => contains(call, each)),
      );
  }

  /** Whether a condition only asks where the code runs, as `typeof window` does. */
  #asksForEnvironment(test: Node): boolean {
    let isPlain = true;
    walk(test, ({ type }) => {
      isPlain &&=
        /^(Identifier|MetaProperty|\w+Literal|(Member|Binary|Logical|Unary)Expression)$/.test(type);
    });
    const names = this.#references.filter(({ node }) => contains(spanOf(test), spanOf(node)));
    return isPlain && names.every(({ name, binding }) => !binding && ENVIRONMENT.test(name));
  }

  /** Whether an expression is the `nuxtApp` that a Nuxt plugin is given. */
  #isNuxtApp(expression: Node): boolean {
    const { binding, outer = [] } = this.#references.find(({ node }) => node === expression) ?? {};
    const definition = binding?.isParameter ? outer[outer.indexOf(binding.node) + 1] : undefined;
    return (
      definition?.type === 'CallExpression' && nameOf(definition.callee) === 'defineNuxtPlugin'
    );
  }

  #isScheduler(callee: Node): boolean {
    if (callee.type === 'MemberExpression') {
      const method = nameOf(callee.property);
      if (method === 'hook') return this.#isNuxtApp(callee.object);
      return method === '$nextTick' && callee.object.type === 'ThisExpression';
    }
    const reference = this.#references.find(({ node }) => node === callee);
    if (!reference) return false;
    return (
      isFromVue(reference, VUE_SCHEDULER) ||
      (!reference.binding && GLOBAL_SCHEDULER.test(reference.name))
    );
  }

  /** Takes out what owns a body that is now empty, if it then does nothing. */
  #removeOwner([owner, ...outer]: Node[]): boolean {
    if (!owner || this.#holdsComment(owner)) return false;
    if (owner.type === 'IfStatement') {
      if (owner.alternate || !this.#asksForEnvironment(owner.test)) return false;
      this.removeStatement(owner, outer);
      return true;
    }
    if (owner.type === 'ObjectMethod') {
      const isHook = !owner.computed && HOOK_OPTION.test(nameOf(owner.key) ?? '');
      if (isHook && outer[0] === this.#componentOptions()) this.#hookOptions.add(owner);
      return false;
    }
    const [call, ...further] = outer;
    if (!owner.type.endsWith('FunctionExpression') || call?.type !== 'CallExpression') return false;
    const isBare =
      call.arguments.every((each) => each === owner || isInert(each)) && !this.#holdsComment(call);
    return isBare && this.#isScheduler(call.callee) && this.#removeExpression(call, further);
  }

  #componentOptions(): ObjectExpression | undefined {
    return /\.vue$/i.test(this.#file.name) ? exportedObject(this.#program) : undefined;
  }

  /** Takes out the imports whose every use has gone. `isUsedBeside` tells of uses outside the script. */
  #removeUnusedImports(gone: Span[], isUsedBeside: (name: string) => boolean): Edit[] {
    const isUnused = (specifier: Node): boolean => {
      const uses = this.#references.filter(({ binding }) => binding?.node === specifier);
      return (
        uses.length > 0 &&
        uses.every(({ node }) => gone.some((span) => contains(span, spanOf(node)))) &&
        !isUsedBeside(uses[0]!.name)
      );
    };
    return this.#program.body.flatMap((node) => {
      if (node.type !== 'ImportDeclaration' || this.#statements.has(node)) return [];
      if (!node.specifiers.some(isUnused)) return [];
      if (!node.specifiers.every(isUnused) || this.#holdsComment(node)) {
        const named = node.specifiers.filter(({ type }) => type === 'ImportSpecifier');
        return removeItems(this.#file, this.#program, named, isUnused) ?? [];
      }
      this.#statements.set(node, this.#program.body);
      return [];
    });
  }

  /** The edits for all that was asked. Call it once. */
  finish(isUsedBeside: (name: string) => boolean): Edit[] {
    const [file, program] = [this.#file, this.#program];
    const isRemovedHook = (node: Node): boolean => this.#hookOptions.has(node);
    const hooks =
      removeItems(file, program, this.#componentOptions()?.properties ?? [], isRemovedHook) ?? [];
    const gone = [...hooks, ...this.#replacements, ...[...this.#statements.keys()].map(spanOf)];
    const specifiers = this.#removeUnusedImports(gone, isUsedBeside);
    const isOutermost = (span: Span): boolean =>
      !gone.some((other) => contains(other, span) && !contains(span, other));
    const statements = [...this.#statements].filter(([node]) => isOutermost(spanOf(node)));
    return [
      ...[...hooks, ...this.#replacements].filter(isOutermost),
      ...specifiers,
      ...removeStatements(file, program, new Map(statements)),
    ];
  }
}
