import { effects } from '../../tokens/effects/effects.ts';
import type { MotionModel } from '../../tokens/model/model.ts';

const CATALOGUE = new Set<string>(
  effects.filter(({ source }) => source === 'quasar').map(({ name }) => name),
);

/** The Studio's page has the whole catalogue, for its samples. */
function rulesOfEffect(name: string): string[] {
  const hasClass = new RegExp(`\\.${name}(?![\\w-])`);
  return [...document.styleSheets]
    .flatMap(({ cssRules }) => [...cssRules])
    .filter(
      (rule) =>
        (rule as CSSKeyframesRule).name === name ||
        hasClass.test((rule as CSSStyleRule).selectorText ?? ''),
    )
    .map(({ cssText }) => cssText);
}

const cssByEffect = new Map<string, string>();

/** The CSS of the catalogue effects that presets name and the app has not loaded, as with `onDemand`. */
export function missingEffectsCss({ presets }: MotionModel, loaded: Set<string>): string {
  const named = Object.values(presets).flatMap(({ options }) => [options.effect, options.exit]);
  return [...new Set(named)]
    .filter((name): name is string => !!name && CATALOGUE.has(name) && !loaded.has(name))
    .map((name) => {
      if (!cssByEffect.has(name)) cssByEffect.set(name, rulesOfEffect(name).join('\n'));
      return cssByEffect.get(name);
    })
    .join('\n');
}
