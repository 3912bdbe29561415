// Looping carousels, drag previews and page caches copy markup, our attributes included. Nothing
// would ever play on such a copy, so it is put into its end state as it arrives.

import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { isInvisible } from '../utils/is-invisible.ts';
import { selfAndAll } from '../utils/select.ts';
import { COPYABLE_LOCKS } from './lock-sheet.ts';
import { EFFECT_ATTRIBUTE, getState, isOwned, setAttribute, setPhase } from './phase.ts';

const COPIED = `[${[EFFECT_ATTRIBUTE, ...COPYABLE_LOCKS].join('],[')}]`;

function showCopy(copy: Element, effect: string): void {
  const { classList, style } = copy as HTMLElement;
  const hasTiming = getState(copy) === 'running';
  setPhase(copy, 'done');
  const { classes, kind } = describeEffect(effect);
  if (!classes.length) return;

  for (const property of hasTiming ? [...style] : []) {
    if (property.startsWith('animation')) style.removeProperty(property);
  }
  classList.remove(...classes, `${effect}-active`, `${effect}-to`);
  if (kind && !isInvisible(copy)) return;

  // The author's CSS may hide it until the effect has played, so the classes go on with no
  // duration. If it is then invisible, the effect was an exit, and they come off again.
  const { transitionDuration } = style;
  style.animationDuration = style.animationDelay = style.transitionDuration = '0s';
  classList.add(...classes);
  if (isInvisible(copy)) classList.remove(...classes);
  style.transitionDuration = transitionDuration;
}

/** Shows each copy of one of our elements that is in or under a node. */
export function showCopies(node: Node): void {
  for (const el of selfAndAll(node, COPIED)) {
    if (isOwned(el)) continue;
    for (const lock of COPYABLE_LOCKS) setAttribute(el, lock);
    const effect = el.getAttribute(EFFECT_ATTRIBUTE);
    if (effect !== null) showCopy(el, effect);
  }
}
