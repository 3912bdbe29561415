/** A page that the Studio can frame. */
export interface PageChoice {
  label: string;
  url: string;
}

/** What a page that embeds the Studio, such as a Storybook, sets as `studioHost` on the frame. */
export interface StudioHost {
  /** The window whose address the designer sees. Links arrive in its fragment. */
  window: Window;
  /** The address that opens the Studio. */
  address: string;
  removeFragment(): void;
  listPages(): Promise<PageChoice[]>;
}

export const host = (frameElement as { studioHost?: StudioHost } | null)?.studioHost;
