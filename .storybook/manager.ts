import { GLOBALS_UPDATED, SET_GLOBALS, STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { PANEL_ID } from '../src/stories/addon/played/messages.ts';
import { removeFirstScreenWhenReplaced } from './first-screen/remove.ts';
import { createTheme, prefersDark, schemeOf } from './theme.ts';

addons.setConfig({
  theme: createTheme(schemeOf('auto')),
  sidebar: { showRoots: false },
  layoutCustomisations: {
    // A story tagged `page` is a page of the manual: it has no use for controls.
    showPanel: ({ index, storyId }, shown) => shown && !index?.[storyId]?.tags.includes('page'),
  },
});

addons.register('animate/theme', (api) => {
  let choice: unknown;
  const paint = (): void => api.setOptions({ theme: createTheme(schemeOf(choice)) });
  const follow = ({ globals }: { globals: Record<string, unknown> }): void => {
    choice = globals.theme;
    paint();
  };
  api.on(SET_GLOBALS, follow);
  api.on(GLOBALS_UPDATED, follow);
  prefersDark.addEventListener('change', paint);
});

// Where a story has no controls, its code is what the reader came for, or else what it plays.
addons.register('animate/code-first', (api) => {
  api.on(STORY_PREPARED, ({ parameters: { controls, docs } }) => {
    if (!controls?.disable) return;
    api.setSelectedPanel(docs?.codePanel ? 'storybook/docs/panel' : PANEL_ID);
  });
});

addons.register('animate/first-screen', removeFirstScreenWhenReplaced);
