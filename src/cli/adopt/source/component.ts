import { NodeTypes, parse, type ElementNode } from '@vue/compiler-dom';
import { attributesOf, childElementsOf, spanAt } from '../templates/attributes.ts';
import { ParseError, type SourceFile, type Span } from './source-file.ts';

/** A component's `<template>`, `<script>`, `<style>` or custom block. */
export interface Block {
  element: ElementNode;
  /** Its `lang`, if it has one. */
  language?: string;
  /** What lies between its tags. */
  span: Span;
}

/** @throws {ParseError} */
export function blocksOf(file: SourceFile): Block[] {
  const root = parse(file.text, {
    parseMode: 'sfc',
    onError(error) {
      throw new ParseError(error.message, error.loc?.start.offset ?? 0);
    },
  });
  return childElementsOf(root).map((element) => ({
    element,
    language: attributesOf(file, element).find(({ name }) => name === 'lang')?.value?.text,
    span: spanAt(element.innerLoc ?? element.loc),
  }));
}

function expressionsIn({ props, children }: ElementNode): string[] {
  return [
    ...props.flatMap((prop) => (prop.type === NodeTypes.DIRECTIVE ? prop.loc.source : [])),
    ...children.flatMap((child) => {
      if (child.type === NodeTypes.ELEMENT) return expressionsIn(child);
      return child.type === NodeTypes.INTERPOLATION ? child.loc.source : [];
    }),
  ];
}

/** The words in the code that shares a scope with a component's script: its template, and its other script. */
export function wordsBeside(file: SourceFile, scriptStart: number): Set<string> {
  if (!/\.vue$/i.test(file.name)) return new Set();
  const code = blocksOf(file).flatMap(({ element, language = 'html', span }) => {
    if (element.tag === 'template' && language === 'html') return expressionsIn(element);
    const isOther = /^(script|template)$/.test(element.tag) && span.start !== scriptStart;
    return isOther ? file.text.slice(span.start, span.end) : [];
  });
  return new Set(code.join(' ').match(/(?<![\w$-])[\w$]+/g));
}
