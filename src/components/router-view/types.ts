/** A navigation that came from the history, and not from `push` or `replace`. */
export interface Pop {
  to: string;
  isBack: boolean;
  /** Whether it made a new entry, as a plain link to `#part` does. */
  isNewEntry: boolean;
  /** Whether the browser has animated it, as after a swipe, or scrolls for it at once. */
  isShownByBrowser: boolean;
}

/** One view's change of page, while it is under way. */
export interface Change {
  ended: Promise<void>;
  skipExit(): void;
}

/** What all the views of one router share. */
export interface Navigation {
  /** Whether the current route is the app's first. */
  isFirst: boolean;
  /** How the current route was reached, if through the history. */
  pop?: Pop;
  /** The same, for a navigation that has yet to pass its guards. */
  pendingPop?: Pop;
  changes: Set<Change>;
}
