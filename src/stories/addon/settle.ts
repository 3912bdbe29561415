import type { StoryContext } from '@storybook/vue3-vite';
import { STORY_FINISHED, STORY_RENDER_PHASE_CHANGED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { overrideMotion } from './motion-override.ts';
import { isTool } from './onlooker.ts';
import { isChecked } from './played/check.ts';
import { playbackRateOf } from './toolbar.ts';
import { showUnfaded } from './unfaded.ts';

/** Whether the story is for a tool, which wants its end state, and not for a reader. */
export function settlesForTool({ parameters, globals }: StoryContext): boolean {
  const isSlowedToWatch = playbackRateOf(globals) !== 1;
  if (parameters.animate?.settle === false || isSlowedToWatch) return false;
  return isTool;
}

// A reader loses no motion to the accessibility check.
let endUnfaded: (() => void) | undefined;
const beginCheck = (): void => void (endUnfaded ??= showUnfaded());
function endCheck(): void {
  endUnfaded?.();
  endUnfaded = undefined;
}

function isCheckedByAxe({ parameters: { a11y }, globals, viewMode }: StoryContext): boolean {
  return (
    viewMode === 'story' && !!a11y && !a11y.disable && a11y.test !== 'off' && !globals.a11y?.manual
  );
}

/**
 * Settles a story after its play function, until the returned function is called. It goes by
 * Storybook's phases, since the order of `afterEach` hooks depends on the order of the addons.
 */
export function settleWhenPlayed(context: StoryContext): () => void {
  function onPhase({ storyId, newPhase }: { storyId: string; newPhase: string }): void {
    if (storyId !== context.id) return;
    const settlesNow = settlesForTool(context) && !isChecked(context);
    if (newPhase === 'completing' && settlesNow) overrideMotion('off');
    if (newPhase === 'afterEach' && isCheckedByAxe(context)) beginCheck();
  }

  const channel = addons.getChannel();
  const listeners = Object.entries({
    [STORY_RENDER_PHASE_CHANGED]: onPhase,
    [STORY_FINISHED]: endCheck,
    'storybook/a11y/manual': beginCheck,
    'storybook/a11y/result': endCheck,
    'storybook/a11y/error': endCheck,
  });
  for (const [event, listener] of listeners) channel.on(event, listener);

  return () => {
    for (const [event, listener] of listeners) channel.off(event, listener);
    endCheck();
  };
}
