export type EffectKind = 'entrance' | 'exit' | 'attention';

/** The effects that come in pairs, such as `fadeInUp` and `fadeOutUp`. */
const PAIRED =
  /^(?:back|blur|bounce|fade|flip|glide|lightSpeed|roll|rotate|scale|slide|wipe|zoom)(In|Out)(?:Up|Down|Top|Bottom)?(?:Left|Right|Start|End|Big|X|Y)*$/;
const ATTENTION =
  /^(?:beat|bounce|flash|flip|headShake|heartBeat|jello|pulse|rubberBand|shake[XY]?|swing|tada|wobble)$/;

/** The kind of a built-in effect. A user's own class has none. */
export function kindOf(effect: string): EffectKind | undefined {
  const way = PAIRED.exec(effect)?.[1];
  if (way === 'Out' || effect === 'hinge') return 'exit';
  if (way || /^(?:bumpIn|jackInTheBox|landing)$/.test(effect)) return 'entrance';
  return ATTENTION.test(effect) ? 'attention' : undefined;
}

/** Whether an element hides until this effect plays. */
export function hidesUntilPlayed(effect: string): boolean {
  return (kindOf(effect) ?? 'entrance') === 'entrance';
}

/** The exit of the same family, or a quiet one where there is no family. */
export function matchingExit(effect: string): string {
  return PAIRED.test(effect) ? effect.replace('In', 'Out') : 'scaleOut';
}

/** Our own fades. They are transparent at their far end, and open at the other. */
export function isOwnFade(effect: string): boolean {
  return PAIRED.test(effect) && /^(?:blur|glide|scale)/.test(effect);
}

/** Our own effects that move, scale or blur. They can add to what the author has set. */
export function isAdditive(effect: string): boolean {
  return isOwnFade(effect) || /^(?:beat|bumpIn|landing)$/.test(effect);
}

/** The classes of an effect. A name that can't be a class has none. */
export function effectClasses(effect: string): string[] {
  return /^\S+$/.test(effect) ? ['animated', effect] : [];
}

/** Whether an effect can overflow a scroller only at its end. */
export function staysInColumn(effect: string): boolean {
  return /^(?:blur|fade|glide|scale|wipe)(?:In|Out)(?:Up|Down)?$/.test(effect);
}
