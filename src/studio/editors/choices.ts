import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { effects, type EffectKind } from '../../tokens/effects/effects.ts';
import type { MotionModel, TokenKind } from '../../tokens/model/model.ts';
import { amounts, staggerPatterns } from '../../tokens/model/preset-rules.ts';
import { summarise } from '../controls/wording.ts';
import { projectEffectOf, projectEffects } from '../draft/effect-edits.ts';
import { savedModel } from '../project/project.ts';

export interface Choice {
  value: string;
  detail?: string;
}

/** The project's effects, the app's own classes, and then the built-in effects of these kinds. */
export function effectChoices(
  model: MotionModel,
  appClasses: string[],
  ...kinds: EffectKind[]
): Choice[] {
  const projects = projectEffects(model).map(effectClasses);
  const shaped = projects.map(({ entrance, exit }) => (kinds.includes('exit') ? exit! : entrance));
  // The app has classes for the saved effects too, which the draft may have renamed since.
  const ownEffects = appClasses.filter(
    (name) => !projectEffectOf(model, name) && !projectEffectOf(savedModel.value, name),
  );
  const builtIn = effects
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ name, kind, source }) => ({
      value: name,
      detail: [kind === 'attention' && kind, source === 'quasar' && 'Quasar']
        .filter(Boolean)
        .join(', '),
    }));
  return [
    ...shaped.map((value) => ({ value, detail: 'yours' })),
    ...ownEffects.map((value) => ({ value, detail: 'this app' })),
    ...builtIn,
  ];
}

export function tokenChoices(model: MotionModel, kind: TokenKind): Choice[] {
  return Object.entries(model.tokens[kind]).map(([name, { value }]) => ({
    value: name,
    detail: summarise(value),
  }));
}

export const patternChoices: Choice[] = staggerPatterns.map((value) => ({ value }));
export const directionChoices: Choice[] = [
  { value: 'both', detail: 'same either way' },
  { value: 'down', detail: 'only going down' },
  { value: 'follow', detail: 'turns with the scroll' },
];
export const thresholdChoices: Choice[] = amounts.map((value) => ({ value }));
