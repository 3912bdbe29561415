/** The frame in which a static build shows the introduction's opening text while Storybook loads. */
export const FIRST_SCREEN_ID = 'first-screen';

/** That frame, as a story sees it. */
export const findFirstScreen = (): Element | null | undefined =>
  window.frameElement?.ownerDocument.getElementById(FIRST_SCREEN_ID);
