import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

const STORY_PATH = '?path=/story/preset-studio--preset-studio';

/** The window whose address the designer sees: Storybook's manager, or else this one. */
export function addressWindow(): Window {
  // `frameElement` is null where another site embeds the page, whose address can't be read.
  return frameElement ? parent : window;
}

/** The Studio's address in the manager. A fragment reaches no server, and has room for any draft. */
export function studioAddress(fragment: string): string {
  return new URL(`./${STORY_PATH}${fragment}`, location.href).href;
}

export function removeFragment(): void {
  const { history, location } = addressWindow();
  history.replaceState(history.state, '', location.pathname + location.search);
  // The manager's router remembers the fragment, and would put it back at its next step.
  if (frameElement) addons.getChannel().emit(NAVIGATE_URL, location.search, { replace: true });
}
