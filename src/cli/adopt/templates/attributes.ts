import type { Node } from '@babel/types';
import { NodeTypes, type ElementNode, type RootNode, type SourceLocation } from '@vue/compiler-dom';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import type { Place } from '../findings.ts';
import { parseBinding } from '../source/script.ts';
import { inOrder, type Edit, type SourceFile, type Span } from '../source/source-file.ts';

/** An attribute, a binding or a directive, read the same way. */
export interface Attribute extends Span {
  /** In kebab case, without a binding's `:`. A directive keeps its `v-`. */
  name: string;
  /** What stands between the quotes, as written. */
  value?: Place;
  isExpression: boolean;
  isQuoted: boolean;
}

export const spanAt = ({ start, end }: SourceLocation): Span => ({
  start: start.offset,
  end: end.offset,
});

export function attributesOf(file: SourceFile, element: ElementNode): Attribute[] {
  return element.props.map((prop) => {
    const { start, end } = spanAt(prop.loc);
    const isExpression = prop.type === NodeTypes.DIRECTIVE;
    const [, written = '', quote = '', text] =
      /^([^=\s]+)(?:\s*=\s*(['"]?)([^]*)\2)?$/.exec(file.text.slice(start, end)) ?? [];
    const name = toKebabCase(written.replace(/^(v-bind)?:|\..*/g, ''));
    const value =
      text === undefined ? undefined : { file, at: end - quote.length - text.length, text };
    return { start, end, name, value, isExpression, isQuoted: quote !== '' };
  });
}

export function expressionOf({ value }: Attribute): Node | undefined {
  return value && parseBinding(value.file, { start: value.at, end: value.at + value.text.length });
}

/** Takes attributes out with the space before them, unless what follows them needs that space. */
export function removeAttributes(file: SourceFile, attributes: Span[]): Edit[] {
  const runs: Span[] = [];
  for (const { start, end } of inOrder(attributes)) {
    const last = runs.at(-1);
    if (last && !file.text.slice(last.end, start).trim()) last.end = end;
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    const before = file.text.slice(0, start).trimEnd();
    const next = file.text[end]!;
    // A value without quotes would take in the slash of `/>`.
    const needsGap = next === '/' ? /=\s*[^\s'"]+$/.test(before.slice(-200)) : !/[\s>]/.test(next);
    return file.replace({ start: needsGap ? start : before.length, end }, '');
  });
}

export const childElementsOf = (element: ElementNode | RootNode): ElementNode[] =>
  element.children.filter((child) => child.type === NodeTypes.ELEMENT);
