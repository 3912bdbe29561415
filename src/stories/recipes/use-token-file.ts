import { model as projectModel } from 'virtual:animate-storybook';
import { onBeforeUnmount } from 'vue';
import { setPresets } from '../../core/inspect.ts';
import { setEffects } from '../../tokens/effects/describe-effect.ts';
import { effectTraits } from '../../tokens/effects/played-effects.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { presetOptions } from '../../tokens/model/preset-options.ts';
import { writeCss } from '../../tokens/write/css.ts';
import { writeEffects } from '../../tokens/write/effects.ts';

function tellRuntime(model: MotionModel): void {
  setEffects(effectTraits(model));
  setPresets(presetOptions(model));
}

/**
 * Does with a token file what an app's build does, for as long as the component is shown. Were the
 * file part of this Storybook's build, its effects would pass for the package's on every other page.
 */
export function useTokenFile(model: MotionModel): void {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = writeCss(model) + writeEffects(model);
  tellRuntime(mergeModels(projectModel, model));
  // Not later, since Replay sets the next copy up before `onUnmounted`.
  onBeforeUnmount(() => {
    style.remove();
    tellRuntime(projectModel);
  });
}
