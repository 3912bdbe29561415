import type { Node } from '@babel/types';
import { ElementTypes, type ElementNode } from '@vue/compiler-dom';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import type { Place } from '../findings.ts';
import { spanOf, valueOf } from '../source/script.ts';
import type { SourceFile, Span } from '../source/source-file.ts';
import { childElementsOf, expressionOf, type Attribute } from '../templates/attributes.ts';
import { readLoopDelay, type LoopDelay } from './loop-delay.ts';

/** What a group needs to know of the element that would carry it. Siblings share one. */
export interface AosParent {
  canGroup: boolean;
  childCount: number;
  lastAttribute?: Span;
  /** Where the name ends in the opening tag. */
  nameEnd: number;
  /** Whether it is the component's own `<template>`, whose child takes the attributes that are passed. */
  isTemplate?: boolean;
  loop?: Attribute;
}

interface Branch extends Span {
  animation: string;
}

export interface AosElement extends Place {
  /** By the name after `data-aos-`. `data-aos` itself is `animation`, which a component may lack. */
  settings: Record<string, string>;
  loopDelay?: LoopDelay & { isOwnLoop: boolean; attribute: Place };
  /** Where `:data-aos` picks among fixed names with `?:`: its whole expression, and each name in it. */
  choice?: Span & { branches: Branch[] };
  /** In kebab case, if the element is a component. */
  component?: string;
  /** `data-aos` comes first. */
  attributes: Span[];
  parent: AosParent;
  /** Whether it may render as no element, or as several. */
  isRepeated: boolean;
  isIgnored: boolean;
  obstacle?: string;
}

/** Any other `data-aos-…` means nothing to AOS, so it may be the app's own, and stays. */
const SETTING = /^data-aos-(duration|delay|easing|offset|anchor(-placement)?|once|mirror|id)$/;

const NO_ELEMENT_OF_ITS_OWN =
  /^(template|slot|teleport|suspense|keep-alive|router-view|transition)$/;

function readSetting(attribute: Attribute): string | undefined {
  if (!attribute.isExpression) return attribute.value?.text ?? '';
  const expression = expressionOf(attribute);
  const value = expression && valueOf(expression);
  return value === undefined ? undefined : String(value);
}

function branchesOf(node: Node): (Branch | undefined)[] {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(branchesOf);
  return [node.type === 'StringLiteral' ? { ...spanOf(node), animation: node.value } : undefined];
}

function readChoice(attribute: Attribute): AosElement['choice'] {
  const expression = expressionOf(attribute);
  // The expression moves into double quotes.
  if (!expression || attribute.value!.text.includes('"')) return undefined;
  const branches = branchesOf(expression);
  return branches.every((each) => !!each) ? { ...spanOf(expression), branches } : undefined;
}

/** The element with each animation that it may have. */
export const variantsOf = (element: AosElement): AosElement[] =>
  element.choice?.branches.map(({ animation }) => ({
    ...element,
    settings: { ...element.settings, animation },
  })) ?? [element];

const loopAmong = (attributes: Attribute[]): Attribute | undefined =>
  attributes.find(({ name }) => name === 'v-for');

export function readAosParent(parent: ElementNode, attributes: Attribute[]): AosParent {
  return {
    canGroup:
      parent.tagType === ElementTypes.ELEMENT &&
      parent.tag !== 'template' &&
      !attributes.some(({ name }) => /^v-animate-(group|list)$/.test(name)),
    childCount: childElementsOf(parent).length,
    lastAttribute: attributes.at(-1),
    nameEnd: parent.loc.start.offset + parent.tag.length + 1,
    isTemplate: !!parent.innerLoc,
    loop: loopAmong(attributes),
  };
}

/**
 * An element's `data-aos*` attributes. Without `data-aos` itself, AOS ignores the others, unless a
 * component hands them to an element that has it.
 */
export function readAosElement(
  file: SourceFile,
  element: ElementNode,
  attributes: Attribute[],
  parent: AosParent,
): AosElement | undefined {
  const isComponent = element.tagType === ElementTypes.COMPONENT;
  const animations = attributes.filter(({ name }) => name === 'data-aos');
  if (animations.length === 0 && !isComponent) return undefined;
  const ours = [...animations, ...attributes.filter(({ name }) => SETTING.test(name))];
  const [main] = ours;
  if (!main) return undefined;
  const has = (pattern: RegExp): boolean => attributes.some(({ name }) => pattern.test(name));
  const settings: Record<string, string> = {};
  let obstacle: string | undefined;
  let loopDelay: AosElement['loopDelay'];
  let choice: AosElement['choice'];
  for (const attribute of ours) {
    const { name, start, end } = attribute;
    const value = readSetting(attribute);
    settings[name.slice('data-aos-'.length) || 'animation'] = value ?? '';
    if (value !== undefined) continue;
    if (name === 'data-aos') choice = readChoice(attribute);
    if (name === 'data-aos' && choice) continue;
    const ownLoop = loopAmong(attributes);
    const delay = name === 'data-aos-delay' && readLoopDelay(attribute, ownLoop ?? parent.loop);
    const place = { file, at: start, text: file.text.slice(start, end) };
    if (delay) loopDelay = { ...delay, isOwnLoop: !!ownLoop, attribute: place };
    else obstacle ??= `${name} is bound to a value in script`;
  }
  if (new Set(ours.map(({ name }) => name)).size < ours.length)
    obstacle = 'an attribute is given twice';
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
    loopDelay,
    choice,
    component: isComponent ? toKebabCase(element.tag) : undefined,
    attributes: ours.map(({ start, end }) => ({ start, end })),
    parent,
    isRepeated: has(/^v-(for|if|else|else-if)$/),
    isIgnored: file.isIgnored(element.loc.start.offset, attributes.at(-1)!.end),
    obstacle,
  };
}
