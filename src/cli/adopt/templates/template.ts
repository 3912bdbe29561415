import { ElementTypes, type ElementNode } from '@vue/compiler-dom';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import { readAosElement, readAosParent } from '../aos/elements.ts';
import { left, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { classTextsOf, scanClasses } from '../tailwind/class-lists.ts';
import { labelOfFile, wayOf } from '../tokens/purpose.ts';
import { attributesOf, childElementsOf, expressionOf, type Attribute } from './attributes.ts';
import { OUR_COMPONENT, OUR_DIRECTIVE, scanDirective, scanProps } from './options.ts';
import { scanStyle } from './style-attribute.ts';

/** Vue's `enter-active-class` and the like, and Headless UI's `enter` and `leave`. */
const CLASS_PROP = /-class$|^(enter|leave)(-from|-to)?$/;
/** An element and its prop, as `tag prop`, that times a run in script, and so takes no variable. */
const TIMER_PROP =
  /^(q-[\w-]+ transition-duration|(transition(-group)?|q-(slide-transition|expansion-item|tree)) duration)$/;
const MAY_HOLD_TIMING = /transition|animat|duration|delay|ease-|--/i;

function classTexts(attribute: Attribute): Place[] {
  const { value, isExpression } = attribute;
  if (!value || !isExpression) return value ? [value] : [];
  const expression = expressionOf(attribute);
  return expression ? classTextsOf(value.file, expression) : [];
}

function scanTimerProp({ file, findings }: Scan, { start, end, value }: Attribute): void {
  if (!/[1-9]/.test(value?.text ?? '') || file.isIgnored(start)) return;
  const place = { file, at: start, text: file.text.slice(start, end) };
  findings.push(left(place, 'the component takes a number, and no token'));
}

function scanElement(
  scan: Scan,
  element: ElementNode,
  attributes: Attribute[],
  parent: ElementNode,
): void {
  const { file } = scan;
  const tag = toKebabCase(element.tag);
  const holdsTiming = ({ value }: Attribute): boolean => MAY_HOLD_TIMING.test(value?.text ?? '');
  const isControl = /^(a|button|input|svg|router-link|nuxt-link)$/.test(tag);
  const labels = isControl ? [] : [tag, labelOfFile(file.name)];

  const isIgnored = file.isIgnored(element.loc.start.offset);

  const classes = attributes.filter(({ name }) => name === 'class');
  if (scan.tailwind && classes.some(holdsTiming)) {
    const meetsOthers =
      element.tagType === ElementTypes.COMPONENT || /^template$|transition/i.test(parent.tag);
    scanClasses(scan, classes.flatMap(classTexts), { labels, meetsOthers, isIgnored });
  }
  if (isIgnored) return;
  for (const attribute of attributes) {
    const { name } = attribute;
    if (OUR_DIRECTIVE.test(name)) scanDirective(scan, attribute);
    else if (TIMER_PROP.test(`${tag} ${name}`)) scanTimerProp(scan, attribute);
    else if (!holdsTiming(attribute)) continue;
    else if (name === 'style') scanStyle(scan, attribute);
    else if (CLASS_PROP.test(name))
      scanClasses(scan, classTexts(attribute), { labels, way: wayOf(name), meetsOthers: true });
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
  const asParent = readAosParent(parent, parentAttributes);
  for (const element of children) {
    const attributes = attributesOf(file, element);
    // Vue compiles nothing under `v-pre`, so a directive would not work there.
    const isRaw = /^<[^>]*\sv-pre[\s>]/.test(element.loc.source);
    scanElement(scan, element, attributes, parent);
    const aos = readAosElement(file, element, attributes, asParent);
    const firstNew = scan.aos.elements.length;
    if (aos) scan.aos.elements.push(aos);
    scanTemplate(scan, element, attributes);
    if (!isRaw) continue;
    for (const each of scan.aos.elements.slice(firstNew)) each.obstacle = 'it is under v-pre';
  }
}
