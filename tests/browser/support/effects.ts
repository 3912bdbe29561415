import { setEffects } from '../../../src/tokens/effects/describe-effect.ts';
import {
  effectTraits,
  emptyModel,
  writeEffects,
  writeTransitions,
} from '../../../src/tokens/index.ts';
import { addStyles, onCleanUp } from './page.ts';

/** Gives the page a project's effects and its presets' transitions, as a host does. */
export function addEffects(effects, presets = {}) {
  const model = { ...emptyModel(), effects };
  addStyles(writeEffects(model) + writeTransitions(model, { presets }));
  setEffects(effectTraits(model));
  onCleanUp(() => setEffects(effectTraits()));
}
