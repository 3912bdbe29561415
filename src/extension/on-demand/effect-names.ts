import { effects, relatedEffects, type EffectName } from '../../tokens/effects/effects.ts';
import { fromDist } from '../package-paths.ts';

export const catalogNames: EffectName[] = effects
  .filter(({ source }) => source === 'quasar')
  .map(({ name }) => name);

const EFFECT_NAME = new RegExp(`(?<![\\w$-])(?:${catalogNames.join('|')})(?![\\w$-])`, 'g');

/** The catalogue's effects that a text names, with those that the runtime may play for them. */
export function effectsIn(text: string): string[] {
  const related = new Set([...new Set(text.match(EFFECT_NAME))].flatMap(relatedEffects));
  return catalogNames.filter((name) => related.has(name));
}

export const effectStylesheet = (name: string): string => fromDist(`css/effects/${name}.css`);
