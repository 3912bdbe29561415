import {
  CONFIG_ERROR,
  DOCS_RENDERED,
  STORY_ERRORED,
  STORY_FINISHED,
  STORY_MISSING,
  STORY_RENDERED,
  STORY_THREW_EXCEPTION,
} from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';
import { FIRST_SCREEN_ID } from '../../src/stories/guides/first-screen.ts';

/** After any of these the preview has something to show, if only an error. */
const outcomes = [
  STORY_RENDERED,
  STORY_FINISHED,
  DOCS_RENDERED,
  STORY_MISSING,
  STORY_ERRORED,
  STORY_THREW_EXCEPTION,
  CONFIG_ERROR,
];

export function removeFirstScreenWhenReplaced(api: API): void {
  for (const outcome of outcomes) {
    api.once(outcome, () => document.getElementById(FIRST_SCREEN_ID)?.remove());
  }
}
