// What the script writes on the page for the stylesheet, and the other way round.

/** On a component's root, unless its author gave it a time. */
export const DEFAULT_TIME = 'data-motion-default-time';
/** On the parent of a popup and its backdrop, which has the variables below. */
export const POPUP = 'data-motion-popup';
export const POPUP_DURATION = '--motion-popup-duration';
export const POPUP_EASING = '--motion-popup-easing';
/** The class of the probe that asks CSS how a popup would move. */
export const POPUP_PROBE = 'motion-popup-probe';
/** On a drawer, header or footer while it is under way. */
export const MOVING = 'data-motion-moving';
/** On `<body>`, while a drawer starts to close. */
export const CLOSING = 'data-motion-closing';

/** A preset's transition cuts its exit to this time, which is otherwise that of Quasar's timer. */
export const EXIT_LIMIT = '--motion-exit-limit';
export const NO_LIMIT = '999s';
/** A preset's transition sets this if its effect has an origin. */
export const HAS_ORIGIN = '--motion-has-origin';

/** `0s` where nothing may travel or scale, and otherwise unset. */
export const NO_TRAVEL = '--motion-no-travel';
/** `0s` where not even a colour may fade, and otherwise unset. */
export const NO_FADE = '--motion-no-fade';
/** On `<html>`, while `reducedMotion: 'fade'` puts a fade in the place of each move. */
export const FADE_ATTRIBUTE = 'data-animate-fade';
