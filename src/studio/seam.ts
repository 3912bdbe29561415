// The only part of the Studio that runs inside an app. Hosts load it in development alone.

import { listAnimated, replay, requestOf, setPresets } from '../core/inspect.ts';
import { setMotion } from '../index.ts';
import { presets } from '../tokens/generated/presets.ts';

const seam = { listAnimated, presets, setPresets, replay, requestOf, setMotion };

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
