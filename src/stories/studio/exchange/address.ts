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
