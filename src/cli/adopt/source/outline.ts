import type { Node, Program } from '@babel/types';
import { NodeTypes, type ElementNode } from '@vue/compiler-dom';
import type { ChildNode } from 'postcss';
import { attributesOf, expressionOf, spanAt } from '../templates/attributes.ts';
import { blocksOf } from './component.ts';
import { commentsOf, isNode, parseScript, SCRIPT_FILE, spanOf } from './script.ts';
import { withoutSemicolon } from './script-removals.ts';
import { contains, ParseError, type SourceFile, type Span } from './source-file.ts';
import { parseStylesheet, STYLE_LANGUAGES } from './stylesheet.ts';

/** One step of a walk through a syntax tree. */
export interface Entry {
  label: string;
  at: number;
}

/** Keys of a script's node that tell where or how it is written, and not what it is. */
const SPELLING = new Set(['start', 'end', 'loc', 'range', 'extra', 'errors', 'comments']);

/**
 * A file's syntax tree as a list, without what lies in some spans. A node inside a span is left out,
 * and a value loses the text that is in one. Names are always whole, so that an edit which runs into
 * its neighbour shows.
 */
class Outline {
  readonly entries: Entry[] = [];
  readonly #file: SourceFile;
  readonly #omitted: Span[];

  constructor(file: SourceFile, omitted: Span[]) {
    this.#file = file;
    this.#omitted = omitted;
  }

