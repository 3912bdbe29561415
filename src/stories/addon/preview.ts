// What the addon gives every story of a Storybook. It loads with the preview, so it stays small.

import { setup, type Preview, type StoryContext } from '@storybook/vue3-vite';
import { AnimatePlugin, type MotionMode } from 'quasar-app-extension-animate';
import { pluginOptions } from 'virtual:animate-storybook/setup';
import connectStudio from '../../studio/seam.ts';
import { playAtRate } from '../../ui/playback-rate.ts';
import { overrideFade, overrideMotion } from './motion-override.ts';
import { checkRecording, isChecked, startRecording } from './played/check.ts';
import { overrideScheme } from './scheme-override.ts';
import { settlesForTool, settleWhenPlayed } from './settle.ts';
import { globalTypes, initialGlobals, playbackRateOf, schemeOf } from './toolbar.ts';

connectStudio();

// Vue installs a plugin once, so this waits until the project has had its turn to pass options.
setup((app) => {
  const { mount } = app;
  app.mount = (...args) => {
    if (!app.directive('animate')) app.use(AnimatePlugin, pluginOptions);
    return mount(...args);
  };
});

function motionOf(context: StoryContext): MotionMode | undefined {
  // What is checked has to play first.
  if (settlesForTool(context) && !context.playFunction && !isChecked(context)) return 'off';
  if (['reduce', 'fade'].includes(context.globals.motion)) return 'reduce';
  // These pages are about motion, even where the project has turned it off for its own stories.
  return context.tags.includes('motion-manual') ? 'user' : undefined;
}

let stopSlowing: (() => void) | undefined;

function setPlaybackRate(rate: number): void {
  stopSlowing?.();
  stopSlowing = rate === 1 ? undefined : playAtRate(document, rate);
}

const annotations: Preview = {
  decorators: [
    (story, context) => {
      overrideMotion(motionOf(context));
      overrideFade(context.globals.motion === 'fade');
      overrideScheme(schemeOf(context.globals));
      setPlaybackRate(playbackRateOf(context.globals));
      return story();
    },
  ],
  beforeEach: [settleWhenPlayed, startRecording],
  // Vitest announces no phases.
  async afterEach(context) {
    await checkRecording(context);
    if (settlesForTool(context)) overrideMotion('off');
  },
};

/** The Studio moves the clock of the story that it frames. */
const isInStudio = window.frameElement?.hasAttribute('data-animate-studio');

export default { globalTypes, initialGlobals, ...(!isInStudio && annotations) } satisfies Preview;
