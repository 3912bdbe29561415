import { ElementTypes, type ElementNode } from '@vue/compiler-dom';
import { readAosElement, type AosParent } from '../aos/elements.ts';
import { left, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { outcomesOf, placeOf, propertiesOf, textsOf } from '../source/script.ts';
import { ParseError } from '../source/source-file.ts';
import { scanStylesheet } from '../styles/stylesheet.ts';
import { namesIn, scanTimingValue, TIMING_PROPERTY } from '../styles/timing-value.ts';
import { classTextsOf, scanClasses } from '../tailwind/classes.ts';
import { labelOfFile, purposeOf, wayOf } from '../tokens/purpose.ts';
import {
  attributesOf,
  childElementsOf,
  expressionOf,
  toKebabCase,
  type Attribute,
} from './attributes.ts';
import { OUR_COMPONENT, OUR_DIRECTIVE, scanDirective, scanProps } from './options.ts';

/** Vue's `enter-active-class` and the like, and Headless UI's `enter` and `leave`. */
const CLASS_PROP = /-class$|^(enter|leave)(-from|-to)?$/;
const MAY_HOLD_TIMING = /transition|animation|duration|delay|ease-|--/i;

function classTexts(attribute: Attribute): Place[] {
  const { value, isExpression } = attribute;
  if (!value || !isExpression) return value ? [value] : [];
  const expression = expressionOf(attribute);
  return expression ? classTextsOf(value.file, expression) : [];
}

function scanBoundStyle(scan: Scan, attribute: Attribute): void {
  const { file } = scan;
  const expression = expressionOf(attribute);
  const objects = (expression ? outcomesOf(expression) : []).filter(
    (node) => node.type === 'ObjectExpression',
  );
  for (const [key, { value }] of objects.flatMap((object) => [...propertiesOf(object)])) {
    const property = toKebabCase(key);
    if (!TIMING_PROPERTY.test(property) || file.isIgnored(value.start!)) continue;
    for (const node of outcomesOf(value)) {
      const place = node.type === 'StringLiteral' ? textsOf(file, node)[0]! : undefined;
      const names = namesIn(place?.text ?? '');
      const keyframes = property.includes('animation') ? (names[0] ?? '') : undefined;
      if (place) {
        const properties = keyframes === undefined ? names : [];
        scanTimingValue(scan, place, property, purposeOf({ labels: [], properties, keyframes }));
      } else if (!/^(null|undefined)$|infinite/.test(placeOf(file, node).text)) {
        scan.findings.push(left(placeOf(file, node), 'it is bound to a value in script'));
      }
    }
  }
}

function scanStyle(scan: Scan, attribute: Attribute): void {
  if (attribute.isExpression) return scanBoundStyle(scan, attribute);
  const { at, text } = attribute.value!;
  try {
    scanStylesheet(scan, 'css', { start: at, end: at + text.length });
  } catch (error) {
    // A browser forgives a fault in this attribute, so it doesn't cost the whole file.
    if (!(error instanceof ParseError)) throw error;
    scan.findings.push(left(attribute.value!, `the style doesn't parse: ${error.message}`));
  }
}

function scanElement(
  scan: Scan,
  element: ElementNode,
  attributes: Attribute[],
  parentTag: string,
): void {
  const { file } = scan;
  const tag = toKebabCase(element.tag);
  const holdsTiming = ({ value }: Attribute): boolean => MAY_HOLD_TIMING.test(value?.text ?? '');
  const isControl = /^(a|button|input|svg|router-link|nuxt-link)$/.test(tag);
  const labels = isControl ? [] : [tag, labelOfFile(file.name)];

  const classes = attributes.filter(({ name }) => name === 'class');
  if (scan.tailwind && classes.some(holdsTiming)) {
    const needsExact =
      element.tagType === ElementTypes.COMPONENT ||
      /transition|animate/i.test(parentTag) ||
      attributes.some(({ name }) => name === 'data-aos' || OUR_DIRECTIVE.test(name));
    const id = attributes.find(({ name }) => name === 'id')?.value?.text ?? '';
    scanClasses(scan, classes.flatMap(classTexts), { labels, needsExact, selectedBy: [tag, id] });
  }
  for (const attribute of attributes) {
    const { name } = attribute;
    if (OUR_DIRECTIVE.test(name)) scanDirective(scan, attribute);
    else if (!holdsTiming(attribute)) continue;
    else if (name === 'style') scanStyle(scan, attribute);
    else if (CLASS_PROP.test(name))
      scanClasses(scan, classTexts(attribute), { labels, way: wayOf(name) });
  }
  if (OUR_COMPONENT.test(tag)) {
    scanProps(scan, { file, at: element.loc.start.offset, text: tag }, attributes);
  }
}

/** Finds the motion in the elements inside a template's element. */
export function scanTemplate(
  scan: Scan,
  parent: ElementNode,
  parentAttributes: Attribute[] = [],
): void {
  const { file } = scan;
  const children = childElementsOf(parent);
  const asParent: AosParent = {
    canGroup:
      parent.tagType === ElementTypes.ELEMENT &&
      parent.tag !== 'template' &&
      !parentAttributes.some(({ name }) => /^v-animate-(group|list)$/.test(name)),
    childCount: children.length,
    lastAttribute: parentAttributes.at(-1),
    nameEnd: parent.loc.start.offset + parent.tag.length + 1,
  };
  for (const element of children) {
    const attributes = attributesOf(file, element);
    const isIgnored = file.isIgnored(element.loc.start.offset);
    // Vue compiles nothing under `v-pre`, so a directive would not work there.
    const isRaw = /^<[^>]*\sv-pre[\s>]/.test(element.loc.source);
    if (!isIgnored) scanElement(scan, element, attributes, parent.tag);
    const aos = readAosElement(file, element, attributes, asParent);
    const firstNew = scan.aos.elements.length;
    if (aos) scan.aos.elements.push(aos);
    scanTemplate(scan, element, attributes);
    if (!isRaw) continue;
    for (const each of scan.aos.elements.slice(firstNew)) each.obstacle = 'it is under v-pre';
  }
}
