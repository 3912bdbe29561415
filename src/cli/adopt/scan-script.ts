import type { Node, Program } from '@babel/types';
import { toKebabCase } from '../../utils/kebab-case.ts';
import { left, type Place } from './findings.ts';
import type { Scan } from './scan.ts';
import { nameOf, placeOf, propertiesOf, textsOf, valueOf, walk } from './source/script.ts';
import { A_TIME, TIMING_PROPERTY } from './styles/layers.ts';
import { classTextsOf, isClassHelper, scanClasses } from './tailwind/class-lists.ts';
import { labelOfFile } from './tokens/purpose.ts';

const IN_SCRIPT = 'it is a string in script, which may be put to any use';
const NEEDS_AOS = /data-aos(?![\w-])|aos-(?:animate|init)|aos:(?:in|out)/g;

/** A declaration with a time. Stylus may leave out the colon. */
export const timingPattern = (separator: string): RegExp =>
  new RegExp(
    `(?<![\\w[])(transition|animation)[\\w-]*${separator}(?![^;\\n]*(infinite|--motion-))[^;{}\\n]*?${A_TIME.source}`,
    'g',
  );
const DECLARATION = timingPattern('\\s*:');

/** Lists what looks like motion in a text that no parser of ours reads. */
export function scanUnread(scan: Scan, place: Place, reason: string, timing = DECLARATION): void {
  const { file, at, text } = place;
  for (const pattern of [NEEDS_AOS, timing]) {
    for (const match of text.matchAll(pattern)) {
      const finding = left({ file, at: at + match.index, text: match[0] }, reason);
      if (pattern === NEEDS_AOS) scan.aos.unreachable.push(finding);
      else if (!file.isIgnored(finding.at)) scan.findings.push(finding);
    }
  }
  scanClasses(scan, [place], { labels: [], source: 'text' });
}

/** `b` in `a.b`, or in `b` alone. */
const lastNameOf = (node: Node): string =>
  nameOf(node.type === 'MemberExpression' ? node.property : node) ?? '';

/** Whether this sets a style's time, as `{ transition: '…' }` and `style.transition = '…'` do. */
function setsTiming(scan: Scan, node: Node): boolean {
  if (node.type !== 'ObjectProperty' && node.type !== 'AssignmentExpression') return false;
  const [key, value] =
    node.type === 'ObjectProperty' ? [node.key, node.value] : [node.left, node.right];
  if (value.type !== 'StringLiteral' && value.type !== 'TemplateLiteral') return false;
  const { text } = placeOf(scan.file, value);
  return (
    TIMING_PROPERTY.test(toKebabCase(lastNameOf(key))) &&
    (A_TIME.test(text) || /\}m?s\b/.test(text)) &&
    !/infinite|--motion-/.test(text)
  );
}

function scanCall(scan: Scan, node: Node): void {
  if (node.type !== 'CallExpression' || !node.arguments[1]) return;
  const [name, second] = [lastNameOf(node.callee), node.arguments[1]];
  const time = second.type === 'ObjectExpression' ? propertiesOf(second).get('duration') : second;
  const ms = time && valueOf(time.type === 'ObjectProperty' ? time.value : time);
  if (typeof ms !== 'number' || ms <= 0 || scan.file.isIgnored(node.start!)) return;
  if (name === 'setTimeout') scan.timers.push({ at: node.start!, ms });
  else if (name === 'animate' && !placeOf(scan.file, second).text.includes('Infinity'))
    scan.findings.push(left(placeOf(scan.file, time!), 'animate() takes a number, and no token'));
}

/** Finds the motion in a script's strings and calls. */
export function scanProgram(scan: Scan, program: Program): void {
  const { file, tailwind } = scan;
  const seen = new Set<number>();
  walk(program, (node, ancestors) => {
    if (tailwind && isClassHelper(node) && !ancestors.some(isClassHelper)) {
      const texts = classTextsOf(file, node);
      const labels = [labelOfFile(file.name.replace(/\/index\.\w+$/, ''))];
      scanClasses(scan, texts, { labels, meetsOthers: true });
      for (const { at } of texts) seen.add(at);
    }
    if (setsTiming(scan, node) && !file.isIgnored(node.start!))
      scan.findings.push(left(placeOf(file, node), IN_SCRIPT));
    scanCall(scan, node);
    if (node.type === 'JSXIdentifier') scanUnread(scan, placeOf(file, node), 'it is in JSX');
    for (const text of textsOf(file, node)) {
      if (!seen.has(text.at)) scanUnread(scan, text, IN_SCRIPT);
    }
  });
}
