// The samples play the project's effects in the Studio's own page, which is built without them.

import { watchEffect } from 'vue';
import { setEffects } from '../../core/inspect.ts';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { effectTraits } from '../../tokens/effects/played-effects.ts';
import type { MotionModel, PresetValues } from '../../tokens/model/model.ts';
import { writeEffects } from '../../tokens/write/effects.ts';
import { projectEffectOf, projectEffects } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { savedModel } from '../project/project.ts';

/** A saved effect plays beside its draft, so it needs another name. */
const savedName = (name: string): string =>
  `studio-saved-${projectEffects(savedModel.value).indexOf(name)}`;

/** A saved preset, naming the saved effects by the classes that they have here. */
export function withSavedEffects(preset: PresetValues): PresetValues {
  const [effect, exit] = [preset.effect, preset.exit].map((played) => {
    const name = projectEffectOf(savedModel.value, played);
    if (!name) return played;
    return effectClasses(savedName(name))[
      played === effectClasses(name).exit ? 'exit' : 'entrance'
    ];
  });
  return { ...preset, effect, exit };
}

function renamedSaved(): MotionModel {
  const saved = savedModel.value;
  const effects = projectEffects(saved).map((name) => [savedName(name), saved.effects![name]]);
  return { ...saved, effects: Object.fromEntries(effects) };
}

/** Keeps this page's styles and runtime up with the draft's effects and the saved ones. */
export function loadSampleEffects(): void {
  const { model } = useDraft();
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  let written = '';

  watchEffect(() => {
    const models = [model.value, renamedSaved()];
    setEffects(Object.assign({}, ...models.map(effectTraits)));
    const css = models.map(writeEffects).join('');
    // Any change of a sheet restyles the whole page.
    if (css !== written) sheet.replaceSync((written = css));
  });
}
