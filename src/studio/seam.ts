// The only part of the Studio that runs inside an app. Hosts load it in development alone.

import {
  listAnimated,
  replay,
  replayFlights,
  requestOf,
  setEffects,
  setPresets,
  type AnimatedElement,
} from '../core/inspect.ts';
import { play } from '../core/playback/play.ts';
import { triggers } from '../core/trigger/registry.ts';
import { setMotion, setReducedMotion } from '../index.ts';
import { exitOf } from '../tokens/effects/describe-effect.ts';
import { presets } from '../tokens/generated/presets.ts';

/** A row or a page always leaves by some exit, and an element with a trigger only by its own. */
const findExit = ({ el, options, isShared }: AnimatedElement): string | undefined => {
  if (isShared) return undefined;
  return options.exit ?? (triggers.has(el) ? undefined : exitOf(options.effect));
};

/** Plays the elements' exits. Returns the function that shows them again. */
function playExits(elements: AnimatedElement[]): () => void {
  const playbacks = elements.flatMap((each) => {
    const { duration, easing, distance, exitDuration, exitEasing } = each.options;
    const effect = findExit(each);
    const timing = { duration: exitDuration ?? duration, easing: exitEasing ?? easing, distance };
    return effect ? play(each.el, { effect, ...timing }) : [];
  });
  return () => playbacks.forEach((playback) => playback.cancel());
}

const seam = {
  listAnimated,
  presets,
  setPresets,
  setEffects,
  replay,
  replayFlights,
  findExit,
  playExits,
  requestOf,
  setMotion,
  setReducedMotion,
};

export type Seam = typeof seam;

declare global {
  interface HTMLElementEventMap {
    'animate:seam': CustomEvent<Seam>;
  }
}

/** Offers the runtime to the page that frames this one. Another origin has no `frameElement`. */
export default function connectStudio(): void {
  globalThis.frameElement?.dispatchEvent(new CustomEvent('animate:seam', { detail: seam }));
}
