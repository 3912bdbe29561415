import { wordsOf } from '../read/words.ts';

/** What design systems call each purpose, in the names and the descriptions of their tokens. */
const PURPOSE_WORDS = {
  hover: 'hover(ed)?|focus(ed)?|press(ed)?|colou?r|highlight|link',
  control: 'toggle|switch|checkbox|radio|button|btn|ripple|control|feedback',
  fade: 'fade|opacity|visibility',
  resize: 'expand|expansion|collapse|accordion|disclosure|resize|shape|state change',
  icon: 'icon(ography)?',
  menu: 'menu|dropdown|popover|popup|flyout',
  dialog: 'dialog|modal',
  sheet: 'sheet|drawer|offcanvas|panel|tray|sidebar|sidenav',
  tooltip: 'tooltip',
  notification: 'notification|toast|snackbar|flag',
  page: 'page|route',
  heading: 'heading|headline|title',
  text: 'text|paragraph',
  card: 'card|tile',
  list: 'list',
  media: 'image|picture|media',
  hero: 'hero',
  /** Waits and loops, which nothing of ours may follow. */
  ambient:
    'delay|timeout|debounce|spin(ner)?|loop|skeleton|shimmer|pulse|blink|ping|progress|loading|loader|marquee|shake',
};

export type Purpose = keyof typeof PURPOSE_WORDS;
export type Direction = 'enter' | 'exit';

/** What a time of ours is for. The first purpose fits best. */
export interface Role {
  purposes: Purpose[];
  direction?: Direction;
}

/**
 * The durations that follow a system. The others are named for their value, as `400ms` is, or are
 * the speeds of the catalogue's effects, so they keep their meaning.
 */
export const durationRoles: Record<string, Role & { opposite?: string }> = {
  'color-change': { purposes: ['hover'] },
  'traverse-small-area': { purposes: ['control'] },
  'shape-change': { purposes: ['resize'] },
  'icon-animation': { purposes: ['icon'] },
  'simple-fade-in': { purposes: ['fade'], direction: 'enter' },
  'simple-fade-out': { purposes: ['fade'], direction: 'exit', opposite: 'simple-fade-in' },
  'traverse-medium-area-open': { purposes: ['menu'], direction: 'enter' },
  'traverse-medium-area-close': {
    purposes: ['menu'],
    direction: 'exit',
    opposite: 'traverse-medium-area-open',
  },
  'traverse-large-area-open': { purposes: ['dialog', 'sheet'], direction: 'enter' },
  'traverse-large-area-close': {
    purposes: ['dialog', 'sheet'],
    direction: 'exit',
    opposite: 'traverse-large-area-open',
  },
};

/** Makes a test of whether a name or a sentence has one of these words, or its plural. */
export function saying(words: string): (text: string) => boolean {
  const pattern = new RegExp(`(^| )(${words})s?( |$)`);
  return (text) => pattern.test(wordsOf(text).join(' '));
}

const purposeTests = Object.entries(PURPOSE_WORDS).map(
  ([purpose, words]) => [purpose as Purpose, saying(words)] as const,
);

export const isPurpose = (name: string): name is Purpose => Object.hasOwn(PURPOSE_WORDS, name);

export const purposesIn = (text: string): Purpose[] =>
  purposeTests.filter(([, says]) => says(text)).map(([purpose]) => purpose);

const saysEnter = saying('enter(ing)?|entrance|entry|open(ing)?|show|appear|reveal|in');
const saysExit = saying('exit(ing)?|leave|leaving|close|closing|hide|dismiss|out');

export function directionIn(name: string): Direction | undefined {
  if (saysEnter(name) === saysExit(name)) return undefined;
  return saysEnter(name) ? 'enter' : 'exit';
}

const saysState = saying('hover(ed)?|focus(ed)?|press(ed)?|selected|active|colou?r');
const saysProperty = saying('fade|opacity|visibility|expand|collapse|resize');

/** Whether a word says what happens, and not what it happens to. */
export const isChange = (word: string): boolean =>
  [saysEnter, saysExit, saysState, saysProperty].some((says) => says(word));

/** Whether a name is a step of a scale, as `moderate-02` and `short3` are, and so suits anything. */
export const isStep = saying(
  '\\d+(ms)?|x*(fast|slow|quick|short|long|small|large)(er|est)?\\d*|(medium|moderate|normal|regular|standard|default|base|instant|micro)\\d*|\\d?x*[sml]|sm|md|lg',
);
