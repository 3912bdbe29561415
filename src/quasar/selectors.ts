// The part of the table that names Quasar's own classes outside any one row. It stands apart from
// the rows because the script reads some of it, and an app's bundle must not hold them.

/** The elements of every popup that the script times. */
export const POPUPS = '.q-dialog__inner, .q-dialog__backdrop, .q-menu, .q-tooltip';
export const NOTIFICATION = '.q-notification';
/** A popup's anchor is its nearest ancestor that matches. */
export const ANCHOR = ':not(.q-anchor--skip)';
/** Where Notify mounts its own app. */
export const NOTIFY_HOST = '#q-notify';

/** On `<body>`, while the layout takes up a change as a transition. */
export const LAYOUT_ANIMATES = '.q-body--layout-animate';
/** What Quasar hides once it has stopped waiting for the layout. */
export const LAYOUT_SECTIONS = '.q-drawer, .q-drawer__backdrop, .q-layout__section--marginal';
export const DRAWER = '.q-drawer';
export const RIPPLE = '.q-ripple__inner';
/** A persistent dialog that refuses to close, and the keyframes that it plays. */
export const SHAKING_DIALOG = '.q-dialog__inner.q-animate--scale';
export const SHAKE_KEYFRAMES = 'q-scale';

/** How the class of every named transition starts. */
export const TRANSITION_PREFIX = 'q-transition--';
export const FADING_OUT: string = `.${TRANSITION_PREFIX}fade-leave-active`;

/** A stylesheet that holds all of these is Quasar's. */
export const STYLESHEET_SIGNS: string[] = [`${RIPPLE}--enter`, FADING_OUT, '.q-focus-helper'];
