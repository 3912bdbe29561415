import type { AnimatedElement } from '../../core/inspect.ts';
import { ancestorsOf } from '../../core/utils/ancestors.ts';
import { Cascade } from '../../inspect/cascade.ts';
import { componentOf } from '../../inspect/quasar-parts.ts';
import type { Reading } from '../../inspect/read-play.ts';
import { kindOf, merge, toMotion } from '../../inspect/record.ts';
import type { Motion } from '../../inspect/types.ts';
import { page } from '../app/connection.ts';
import { requestedOf } from '../motions/declared.ts';
import {
  animatedByElement,
  animatedByGroup,
  flightsByElement,
  readingsOf,
  toMovers,
  withTransitions,
  type Mover,
} from '../motions/find.ts';

/** A kind of motion, with what on the page has it. */
export interface Found {
  motion: Motion;
  movers: Mover[];
}

/** What a person takes for one thing, so that a click on any part of it means the whole. */
const CONTROL = [
  'button, a, label, summary, select, textarea, tr, li',
  '[role=button], [role=checkbox], [role=radio], [role=switch], [role=slider], [role=tab]',
  '.q-item, .q-field, .q-chip, .q-rating, .q-linear-progress, .q-circular-progress, .q-spinner, .q-img',
].join(', ');
const POPUP = '.q-drawer, .q-dialog__inner, .q-menu, .q-tooltip, .q-notification, dialog';
const PAGE = 'html, body, main, .q-layout, .q-page-container, .q-page';
/** An element is taken for a card, which a click on its text means, up to this share of the view. */
const LARGEST_CARD = 0.4;
const MOST_PARTS = 60;
/** Nearly every control has these, so they say least about one. */
const COMMON_PARTS = ['Hover and focus', 'Ripple'];

/** An element, and those inside it whose motion counts as its own. */
function partsOf(el: Element): Element[] {
  const isWhole = el.matches(CONTROL);
  const inside = isWhole ? [...el.querySelectorAll('*')] : [...el.children];
  const parts = inside
    .slice(0, MOST_PARTS)
    .filter((each) => (isWhole ? each.closest(CONTROL) === el : componentOf(each) === el))
    .filter((each) => !animatedByElement.value.has(each));
  // The header of an expansion item is what one clicks to see its content slide.
  const content = el.parentElement?.querySelector(':scope > .q-item + .q-expansion-item__content');
  return [el, ...(content && el.matches('.q-item') ? [content] : []), ...parts];
}

function group(readings: Reading[]): Found[] {
  return [...Map.groupBy(readings, kindOf).values()].map((alike) => ({
    motion: alike.reduce(merge, toMotion(alike[0]!)),
    movers: toMovers([], alike),
  }));
}

/** The element as the runtime knows it, or else the rows of the list or group that it is. */
function membersOf(el: Element): AnimatedElement[] {
  const own = animatedByElement.value.get(el);
  return own ? [own] : (animatedByGroup.value.get(el) ?? []);
}

/** An element's own motions, the most telling first. */
export function motionsOf(el: Element, cascade = new Cascade()): Found[] {
  const rank = ({ motion }: Found): number =>
    Number(COMMON_PARTS.includes(motion.part ?? '')) * 2 + Number(motion.part !== 'Expansion item');
  const others = group(readingsOf(partsOf(el), cascade)).sort((a, b) => rank(a) - rank(b));
  const members = membersOf(el);
  const [animated] = members;
  if (!animated) return others;

  const asked = requestedOf(animated);
  // Only a play shows where an effect of the app's own has its timing.
  const seen = page.value?.inspector
    .playedBy(animated.el)
    .findLast(({ play }) => play.effect === asked.play.effect);
  const motion = toMotion(seen?.play.driver.kind === 'own' ? seen : asked);
  const isSame = ({ motion: { id, driver } }: Found): boolean =>
    id === motion.id || (driver.kind === 'preset' && driver.preset === animated.preset);
  const flight = !animated.isShared && flightsByElement.value.get(el);
  return [
    { motion, movers: toMovers(members, []) },
    ...(flight ? [{ motion: toMotion(requestedOf(flight)), movers: toMovers([flight], []) }] : []),
    ...others.filter((each) => !isSame(each)),
  ];
}

function isCardLike(el: Element): boolean {
  const { width, height } = el.getBoundingClientRect();
  const { innerWidth, innerHeight } = el.ownerDocument.defaultView!;
  const isPage = el.matches(PAGE) || animatedByElement.value.get(el)?.preset === 'page';
  return (
    !isPage && (el.matches(POPUP) || width * height <= innerWidth * innerHeight * LARGEST_CARD)
  );
}

/** The card that a link is stretched over, by a pseudo-element which takes every click on it. */
function stretchedOver(el: Element): Element | undefined {
  if (!el.matches(CONTROL) || getComputedStyle(el).position !== 'static') return undefined;
  const isStretched = ['::before', '::after'].some((pseudo) => {
    const { content, position, inset } = getComputedStyle(el, pseudo);
    return content !== 'none' && position === 'absolute' && inset === '0px';
  });
  return (isStretched && (el as HTMLElement).offsetParent) || undefined;
}

/** The element that a click on this one means. */
export function meantBy(clicked: Element): Element {
  const target = stretchedOver(clicked) ?? clicked;
  const cascade = new Cascade();
  for (const el of [target, ...ancestorsOf(target)]) {
    if (el.matches(CONTROL)) return el;
    if (el !== target && !isCardLike(el)) break;
    const isPart = !animatedByElement.value.has(el) && !!el.closest(CONTROL) && isQuasars(el);
    // A click on a row with no motion of its own doesn't mean the list.
    if (el !== target && animatedByGroup.value.has(el)) continue;
    if (!isPart && motionsOf(el, cascade).length > 0) return componentOf(el);
  }
  return target.closest(CONTROL) ?? target.closest('svg') ?? target;
}

const isQuasars = (el: Element): boolean => /(^| )q-/.test(`${el.classList}`);

/** All that moves, in the page's order, for the arrow keys to go through. */
export function listPickable(): Element[] {
  const recorded = page.value?.inspector.list().flatMap(page.value.inspector.elementsOf) ?? [];
  const all = [...animatedByElement.value.keys(), ...recorded, ...withTransitions(new Cascade())];
  const wholes = all.map((el) =>
    animatedByElement.value.has(el) || !isQuasars(el)
      ? el
      : (el.closest(CONTROL) ?? componentOf(el)),
  );
  return [...new Set(wholes)]
    .filter((el) => el.checkVisibility({ visibilityProperty: true }))
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}
