import type { Node } from '@babel/types';
import type { Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { nameOf, outcomesOf, textsOf } from '../source/script.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { ClassClues } from './class-clues.ts';

const CLASS_HELPER = /^(cva|cn|cx|clsx|tv|twMerge|twJoin|classNames)$/;
const MAY_HOLD_TIMING = /transition|duration-|delay-|ease-|animat/;

/** The classes in a text. One that script goes on with is only part of a class, and ends in `$`. */
function classesIn({ file, at, text }: Place, pattern: RegExp): Place[] {
  return Array.from(text.matchAll(pattern), ({ 0: name, index }) => {
    const end = at + index + name.length;
    const isCut =
      /^(\$\{|['"`]\s*\+(?!\s*['"`] ))/.test(file.text.slice(end, end + 80)) ||
      (index === 0 && file.text[at - 1] === '}');
    return { file, at: at + index, text: isCut ? `${name}$` : name };
  });
}

export function scanClasses(scan: Scan, texts: Place[], clues: ClassClues): void {
  if (!scan.tailwind || !texts.some(({ text }) => MAY_HOLD_TIMING.test(text))) return;
  const pattern = clues.source === 'text' ? /[^\s'"`<>=]+/g : /\S+/g;
  scan.classLists.push({ ...clues, classes: texts.flatMap((text) => classesIn(text, pattern)) });
}

export const isClassHelper = (node: Node): boolean =>
  node.type === 'CallExpression' && CLASS_HELPER.test(nameOf(node.callee) ?? '');

/** The strings that an expression gives as classes. One that it only compares is not among them. */
export function classTextsOf(file: SourceFile, expression: Node): Place[] {
  const within = (node: Node): Place[] => classTextsOf(file, node);
  return outcomesOf(expression).flatMap((node) => {
    if (node.type === 'CallExpression')
      return isClassHelper(node) ? node.arguments.flatMap(within) : [];
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return [node.left, node.right].flatMap(within);
    if (node.type === 'TemplateLiteral') {
      return [...textsOf(file, node), ...node.expressions.flatMap(within)];
    }
    if (node.type !== 'ObjectExpression') return textsOf(file, node);
    // A key is a class if a condition follows it, and the name of a variant if classes do.
    return node.properties.flatMap((property) => {
      if (property.type !== 'ObjectProperty') return [];
      const values = within(property.value);
      return values.length > 0 ? values : within(property.key);
    });
  });
}
