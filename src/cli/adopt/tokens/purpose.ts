import { toName } from '../../../tokens/index.ts';

/** What a time or a curve is for. It names new tokens, and says which old ones may serve. */
export interface Purpose {
  name: string;
  /** Ends the sentence "The time that…" in a new token's description. */
  description: string;
  /** The default duration tokens that have this purpose too. */
  defaults?: string[];
  /** The source tells too little for a token to be named by it. */
  isVague?: boolean;
}

export type Way = 'enter' | 'leave';

/** What the source says around a value. */
export interface Clues {
  /** Names for what moves, such as its classes, the most telling first. */
  labels: string[];
  /** The properties that change. */
  properties: string[];
  isHover?: boolean;
  way?: Way;
  keyframes?: string;
}

const COLOUR = /^(colors|background|border|fill|stroke)$|color$/;
const SIZE = /(width|height|size|radius)$|^(padding|grid-template|flex)/;
const POSITION = /^(transform|translate|scale|rotate|top|right|bottom|left|inset|margin.*)$/;
const FADE = /^(opacity|visibility)$/;

/** Things that open and close, with the words for them, and the area that they cross. */
const SURFACES: [name: string, words: RegExp, area: string][] = [
  ['dialog', /^(dialog|modal|lightbox)$/, 'large'],
  ['drawer', /^(drawer|sidebar|sidenav|offcanvas)$/, 'large'],
  ['page', /^(page|route)$/, 'large'],
  ['menu', /^(menu|dropdown|popover|popup|submenu)$/, 'medium'],
  ['sheet', /^sheet$/, 'medium'],
  ['accordion', /^(accordion|collapse|collapsible|expansion)$/, 'medium'],
];
const CONTROL = /^(switch|checkbox|radio)$/;
const OTHER_SUBJECT = /^(tooltip|toast|notification|navbar|carousel|progress|loader)$/;
/** A part of a surface moves for reasons of its own. */
const PART = /^(button|btn|link|item|icon|trigger|toggle|arrow|title|label|a)$/;
/** A pace, or a kind of value, which says nothing of a purpose. */
const FILLER =
  /^(transitions?|animations?|anim|motion|duration|speed|time|timing|function|easing)$/;
const PACE =
  /^((very|extra|x+)-)?((fast|slow|quick|short|long)(e(r|st))?|normal|base|default|medium|tight|ease.*|in|out|in-out|linear|initial|\d.*|[a-z]{1,2})$/;

export const reveal: Purpose = {
  name: 'reveal',
  description: 'something takes to come into view',
  defaults: ['400ms', '600ms', '800ms', '1s'],
};

export const exit: Purpose = {
  name: 'exit',
  description: 'something takes to leave',
};

export const anyChange: Purpose = {
  name: 'change',
  description: 'something takes to change',
  isVague: true,
};

export const listChange: Purpose = { name: 'list', description: 'a list takes to change' };

/** Token names go into files of any encoding, so they hold only ASCII. */
const wordsOf = (label: string): string[] => toName(label.slice(0, 60)).match(/[a-z\d]+/g) ?? [];

/** The purpose that an author gave a variable or keyframes by naming them, if the name tells any. */
export function namedPurpose(label: string): Purpose | undefined {
  const words = wordsOf(label).filter((word) => !FILLER.test(word));
  if (words.length === 0) return undefined;
  const name = words.join('-');
  return { name: PACE.test(name) ? `app-${name}` : name, description: `"${label}" stands for` };
}

function subjectOf(label: string, way?: Way): Purpose | undefined {
  const words = wordsOf(label);
  if (words.some((word) => PART.test(word)) && !words.some((word) => CONTROL.test(word))) {
    return undefined;
  }
  for (const word of words.reverse()) {
    const [name, , area] = SURFACES.find(([, pattern]) => pattern.test(word)) ?? [];
    // Any component may be called a page. Only one that enters or leaves changes the page.
    if (name && (name !== 'page' || way)) {
      const verb = way === 'leave' ? 'close' : 'open';
      return {
        name: way ? `${name}-${verb}` : name,
        description: `the ${name} takes to ${way ? verb : 'move'}`,
        defaults: [`traverse-${area}-area-${verb}`],
      };
    }
    if (CONTROL.test(word)) {
      const defaults = ['traverse-small-area'];
      return { name: 'control', description: 'a control takes to change state', defaults };
    }
    if (OTHER_SUBJECT.test(word)) return { name: word, description: `the ${word} takes to move` };
  }
  return undefined;
}

export function purposeOf({ labels, properties, isHover, way, keyframes }: Clues): Purpose {
  const changesOnly = (kind: RegExp): boolean =>
    properties.length > 0 && properties.every((property) => kind.test(property));

  if (changesOnly(COLOUR)) {
    const name = 'color-change';
    return { name, description: 'a colour takes to change', defaults: [name] };
  }
  if (isHover && !way && !keyframes) {
    return { name: 'hover', description: 'something takes to answer a hover, a press or focus' };
  }
  for (const label of labels) {
    const subject = subjectOf(label, way);
    if (subject) return subject;
  }
  if (keyframes !== undefined) return namedPurpose(keyframes) ?? anyChange;
  if (changesOnly(FADE)) {
    const side = way === 'leave' ? 'out' : 'in';
    const name = way ? `fade-${side}` : 'fade';
    return { name, description: 'a fade takes', defaults: [`simple-fade-${side}`] };
  }
  if (way) return { name: way, description: `something takes to ${way}` };
  if (changesOnly(SIZE)) {
    const name = 'shape-change';
    return { name, description: 'a change of size takes', defaults: [name] };
  }
  if (changesOnly(POSITION)) return { name: 'move', description: 'something takes to move' };
  return anyChange;
}

/** Whether a class, a selector or an attribute belongs to an entrance or to an exit, and not both. */
export function wayOf(text: string): Way | undefined {
  const enters = /(?<![a-z])(enter|appear)(?![a-z])|state=['"]?open/i.test(text);
  const leaves = /(?<![a-z])leave(?![a-z])|state=['"]?closed/i.test(text);
  if (enters === leaves) return undefined;
  return enters ? 'enter' : 'leave';
}

/** `src/nav/SideDrawer.vue` gives `SideDrawer`. */
export const labelOfFile = (name: string): string => name.replace(/^.*\/|\.\w+$/g, '');