  #isOmitted(span: Span): boolean {
    return this.#omitted.some((each) => each.end > each.start && contains(each, span));
  }

  #isTouched({ start, end }: Span): boolean {
    return this.#omitted.some((each) => each.start <= end && start <= each.end);
  }

  #textOf({ start, end }: Span): string {
    let text = '';
    for (const each of this.#omitted) {
      if (each.end <= start || each.start >= end) continue;
      text += this.#file.text.slice(start, Math.max(start, each.start));
      start = each.end;
    }
    return text + this.#file.text.slice(start, Math.max(start, end));
  }

  #add(label: string, { start, end }: Span, addChildren?: () => void): void {
    this.entries.push({ label, at: start });
    addChildren?.();
    if (addChildren) this.entries.push({ label: 'end', at: end });
  }

  #addCode(node: Node, role: string, program?: Program): void {
    const span = program ? withoutSemicolon(this.#file, program, node) : spanOf(node);
    const isEmpty = node.type === 'EmptyStatement' && role === 'body[]';
    if (isEmpty || (node !== program && this.#isOmitted(span))) return;
    // A link of a chain, such as `.use(x)`, comes or goes around the rest of the chain.
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const { object, property } = node.callee;
      const link = { start: property.start!, end: node.end! };
      if (this.#isOmitted(link)) return this.#addCode(object, role, program);
    }
    if (node.type === 'StringLiteral' || node.type === 'TemplateElement') {
      return this.#add(`${role} ${node.type} ${this.#textOf(span)}`, span);
    }
    const fields = Object.entries(node).filter(([key]) => !SPELLING.has(key));
    // An arrow function's `expression` follows from its body.
    const plain = fields.filter(
      ([key, value]) => typeof value !== 'object' && key !== 'expression',
    );
    this.#add(`${role} ${plain.join(' ')}`, span, () => {
      for (const [key, value] of fields) {
        const childRole = Array.isArray(value) ? `${key}[]` : key;
        for (const child of [value].flat())
          if (isNode(child)) this.#addCode(child, childRole, program);
      }
    });
  }

  addScript(language: string, span: Span): void {
    const program = parseScript(this.#file, language, span);
    this.#addCode(program, 'script', program);
    for (const comment of commentsOf(program)) {
      if (!this.#isOmitted(spanOf(comment))) this.#add(comment.value.trim(), spanOf(comment));
    }
  }

  addStylesheet(language: string, whole: Span): void {
    const { root, toFile } = parseStylesheet(this.#file, language, whole);
    const add = (node: ChildNode): void => {
      const { start, end } = node.source!;
      const span = { start: toFile(start!.offset), end: toFile((end ?? start!).offset) };
      if (this.#isOmitted(span)) return;
      const children = 'nodes' in node ? node.nodes : undefined;
      const { prop, name, selector } = node as { prop?: string; name?: string; selector?: string };
      const own = children?.[0]
        ? { ...span, end: toFile(children[0].source!.start!.offset) }
        : span;
      // A block's first or last child may come or go, so only the text up to its brace is its own.
      const text = children ? this.#textOf(own).split(/[{\r\n]/)[0]! : this.#textOf(own);
      const label = `${node.type} ${prop ?? name ?? selector} ${text.replace(/[\s;]+$/, '')}`;
      this.#add(label, span, children && ((): void => children.forEach(add)));
    };
    root.nodes.forEach(add);
  }

  #addElement(element: ElementNode): void {
    const span = spanAt(element.loc);
    this.#add(`<${element.tag} ${!!element.isSelfClosing}`, span, () => {
      if (!this.#isTouched(span)) return this.#add(element.loc.source, span);
      for (const attribute of attributesOf(this.#file, element)) {
        const { name, value, isExpression } = attribute;
        const expression = isExpression && this.#isTouched(attribute) && expressionOf(attribute);
        if (this.#isOmitted(attribute)) {
          if (expression !== undefined || !value) continue;
          this.#add(`${name} that doesn't parse`, attribute);
        } else if (expression) {
          this.#add(name, attribute, () => this.#addCode(expression, 'value'));
        } else {
          const text =
            value && this.#textOf({ start: value.at, end: value.at + value.text.length });
          this.#add(`${name}=${text}`, attribute);
        }
      }
      for (const child of element.children) {
        if (child.type === NodeTypes.ELEMENT) this.#addElement(child);
        else this.#add(child.loc.source, spanAt(child.loc));
      }
    });
  }

  addComponent(): void {
    const blocks = blocksOf(this.#file);
    const isComponent = blocks.some(
      ({ element: { tag }, span: { start, end } }) =>
        tag === 'template' || (tag === 'script' && this.#file.text.slice(start, end).trim()),
    );
    this.#add(isComponent ? 'component' : 'neither template nor script', { start: 0, end: 0 });
    for (const { element, language, span } of blocks) {
      const { tag } = element;
      this.#add(`${tag} ${language}`, span, () => {
        if (!this.#isTouched(span)) this.#add(element.loc.source, span);
        else if (tag === 'script') this.addScript(language ?? 'js', span);
        else if (tag === 'style') this.addStylesheet(language ?? 'css', span);
        else this.#addElement(element);
      });
    }
  }

  /** Only the scripts of a page are ever edited. */
  addPage(): void {
    const scripts = this.#file.text.matchAll(/(?<=<script\b[^>]*>)[^]*?(?=<\/script)/gi);
    const spans = Array.from(scripts, ({ 0: code, index }) => ({
      start: index,
      end: index + code.length,
    }));
    const stray = this.#omitted.find((each) => !spans.some((span) => contains(span, each)));
    if (stray) throw new ParseError('An edit lies outside the scripts', stray.start);
    for (const span of spans) if (this.#isTouched(span)) this.addScript('js', span);
  }
}

/**
 * Lists a file's syntax tree, but for what lies in the spans, which are in order.
 * @throws {ParseError}
 */
export function outlineOf(file: SourceFile, omitted: Span[]): Entry[] {
  const outline = new Outline(file, omitted);
  const language = file.name.split('.').at(-1)!.toLowerCase();
  const whole = { start: 0, end: file.text.length };
  if (language === 'vue') outline.addComponent();
  else if (STYLE_LANGUAGES.includes(language)) outline.addStylesheet(language, whole);
  else if (SCRIPT_FILE.test(file.name)) outline.addScript(language, whole);
  else outline.addPage();
  return outline.entries;
}
