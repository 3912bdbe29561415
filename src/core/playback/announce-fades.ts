import { FADES } from '../../tokens/effects/fades.ts';
import { announcePlay, playingOf } from '../playing.ts';

/** In development, says that these fades play, and not the preset and effect that were asked for. */
export function announceFades(el: Element, fades: Animation[]): void {
  const { player = 'helper', options } = playingOf(el) ?? {};
  for (const fade of fades) {
    const isExit = Number((fade.effect as KeyframeEffect).getKeyframes().at(-1)?.opacity) === 0;
    const way = isExit ? 'leave' : 'enter';
    const instead = { preset: undefined, effect: 'fade', timing: FADES[way], own: {} };
    announcePlay(fade, { player, options, el, way, ...instead });
  }
}
