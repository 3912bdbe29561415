import type { StoryContext } from '@storybook/vue3-vite';
import { isInManager, isTool } from '../onlooker.ts';
import { readCheckParameters, type CheckParameters } from './parameters.ts';
import type { Recording } from './recording.ts';

function parametersOf({ parameters, tags, viewMode }: StoryContext): CheckParameters {
  // A docs page plays many stories in one document.
  if (viewMode !== 'story') return { check: 'off', allow: [] };
  const given = readCheckParameters(parameters.animate);
  // The addon's own stories show what a team may not use, and so never fail its check.
  const isExempt = given.check === 'error' && tags.includes('motion-manual');
  return isExempt ? { ...given, check: 'report' } : given;
}

export const isChecked = (context: StoryContext): boolean =>
  parametersOf(context).check === 'error';

let recording: Recording | undefined;

/** Records the story, if a check or a panel is there to read it, until the returned function is called. */
export async function startRecording(context: StoryContext): Promise<(() => void) | undefined> {
  const parameters = parametersOf(context);
  const isRead = parameters.check === 'error' || (parameters.check === 'report' && isInManager);
  // A changed control renders the story again, and its record goes on.
  if (!isRead || recording?.storyId === context.id) return undefined;

  const { record } = await import('./recording.ts');
  if (context.abortSignal.aborted) return undefined;
  recording?.stop();
  const started = (recording = record(context.id, parameters));
  return () => {
    started.stop();
    if (recording === started) recording = undefined;
  };
}

/** For a reader it only marks the story as failed: an error would take its place on the page. */
export async function checkRecording(context: StoryContext): Promise<void> {
  if (!isChecked(context)) return;
  const failure = await recording?.judge();
  if (!failure) return;
  if (isTool) throw new Error(failure);
  context.reporting.addReport({ type: 'animate', version: 1, status: 'failed', result: failure });
}
