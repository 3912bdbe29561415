// The browser runtime and every Storybook preview load this, so it imports nothing.

export const SCHEME_ATTRIBUTE = 'data-motion-scheme';

/** A scheme's rule sets this to its name, so that a popup can take the scheme along. */
export const SCHEME_NAME = '--motion-scheme';
