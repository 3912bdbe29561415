import { ElementTypes, type ElementNode } from '@vue/compiler-dom';
import type { Place } from '../findings.ts';
import { valueOf } from '../source/script.ts';
import type { SourceFile, Span } from '../source/source-file.ts';
import { expressionOf, toKebabCase, type Attribute } from '../templates/attributes.ts';

/** What a group needs to know of the element that would carry it. Siblings share one. */
export interface AosParent {
  canGroup: boolean;
  childCount: number;
  lastAttribute?: Span;
  /** Where the name ends in the opening tag. */
  nameEnd: number;
}

export interface AosElement extends Place {
  /** By the name after `data-aos-`. `data-aos` itself is `animation`. */
  settings: Record<string, string>;
  /** `data-aos` comes first. */
  attributes: Span[];
  parent: AosParent;
  /** Whether it may render as no element, or as several. */
  isRepeated: boolean;
  isIgnored: boolean;
  obstacle?: string;
}

const NO_ELEMENT_OF_ITS_OWN =
  /^(template|slot|teleport|suspense|keep-alive|router-view|transition)$/;

function readSetting(attribute: Attribute): string | undefined {
  if (!attribute.isExpression) return attribute.value?.text ?? '';
  const expression = expressionOf(attribute);
  const value = expression && valueOf(expression);
  return value === undefined ? undefined : String(value);
}

/** An element's `data-aos*` attributes. Without `data-aos` itself, AOS ignores the others. */
export function readAosElement(
  file: SourceFile,
  element: ElementNode,
  attributes: Attribute[],
  parent: AosParent,
): AosElement | undefined {
  const main = attributes.find(({ name }) => name === 'data-aos');
  if (!main) return undefined;
  const ours = [main, ...attributes.filter(({ name }) => name.startsWith('data-aos-'))];
  const has = (pattern: RegExp): boolean => attributes.some(({ name }) => pattern.test(name));
  const settings: Record<string, string> = {};
  let obstacle: string | undefined;
  for (const attribute of ours) {
    const value = readSetting(attribute);
    if (value === undefined) obstacle ??= `${attribute.name} is bound to a value in script`;
    else settings[attribute.name.slice('data-aos-'.length) || 'animation'] = value;
  }
  if (has(/^v-animate$/)) obstacle = 'it has a v-animate too';
  const isBuiltIn = element.tagType !== ElementTypes.ELEMENT || element.tag === 'template';
  if (isBuiltIn && NO_ELEMENT_OF_ITS_OWN.test(toKebabCase(element.tag))) {
    obstacle = `a directive doesn't work on <${element.tag}>`;
  }
  return {
    file,
    at: main.start,
    text: file.text.slice(main.start, main.end),
    settings,
    attributes: ours.map(({ start, end }) => ({ start, end })),
    parent,
    isRepeated: has(/^v-(for|if|else|else-if)$/),
    isIgnored: file.isIgnored(element.loc.start.offset, attributes.at(-1)!.end),
    obstacle,
  };
}
