// Names for what moves, as a person would say them.

import { fileOf } from './components.ts';

const LONGEST_TEXT = 32;
const MOST_NAMING_CLASSES = 3;

/** The first match counts. */
const NOUNS: [selector: string, noun: string][] = [
  ['h1, h2, h3, h4, h5, h6, [role=heading], [class*=text-h]', 'heading'],
  ['.q-page, main', 'page'],
  ['button, [role=button], .q-btn', 'button'],
  ['dialog, [role=dialog]', 'dialog'],
  ['[role=menu]', 'menu'],
  ['.card, .q-card, [class$=-card], [class*="-card "], article', 'card'],
  ['a', 'link'],
  ['img, picture, video, canvas, .q-img, figure', 'image'],
  ['i, .q-icon, .q-icon *', 'icon'],
  ['svg, svg *', 'graphic'],
  ['input, textarea, select, label', 'field'],
  ['tr, .q-item', 'row'],
  ['li', 'list item'],
  ['ul, ol, dl, .q-list', 'list'],
  ['table, tbody', 'table'],
  ['p, span, blockquote, em, strong', 'text'],
  ['nav', 'navigation'],
  ['header', 'header'],
  ['footer', 'footer'],
  ['form', 'form'],
  ['section, aside', 'section'],
];

/** Classes that a library adds, or that only style, and so say nothing of what an element is. */
const PASSING_CLASS = /^(animated$|motion-|q-transition|aos-|v-)|-(enter|leave)-|[:[/]|In|Out/;
const ICONS = 'script, style, svg, [aria-hidden=true], .q-icon, .material-icons';

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const baseName = (file: string): string => file.slice(file.lastIndexOf('/') + 1);

const lastingClasses = (el: Element): string[] =>
  [...el.classList].filter((name) => !PASSING_CLASS.test(name));

/** Such as `h2.title`. */
export function shortSelector(el: Element): string {
  const own = el.id ? [`#${el.id}`] : lastingClasses(el).map((name) => `.${name}`);
  return el.localName + own.slice(0, 2).join('');
}

/** The first words in an element. It reads no layout, and passes over the names of icons. */
function firstText(el: Element): string {
  const walker = el.ownerDocument.createTreeWalker(el, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { nodeValue, parentElement } = walker.currentNode;
    const icon = parentElement!.closest(ICONS);
    if (!nodeValue!.trim() || (icon && el.contains(icon))) continue;
    // A heading may be in several pieces.
    const line = parentElement!.closest('h1, h2, h3, h4, h5, h6, p');
    return (line && el.contains(line) ? line.textContent : nodeValue)!;
  }
  return '';
}

/** The first few words of an element. */
export function textOf(el: Element): string {
  const label = ['aria-label', 'alt', 'title', 'placeholder'].map((name) => el.getAttribute(name));
  const given = label.find(Boolean);
  const shown = firstText(el).trim();
  // A label may wrap what is shown in an instruction, as in `Collapse "Settings"`.
  const isWrapped = !!shown && given?.includes(`"${shown}"`);
  const found = (!isWrapped && given) || shown || el.querySelector('img')?.alt || '';
  const letters = [...found.trim().replace(/\s+/g, ' ')];
  if (letters.length <= LONGEST_TEXT) return letters.join('');
  return `${letters.slice(0, LONGEST_TEXT).join('').replace(/ \S*$/, '')}…`;
}

function nounOf(el: Element): string | undefined {
  const noun = NOUNS.find(([selector]) => el.matches(selector))?.[1];
  // A wrapper is called what it wraps.
  return noun ?? (el.childElementCount === 1 ? nounOf(el.firstElementChild!) : undefined);
}

/** Such as `“Featured projects” heading`. */
export function labelOf(el: Element): string {
  const text = textOf(el);
  const noun = nounOf(el);
  if (text) return `“${text}” ${noun ?? (el.childElementCount > 0 ? 'block' : 'text')}`;
  if (noun && noun !== 'text') return capitalise(noun);
  // A long list of classes is one of utilities, such as `absolute`.
  const classes = lastingClasses(el);
  const words = classes.length <= MOST_NAMING_CLASSES && classes[0]?.replace(/^q-/, '');
  if (words) return capitalise(words.replace(/[-_]+/g, ' '));
  const beside = [el.parentElement, el.parentElement?.parentElement]
    .map((each) => each && !each.matches('body, html') && textOf(each))
    .find(Boolean);
  return beside ? `Box beside “${beside}”` : 'Box';
}

/** Such as `“Featured projects” heading, Home.vue`, or `“Tea” card and 5 more, Shop.vue`. */
export function nameOf(label: string, file: string | undefined, count = 1): string {
  const others = count > 1 ? ` and ${count - 1} more` : '';
  return `${label}${others}${file ? `, ${baseName(file)}` : ''}`;
}

export const nameOfElement = (el: Element): string => nameOf(labelOf(el), fileOf(el));
