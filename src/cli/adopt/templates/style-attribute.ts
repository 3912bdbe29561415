import type { Node, ObjectExpression } from '@babel/types';
import { toKebabCase } from '../../../utils/kebab-case.ts';
import { left, type Place } from '../findings.ts';
import type { Scan } from '../scan.ts';
import { outcomesOf, placeOf, propertiesOf, textsOf, valueOf } from '../source/script.ts';
import { ParseError } from '../source/source-file.ts';
import { namesIn, TIMING_PROPERTY } from '../styles/layers.ts';
import { scanStylesheet } from '../styles/stylesheet.ts';
import { purposeOf } from '../tokens/purpose.ts';
import { expressionOf, type Attribute } from './attributes.ts';

const BOUND = 'it is bound to a value in script';
const TIMING_DECLARATION = /(transition|animation)(-(duration|delay|timing-function))?\s*:/;

/** The text of a string that script adds nothing to. */
const fixedTextOf = ({ file }: Scan, node: Node): Place | undefined =>
  typeof valueOf(node) === 'string' ? textsOf(file, node)[0] : undefined;

function addBound(scan: Scan, place: Place): void {
  if (!/^(null|undefined)$|infinite/.test(place.text)) scan.findings.push(left(place, BOUND));
}

function scanDeclarations(scan: Scan, place: Place): void {
  try {
    scanStylesheet(scan, 'css', { start: place.at, end: place.at + place.text.length });
  } catch (error) {
    // A browser forgives a fault in this attribute, so it doesn't cost the whole file.
    if (!(error instanceof ParseError)) throw error;
    scan.findings.push(left(place, `the style doesn't parse: ${error.message}`));
  }
}

function scanObject(scan: Scan, object: ObjectExpression): void {
  for (const [key, { value }] of propertiesOf(object)) {
    const property = toKebabCase(key);
    if (!TIMING_PROPERTY.test(property) || scan.file.isIgnored(value.start!)) continue;
    for (const node of outcomesOf(value)) {
      const place = fixedTextOf(scan, node);
      if (!place) {
        addBound(scan, placeOf(scan.file, node));
        continue;
      }
      const names = namesIn(place.text);
      const clues = property.includes('animation')
        ? { properties: [], keyframes: names[0] ?? '' }
        : { properties: names };
      scan.timings.push({ value: place, property, purpose: purposeOf({ labels: [], ...clues }) });
    }
  }
}

/** Finds the motion in a `style` attribute, plain or bound. */
export function scanStyle(scan: Scan, attribute: Attribute): void {
  if (!attribute.isExpression) return scanDeclarations(scan, attribute.value!);
  const expression = expressionOf(attribute);
  for (const node of expression ? outcomesOf(expression) : []) {
    const [fixed, whole] = [fixedTextOf(scan, node), placeOf(scan.file, node)];
    if (node.type === 'ObjectExpression') scanObject(scan, node);
    else if (fixed) scanDeclarations(scan, fixed);
    else if (TIMING_DECLARATION.test(whole.text) && !scan.file.isIgnored(whole.at))
      addBound(scan, whole);
  }
}
