// The one place that says what an effect is. It goes by the parts of a name, such as `fade`, `In`
// and `UpBig`, so that an app's bundle needs no list of them all.

import { own } from '../model/json.ts';

/** An entrance hides its element until it plays, an exit ends hidden, and attention does neither. */
export type EffectKind = 'entrance' | 'exit' | 'attention';

/** What an effect's keyframes do. */
export interface EffectTraits {
  /** They are transparent at their far end, and open at the other. */
  isOpenFade?: boolean;
  /** They add to the author's `translate`, `scale` or `filter`. */
  isAdditive?: boolean;
  /** They move by the `distance` option. */
  usesDistance?: boolean;
  /** They set `clip-path`. */
  clips?: boolean;
  /** They can overflow a scroller only at its end. */
  staysInColumn?: boolean;
  /** They go the other way in RTL. */
  isMirrored?: boolean;
}

export interface EffectDescription extends EffectTraits {
  /** A user's own class has none. */
  kind?: EffectKind;
  /** Whether an element hides until this plays. */
  hides: boolean;
  /** The classes that play it. A name that can't be a class has none. */
  classes: string[];
  /** What plays in its place on the way up, with `direction: 'follow'`. */
  opposite?: string;
}

const OPEN_FADE: EffectTraits = { isOpenFade: true, isAdditive: true, staysInColumn: true };

/** The effects that come in pairs, such as `fadeInUp` and `fadeOutUp`. */
const FAMILIES: Record<string, EffectTraits> = {
  glide: { ...OPEN_FADE, usesDistance: true },
  scale: OPEN_FADE,
  blur: OPEN_FADE,
  wipe: { staysInColumn: true, clips: true, isMirrored: true },
  fade: { staysInColumn: true },
  back: {},
  bounce: {},
  flip: {},
  lightSpeed: {},
  roll: {},
  rotate: {},
  slide: {},
  zoom: {},
};
const PAIRED = /^(.+?)(In|Out)((?:Up|Down|Top|Bottom)?(?:Left|Right|Start|End|Big|X|Y)*)$/;

const UNPAIRED: Record<string, EffectTraits & { kind: EffectKind }> = {
  bumpIn: { kind: 'entrance', isAdditive: true },
  landing: { kind: 'entrance', isAdditive: true },
  jackInTheBox: { kind: 'entrance' },
  hinge: { kind: 'exit' },
  beat: { kind: 'attention', isAdditive: true },
};
const OTHER_ATTENTION =
  /^(?:bounce|flash|flip|headShake|heartBeat|jello|pulse|rubberBand|shake[XY]?|swing|tada|wobble)$/;

const OPPOSITES: Record<string, string> = { glideInUp: 'glideInDown', glideInDown: 'glideInUp' };

const descriptions = new Map<string, EffectDescription>();

function readName(name: string): Partial<EffectDescription> | undefined {
  const [, family = '', way, suffix = ''] = PAIRED.exec(name) ?? [];
  const traits = own(FAMILIES, family);
  if (!traits) return OTHER_ATTENTION.test(name) ? { kind: 'attention' } : own(UNPAIRED, name);
  return {
    ...traits,
    kind: way === 'In' ? 'entrance' : 'exit',
    opposite: own(OPPOSITES, name),
    staysInColumn: traits.staysInColumn && /^(?:Up|Down)?$/.test(suffix),
    isMirrored: traits.isMirrored || /Start|End/.test(suffix),
  };
}

/** All that is known of an effect by its name, be it built in or a user's own class. */
export function describeEffect(name: string): Readonly<EffectDescription> {
  let description = descriptions.get(name);
  if (!description) {
    const known = readName(name);
    description = {
      hides: (known?.kind ?? 'entrance') === 'entrance',
      classes: /^\S+$/.test(name) ? ['animated', name] : [],
      ...known,
    };
    // A server is given its users' names without end.
    if (known) descriptions.set(name, description);
  }
  return description;
}

/** The parts of the name of an effect that has a pair: `fade` and `UpBig` in `fadeInUpBig`. */
export function splitPairedName(name: string): { family: string; suffix: string } | undefined {
  const [, family = '', , suffix = ''] = PAIRED.exec(name) ?? [];
  return own(FAMILIES, family) && { family, suffix };
}

/** The exit of an effect's own family, or a quiet one where there is no family. */
export function exitOf(name: string): string {
  const parts = splitPairedName(name);
  return parts ? `${parts.family}Out${parts.suffix}` : 'scaleOut';
}
