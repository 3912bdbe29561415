// Finds what the player of an animation says of it. A player with no script says it in CSS.

import { playingOf, type Playing, type Way } from '../core/playing.ts';
import { POPUP_DURATION } from '../quasar/dom-names.ts';
import { shake, slide } from '../quasar/parts.ts';
import { PLAYING, PRESET_TIME, TIME } from '../tokens/write/transition-rules.ts';
import type { Subject, Term, Terms } from './trace.ts';

/** The preset, then the way and the effect. A `<TransitionGroup>`'s glide has `move` and no effect. */
const SAID_IN_CSS = /^(.+?) +(enter|leave|move)(?: +(.+))?$/;

const unescapeName = (name: string): string =>
  name.replace(/\\([\da-f]{1,6}) ?/gi, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );

/** Each rule that times a preset's transition sets or reads one of these, and an app's own doesn't. */
export const isWrittenFromPreset = ({ declaration: { rule } }: Term): boolean =>
  [PLAYING, PRESET_TIME, TIME].some((variable) => rule?.style.cssText.includes(variable));

/** The record of an animation that script plays. Quasar's table has the tokens of a slide or a shake. */
export function saidByScript(animation: Animation): Playing | undefined {
  const playing = playingOf(animation);
  if (playing?.player === 'shake') return { ...playing, timing: shake };
  if (playing?.player !== 'slide') return playing;
  return { ...playing, timing: playing.way === 'leave' ? slide.exit : slide.timing };
}

/** The record of an animation that a preset's classes play, or that follows a popup's timing. */
export function saidByStyles({ el, pseudoElement }: Subject, terms: Terms): Playing | undefined {
  const { declaration } = terms.duration ?? {};
  if (declaration?.property === POPUP_DURATION) return playingOf(declaration.el);

  const said = getComputedStyle(el, pseudoElement).getPropertyValue(PLAYING);
  const [, preset, way, effect] = SAID_IN_CSS.exec(said.trim()) ?? [];
  if (!preset || !Object.values(terms).some((term) => term && isWrittenFromPreset(term))) {
    return undefined;
  }
  return {
    player: 'css',
    preset: unescapeName(preset),
    way: way === 'move' ? undefined : (way as Way),
    effect: effect && unescapeName(effect),
    timing: {},
    own: {},
  };
}
