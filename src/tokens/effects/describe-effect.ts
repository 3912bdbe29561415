// The one place that says what an effect is. A pose has its traits in a generated table. The others
// go by the parts of a name, such as `fade`, `In` and `UpBig`, so that an app needs no list of them.

import { effectTraits } from '../generated/presets.ts';
import { own } from '../model/json.ts';

/** An entrance hides its element until it plays, an exit ends hidden, and attention does neither. */
export type EffectKind = 'entrance' | 'exit' | 'attention';

/** What an effect's keyframes do. */
export interface EffectTraits {
  /** A user's own class has none. */
  kind?: EffectKind;
  /** The exit that goes with a pose, where it has one. */
  exit?: string;
  /** They are transparent at their far end, and open at the other. */
  isOpenFade?: boolean;
  /** They add to the author's `translate`, `scale`, `rotate` or `filter`. */
  isAdditive?: boolean;
  /** They move by the `distance` option. */
  usesDistance?: boolean;
  /** They set `clip-path`. */
  clips?: boolean;
  /** They can overflow a scroller only at its end. */
  staysInColumn?: boolean;
  /** They go the other way in RTL. */
  isMirrored?: boolean;
  /** The size that they open or close, which script has to measure. */
  collapses?: 'height' | 'width';
}

export interface EffectDescription extends EffectTraits {
  /** Whether an element hides until this plays. */
  hides: boolean;
  /** The classes that play it. A name that can't be a class has none. */
  classes: string[];
  /** What plays in its place on the way up, with `direction: 'follow'`. */
  opposite?: string;
}

/** The effects that come in pairs, such as `fadeInUp` and `fadeOutUp`. */
const FAMILIES: Record<string, EffectTraits> = {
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

const UNPAIRED: Record<string, EffectTraits> = {
  jackInTheBox: { kind: 'entrance' },
  hinge: { kind: 'exit' },
  beat: { kind: 'attention', isAdditive: true },
};
const OTHER_ATTENTION =
  /^(?:bounce|flash|flip|headShake|heartBeat|jello|pulse|rubberBand|shake[XY]?|swing|tada|wobble)$/;

const OPPOSITES: Record<string, string> = { glideInUp: 'glideInDown', glideInDown: 'glideInUp' };

const descriptions = new Map<string, EffectDescription>();

let poses: Record<string, EffectTraits> = effectTraits;

function readName(name: string): EffectTraits | undefined {
  const [, family = '', way, suffix = ''] = PAIRED.exec(name) ?? [];
  const traits = own(FAMILIES, family);
  if (!traits) return OTHER_ATTENTION.test(name) ? { kind: 'attention' } : own(UNPAIRED, name);
  return {
    ...traits,
    kind: way === 'In' ? 'entrance' : 'exit',
    staysInColumn: traits.staysInColumn && /^(?:Up|Down)?$/.test(suffix),
  };
}

/** All that is known of an effect by its name, be it built in or a user's own class. */
export function describeEffect(name: string): Readonly<EffectDescription> {
  let description = descriptions.get(name);
  if (!description) {
    const known = own(poses, name) ?? readName(name);
    description = {
      hides: (known?.kind ?? 'entrance') === 'entrance',
      classes: /^\S+$/.test(name) ? ['animated', name] : [],
      opposite: own(OPPOSITES, name),
      ...known,
    };
    // A server is given its users' names without end.
    if (known) descriptions.set(name, description);
  }
  return description;
}

/** In development, replaces the traits of all poses, when the token files or a draft have changed. */
export function setEffects(traits: Record<string, EffectTraits>): void {
  poses = traits;
  descriptions.clear();
}

/** The effects of one kind: some by their whole names, and the families by how their names start. */
export function namesOfKind(kind: 'entrance' | 'exit'): { names: string[]; starts: string[] } {
  const all = { ...UNPAIRED, ...poses };
  return {
    names: Object.keys(all).filter((name) => all[name]!.kind === kind),
    starts: Object.keys(FAMILIES).map((family) => family + (kind === 'exit' ? 'Out' : 'In')),
  };
}

/** The parts of the name of an effect that has a pair: `fade` and `UpBig` in `fadeInUpBig`. */
export function splitPairedName(name: string): { family: string; suffix: string } | undefined {
  const [, family = '', , suffix = ''] = PAIRED.exec(name) ?? [];
  return own(FAMILIES, family) && { family, suffix };
}

/** The exit that goes with an effect, or a quiet one where it has none. */
export function exitOf(name: string): string {
  const parts = splitPairedName(name);
  return describeEffect(name).exit ?? (parts ? `${parts.family}Out${parts.suffix}` : 'scaleOut');
}
