/** Quasar's own time for a popup, in ms. */
const POPUP_TIME = 300;

/** A popup that is closed before Quasar's timer for its entrance has run out hurries its exit. */
export const afterPopupTimer = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, POPUP_TIME));
