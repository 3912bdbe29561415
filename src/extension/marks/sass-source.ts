// Reads a compiled declaration as it was written in Sass, through variables, mixins and functions.

import { readFileSync, statSync } from 'node:fs';
import type { AtRule, ChildNode, Container, Declaration, Root } from 'postcss';
import { parse } from 'postcss-scss';
import { globSync } from 'tinyglobby';
import { toScss } from '../indented-sass.ts';
import {
  evaluate,
  isWord,
  spellingOf,
  splitAtCommas,
  type Scope,
  type Term,
} from './sass-expression.ts';

/** A line of a file, by its absolute path. */
export interface Line {
  file: string;
  line: number;
  /** From 0. It tells two declarations on one line apart. */
  column?: number;
}

/** Ends a circle of variables or calls. */
const DEEPEST = 12;
const STYLE_BLOCK = /<style\b([^>]*)>([^]*?)<\/style>/g;

/** A file's Sass as SCSS, with every statement on its own line number. */
function scssOf(file: string): string {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.scss')) return text;
  if (file.endsWith('.sass')) return toScss(text).scss;
  let scss = '';
  for (const { 0: block, 1: attributes, 2: content, index } of text.matchAll(STYLE_BLOCK)) {
    const [, syntax] = /lang=["']?(s[ac]ss)/.exec(attributes!) ?? [];
    if (!syntax) continue;
    const before = text.slice(0, index + block.indexOf('>') + 1).split('\n');
    scss += '\n'.repeat(before.length - scss.split('\n').length);
    scss +=
      ' '.repeat(before.at(-1)!.length) + (syntax === 'sass' ? toScss(content!).scss : content);
  }
  return scss;
}

const parsed = new Map<string, { changed: number; nodes: ChildNode[] }>();

/** Every statement of a file, in order. One that can't be read has none. */
function statementsOf(file: string): ChildNode[] {
  try {
    const changed = statSync(file).mtimeMs;
    if (parsed.get(file)?.changed !== changed) {
      const nodes: ChildNode[] = [];
      parsed.set(file, { changed, nodes });
      (parse(scssOf(file), { map: false }) as Root).walk((node) => void nodes.push(node));
    }
    return parsed.get(file)!.nodes;
  } catch {
    return [];
  }
}

const lineOf = (node: ChildNode): number => node.source!.start!.line;
const isAtRule = (node: ChildNode | Container | undefined, name: string): node is AtRule =>
  node?.type === 'atrule' && (node as AtRule).name === name;

/** The name and arguments of a mixin or a function, where it is defined or included. */
function headOf({ name, params }: AtRule): { name: string; list: string } {
  // In the indented syntax, `+name` has become an at-rule of that name.
  const text = /^(include|mixin|function)$/.test(name) ? params : `${name}${params}`;
  const [, called = '', list = ''] = /^(?:[\w-]+\.)?([\w-]+)\s*(?:\(([^]*)\))?/.exec(text) ?? [];
  return { name: called, list };
}

function* blocksAround(node: ChildNode): Generator<[block: Container, child: ChildNode]> {
  for (let child = node; child.parent; child = child.parent as ChildNode) {
    yield [child.parent as Container, child];
  }
}

type Arguments = Map<string, Term[]>;

/** Gives each parameter its argument, by name or by place, or else its default. */
function bind(parameters: Term[], args: Term[]): Arguments {
  const given = splitAtCommas(args);
  const isNamed = (item: Term[]): boolean => isWord(item[1], ':');
  return new Map(
    splitAtCommas(parameters).map(([parameter, , ...byDefault], index) => {
      const name = spellingOf(parameter) ?? '';
      const named = given.find((item) => isNamed(item) && isWord(item[0], name))?.slice(2);
      const placed = given[index]?.length && !isNamed(given[index]) ? given[index] : undefined;
      return [name, named ?? placed ?? byDefault];
    }),
  );
}

const NO_SCOPE: Scope = { variable: () => undefined, call: () => undefined };

export class SassSource {
  readonly #root: string;
  #projectFiles?: string[];

  /** @param root the project's folder, which is searched for what a file doesn't define itself */
  constructor(root: string) {
    this.#root = root;
  }

  /** @param rule where the rule that holds the compiled declaration starts */
  declaration(property: string, at: Line, rule: Line): Term[] {
    const onLine = statementsOf(at.file).filter(
      (node): node is Declaration =>
        node.type === 'decl' && node.prop === property && lineOf(node) === at.line,
    );
    const node =
      onLine.findLast(({ source }) => source!.start!.column - 1 <= (at.column ?? 0)) ?? onLine[0];
    return node ? evaluate(node.value, this.#scopeOf(node, rule, 0)) : [];
  }

  /** The statements of a file, and then of the project, that pass a test. */
  #find<Found extends ChildNode>(
    test: (node: ChildNode) => node is Found,
    near: ChildNode,
  ): Found | undefined {
    const own = (near.root().nodes as ChildNode[]).findLast(test);
    if (own) return own;
    this.#projectFiles ??= globSync('**/*.{scss,sass}', {
      cwd: this.#root,
      absolute: true,
      ignore: '**/{node_modules,dist}/**',
    });
    const all = this.#projectFiles.flatMap(statementsOf);
    return all.find((node): node is Found => node.parent?.type === 'root' && test(node));
  }

  /** The arguments of the `@include` that has brought a mixin into a rule, at any remove. */
  #argumentsOf(mixin: string, rule: Line, depth: number): Term[] | undefined {
    const statements = statementsOf(rule.file);
    const block = statements.findLast((node) => node.type === 'rule' && lineOf(node) === rule.line);
    const includeIn = (container: Container | undefined, left: number): AtRule | undefined => {
      const includes = (container?.nodes ?? [])
        .flatMap((node): ChildNode[] =>
          node.type === 'atrule' ? [node, ...(node.nodes ?? [])] : [node],
        )
        .filter((node) => node.type === 'atrule');
      const direct = includes.find((node) => headOf(node).name === mixin);
      if (direct || left === 0) return direct;
      return includes
        .filter((node) => isAtRule(node, 'include'))
        .map((node) => includeIn(this.#definitionOf('mixin', headOf(node).name, node), left - 1))
        .find(Boolean);
    };
    const include = includeIn(block as Container | undefined, 3);
    return include && evaluate(headOf(include).list, this.#scopeOf(include, rule, depth + 1));
  }

  #definitionOf(kind: 'mixin' | 'function', name: string, near: ChildNode): AtRule | undefined {
    return this.#find(
      (node): node is AtRule => isAtRule(node, kind) && headOf(node).name === name,
      near,
    );
  }

  #scopeOf(node: ChildNode, rule: Line, depth: number, given?: Arguments): Scope {
    if (depth > DEEPEST) return NO_SCOPE;
    const read = (text: string, at: ChildNode, args = given): Term[] =>
      evaluate(text.replace(/\s*!(default|global)/g, ''), this.#scopeOf(at, rule, depth + 1, args));
    const parametersOf = (definition: AtRule): Term[] =>
      evaluate(headOf(definition).list, NO_SCOPE);

    const variable = (name: string): Term[] | undefined => {
      const sets = (each: ChildNode): each is Declaration =>
        each.type === 'decl' && each.prop === name;
      for (const [block, child] of blocksAround(node)) {
        const earlier = block.nodes!.slice(0, block.index(child)).findLast(sets);
        if (earlier) return read(earlier.value, earlier);
        if (block.type !== 'atrule') continue;
        const { name: kind, params } = block as AtRule;
        if (!params.split(/[^\w$-]/).includes(name)) continue;
        // A loop's variable has no one value.
        if (kind === 'each' || kind === 'for') return [];
        if (kind === 'function') return given?.get(name);
        if (kind !== 'mixin') continue;
        const args = this.#argumentsOf(headOf(block as AtRule).name, rule, depth);
        return args ? bind(parametersOf(block as AtRule), args).get(name) : [];
      }
      const elsewhere = this.#find(
        (each): each is Declaration => sets(each) && each !== node,
        node,
      );
      return elsewhere && read(elsewhere.value, elsewhere);
    };

    const call = (name: string, args: Term[]): Term[] | undefined => {
      const definition = name === 'var' ? undefined : this.#definitionOf('function', name, node);
      const result = definition?.nodes?.findLast((each) => isAtRule(each, 'return'));
      return result && read(result.params, result, bind(parametersOf(definition!), args));
    };

    return { variable, call };
  }
}
