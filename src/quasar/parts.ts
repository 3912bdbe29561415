// The one table of Quasar's moving parts. The stylesheet, the script's settings, the docs, the
// stories and the Studio's names are all drawn from it. An app's bundle never holds it.

import { FADES } from '../tokens/effects/fades.ts';
import { DEFAULT_TIME, MOVING } from './dom-names.ts';
import type { Adapter, PopupDefaults, QuasarPart, TimeProp, PartTiming } from './part.ts';
import { NOTIFICATION } from './selectors.ts';

const timing = (duration: string, easing = 'standard'): PartTiming => ({ duration, easing });

const color = timing('color-change');
const small = timing('traverse-small-area');
const shape = timing('shape-change');
const large = timing('traverse-large-area-open');
/** The timing of a plain fade, which is all that a popup plays under reduced motion. */
export const fade: { timing: PartTiming; exit: PartTiming } = {
  timing: FADES.enter,
  exit: FADES.leave,
};
// Quasar's layout is done in 120 ms. On a curve that starts slowly, ours would seem not to answer.
const layout = {
  timing: timing('traverse-large-area-open', 'decelerate'),
  exit: timing('traverse-large-area-close', 'decelerate'),
};

/** The timing of every slide of height. */
export const slide: { timing: PartTiming; exit: PartTiming } = {
  timing: timing('traverse-medium-area-open'),
  exit: timing('traverse-medium-area-close'),
};

/** The timing of a persistent dialog's shake. */
export const shake: PartTiming = shape;

/** The timing of Quasar's named transitions, by how their names start. */
export const namedTransitions: { names: string[]; timing: PartTiming; exit?: PartTiming }[] = [
  { names: ['fade'], ...fade },
  // What slides out and what slides in must stay edge to edge.
  { names: ['slide'], timing: large },
  {
    names: ['jump', 'scale', 'rotate', 'flip'],
    timing: timing('traverse-medium-area-open', 'decelerate'),
    exit: timing('traverse-medium-area-close', 'accelerate'),
  },
];

/** A part that is all in Quasar's stylesheet, under these classes. */
const styled = (...classes: string[]): Pick<QuasarPart, 'classes' | 'selector'> => ({
  classes,
  selector: classes.map((name) => `[class*="${name}"]`).join(', '),
});

const inNamedTransition = (scope: string): string => `${scope}[class*="q-transition--"]`;
const transitionTime = (on: string): QuasarPart['variable'] => ({
  name: '--q-transition-duration',
  on,
});

const DEFAULT = `[${DEFAULT_TIME}]`;
const transitionDuration: TimeProp = { prop: 'transitionDuration', stock: 300 };
const transitionProp: Adapter = { kind: 'inline-time', ...transitionDuration };
const speedProp = (stock: number): Adapter => ({
  kind: 'inline-time',
  prop: 'animationSpeed',
  stock,
});
const popupDefaults = (
  transitionShow?: string,
  transitionHide = transitionShow,
): PopupDefaults => ({
  transitionDuration: transitionDuration.stock,
  transitionShow,
  transitionHide,
});
const panels: Adapter[] = [
  transitionProp,
  { kind: 'events', events: ['transition'], after: '.q-panel' },
];
const slides = (slid?: string): Adapter[] => [
  { kind: 'slide', prop: 'duration', stock: 300, slid },
];

const DIALOGS = ['QDialog', 'Dialog', 'BottomSheet'];
// They move as one, so none is left alone without the others.
const LAYOUT = ['QDrawer', 'QLayout', 'QHeader', 'QFooter', 'QPageContainer', 'QPageSticky'];

/** Where several parts match an element or a rule, the first counts. */
export const quasarParts: QuasarPart[] = [
  {
    name: 'Sheet',
    family: 'Popups',
    components: DIALOGS,
    moves: 'A dialog with a position comes from that edge',
    selector:
      '.q-dialog__inner:not(.q-dialog__inner--standard), .q-dialog__backdrop:not(:has(+ .q-dialog__inner--standard))',
    preset: 'sheet',
  },
  {
    name: 'Dialog',
    family: 'Popups',
    components: DIALOGS,
    moves: 'A dialog and its backdrop come and go, and a persistent one shakes',
    selector: '.q-dialog__inner, .q-dialog__backdrop',
    preset: 'dialog',
    timing: shake,
    classes: ['q-animate--scale'],
    adapters: {
      QDialog: [{ kind: 'popup', preset: 'dialog', edgePreset: 'sheet', stock: popupDefaults() }],
    },
  },
  {
    name: 'Menu',
    family: 'Popups',
    components: ['QMenu'],
    moves: 'The menu of a button, a select or a popup editor comes from the side of its anchor',
    selector: '.q-menu',
    preset: 'menu',
    adapters: { QMenu: [{ kind: 'popup', preset: 'menu', stock: popupDefaults('fade') }] },
  },
  {
    name: 'Tooltip',
    family: 'Popups',
    components: ['QTooltip'],
    moves: 'A tooltip comes from the side of its anchor',
    selector: '.q-tooltip',
    preset: 'tooltip',
    adapters: {
      QTooltip: [
        { kind: 'popup', preset: 'tooltip', stock: popupDefaults('jump-down', 'jump-up') },
      ],
    },
  },
  {
    name: 'Notification badge',
    family: 'Popups',
    components: ['Notify'],
    moves: 'The count of a repeated notification wobbles',
    ...styled('q-notification__badge'),
    timing: timing('icon-animation'),
  },
  {
    name: 'Notification',
    family: 'Popups',
    components: ['Notify'],
    moves: 'A notification comes from its edge, and the others make room',
    selector: NOTIFICATION,
    preset: 'notification',
    timing: slide.timing,
    classes: ['q-notification'],
    adapters: { QNotifications: [{ kind: 'notifications', preset: 'notification' }] },
  },

  {
    name: 'Drawer',
    family: 'Layout',
    components: LAYOUT,
    moves: 'A drawer slides or narrows, and its backdrop fades',
    selector: '.q-drawer, .q-drawer__backdrop',
    classes: ['q-drawer'],
    ...layout,
    outlasting: `
.q-drawer__backdrop.hidden { display: block !important; visibility: hidden; pointer-events: none }
body [${MOVING}][class][class] { visibility: visible }
:where(.q-layout:has(> * > .q-drawer[${MOVING}])) { overflow-x: clip }
:where([${MOVING}~="width"]) > .q-drawer__content { overflow-x: hidden !important; white-space: nowrap }`,
    adapters: {
      QDrawer: [
        { kind: 'drawer' },
        { kind: 'events', events: ['show', 'hide'], after: '.q-drawer' },
      ],
    },
  },
  {
    name: 'Layout',
    family: 'Layout',
    components: LAYOUT,
    moves: 'The header and footer slide, and the page makes room',
    ...styled('q-layout__section--marginal', 'q-page-container', 'q-page-sticky'),
    ...layout,
  },

  {
    name: 'Tab indicator',
    family: 'Tabs and panels',
    components: ['QTabs'],
    moves: 'The line under the active tab glides',
    selector: '.q-tab__indicator',
    inline: '.q-tab__indicator[style*="cubic-bezier"]',
    timing: shape,
  },
  {
    name: 'Tab',
    family: 'Tabs and panels',
    components: ['QTabs', 'QTab', 'QRouteTab'],
    moves: 'Tabs and their arrows change colour',
    selector: '.q-tab, .q-tabs, .q-tabs__arrow',
    classes: ['q-tab', 'q-tabs'],
    timing: color,
  },
  {
    name: 'Tab panel',
    family: 'Tabs and panels',
    components: ['QTabPanels'],
    moves: 'Animated panels change places',
    selector: '.q-tab-panels > .q-panel',
    variable: transitionTime(`.q-tab-panels${DEFAULT} > .q-panel`),
    timing: large,
    adapters: { QTabPanels: panels },
  },
  {
    name: 'Carousel',
    family: 'Tabs and panels',
    components: ['QCarousel'],
    moves: 'Animated slides change places, and thumbnails light up',
    selector: '.q-carousel__slides-container > .q-panel, .q-carousel__thumbnail',
    classes: ['q-carousel'],
    variable: transitionTime(`.q-carousel${DEFAULT} > * > .q-panel`),
    timing: large,
    colors: color,
    adapters: { QCarousel: panels },
  },
  {
    name: 'Stepper',
    family: 'Tabs and panels',
    components: ['QStepper', 'QStep'],
    moves: 'Animated steps change places; vertical ones slide open',
    selector: '.q-stepper__content > .q-panel, .q-stepper__step > .q-panel',
    variable: transitionTime(
      `.q-stepper${DEFAULT} > * > .q-panel, .q-stepper${DEFAULT} > * > * > .q-panel`,
    ),
    timing: large,
    adapters: {
      QStepper: [
        ...panels,
        {
          kind: 'slide',
          ...transitionDuration,
          slid: '.q-stepper__step-content',
          onlyIf: 'vertical',
        },
      ],
    },
  },

  {
    name: 'Expansion item',
    family: 'Expansion',
    components: ['QExpansionItem'],
    moves: 'The content slides open',
    selector: '.q-expansion-item__content, .q-expansion-item--popup',
    classes: ['q-expansion-item--popup'],
    ...slide,
    adapters: { QExpansionItem: slides('.q-expansion-item__content') },
  },
  {
    name: 'Expansion arrow',
    family: 'Expansion',
    components: ['QExpansionItem'],
    moves: 'The arrow turns',
    ...styled('q-expansion-item__toggle-icon'),
    timing: small,
  },
  {
    name: 'Tree',
    family: 'Expansion',
    components: ['QTree'],
    moves: 'A branch slides open',
    selector: '.q-tree__node-collapsible',
    ...slide,
    adapters: { QTree: slides('.q-tree__node-collapsible') },
  },
  {
    name: 'Tree node',
    family: 'Expansion',
    components: ['QTree'],
    moves: 'The arrow turns, and the label changes colour',
    ...styled('q-tree__arrow', 'q-tree__node-header-content'),
    timing: small,
    colors: color,
  },
  {
    name: 'Slide transition',
    family: 'Expansion',
    components: ['QSlideTransition'],
    moves: 'Anything slides open',
    // It plays on an element of the app's, so `findPart` knows it by its animation.
    selector: '.q-stepper--vertical .q-stepper__step-content',
    ...slide,
    adapters: { QSlideTransition: slides() },
  },

  {
    name: 'Field',
    family: 'Fields',
    components: ['QField', 'QInput', 'QFile'],
    moves: 'The label floats, the border lights up, and a message comes in',
    ...styled('q-field', 'q-transition--field-message'),
    timing: shape,
    colors: color,
  },
  {
    name: 'Select',
    family: 'Fields',
    components: ['QSelect'],
    moves: 'The arrow turns',
    ...styled('q-select__dropdown-icon'),
    timing: small,
  },
  {
    name: 'Date picker',
    family: 'Fields',
    components: ['QDate'],
    moves: 'Months slide, and the heading fades',
    selector: `.q-date__header-link, ${inNamedTransition('.q-date ')}`,
    classes: ['q-date'],
    timing: color,
    named: ['slide', 'fade', 'jump'],
  },
  {
    name: 'Time picker',
    family: 'Fields',
    components: ['QTime'],
    moves: 'The clock face changes',
    selector: `.q-time__link, ${inNamedTransition('.q-time ')}`,
    classes: ['q-time'],
    timing: color,
    named: ['scale'],
  },
  {
    name: 'Colour picker',
    family: 'Fields',
    components: ['QColor'],
    moves: 'The error icon fades',
    ...styled('q-color-picker__error-icon'),
    timing: color,
  },

  {
    name: 'Checkbox',
    family: 'Controls',
    components: ['QCheckbox'],
    moves: 'The box fills, and the tick is drawn',
    selector: '.q-checkbox *',
    classes: ['q-checkbox'],
    timing: small,
  },
  {
    name: 'Radio',
    family: 'Controls',
    components: ['QRadio'],
    moves: 'The dot grows',
    ...styled('q-radio'),
    timing: small,
  },
  {
    name: 'Toggle',
    family: 'Controls',
    components: ['QToggle'],
    moves: 'The thumb crosses',
    ...styled('q-toggle'),
    timing: small,
  },
  {
    name: 'Slider',
    family: 'Controls',
    components: ['QSlider', 'QRange'],
    moves: 'The thumb, its ring and its label move',
    ...styled('q-slider'),
    timing: small,
  },
  {
    name: 'Rating',
    family: 'Controls',
    components: ['QRating'],
    moves: 'A star swells and lights up',
    ...styled('q-rating'),
    timing: small,
  },
  {
    name: 'Knob',
    family: 'Controls',
    components: ['QKnob'],
    moves: 'The focus ring shows',
    ...styled('q-knob'),
    timing: color,
  },

  {
    name: 'Hover and focus',
    family: 'Buttons and lists',
    components: ['FocusHelper'],
    moves: 'The tint of a button, an item or a tab',
    ...styled('q-focus-helper', 'shadow-transition'),
    timing: color,
  },
  {
    name: 'Ripple',
    family: 'Buttons and lists',
    components: ['Ripple'],
    moves: 'A ripple spreads and fades',
    ...styled('q-ripple__inner'),
    timing: shape,
    outlasting: `
.q-ripple__inner--leave { transition-property: transform, opacity }`,
  },
  {
    name: 'Dropdown button',
    family: 'Buttons and lists',
    components: ['QBtnDropdown'],
    moves: 'The arrow turns',
    ...styled('q-btn-dropdown__arrow'),
    timing: small,
    adapters: { QBtnDropdown: [{ kind: 'popup-owner', stock: popupDefaults('fade') }] },
  },
  {
    name: 'Button progress',
    family: 'Buttons and lists',
    components: ['QBtn'],
    moves: 'A loading button fills',
    selector: '.q-btn__progress-indicator',
    inline: '.q-btn__progress-indicator[style*="transition"]',
    timing: shape,
  },
  {
    name: 'Floating action button',
    family: 'Buttons and lists',
    components: ['QFab', 'QFabAction'],
    moves: 'The icon turns, and the actions fan out',
    selector: '[class*="q-fab__"], .q-fab__actions > *',
    classes: ['q-fab'],
    variable: {
      name: '--q-fab-stagger',
      on: `.q-fab${DEFAULT} > .q-fab__actions`,
      value: 'var(--motion-stagger-tight)',
    },
    timing: shape,
    adapters: { QFab: [{ kind: 'inline-time', prop: 'stagger', stock: 40 }] },
  },
  {
    name: 'Button',
    family: 'Buttons and lists',
    components: ['QBtn', 'QBtnGroup', 'QBtnToggle'],
    moves: 'A press lifts the shadow, or pushes the button down',
    selector: `.q-btn, .q-btn__content, ${inNamedTransition('.q-btn > ')}`,
    classes: ['q-btn'],
    named: ['fade'],
    timing: small,
    colors: color,
  },
  {
    name: 'List item',
    family: 'Buttons and lists',
    components: ['QItem'],
    moves: 'An item changes colour',
    selector: '.q-item',
    classes: ['q-item'],
    timing: color,
  },
  {
    name: 'Slide item',
    family: 'Buttons and lists',
    components: ['QSlideItem'],
    moves: 'A swiped item slides away, or back',
    ...styled('q-slide-item__content'),
    timing: slide.exit,
    adapters: {
      QSlideItem: [
        {
          kind: 'events',
          events: ['left', 'right', 'top', 'bottom', 'action'],
          after: '.q-slide-item__content',
        },
      ],
    },
  },

  {
    name: 'Linear progress',
    family: 'Feedback',
    components: ['QLinearProgress'],
    moves: 'The bar grows',
    ...styled('q-linear-progress'),
    variable: { name: '--q-linear-progress-speed', on: `.q-linear-progress${DEFAULT}` },
    timing: shape,
    adapters: { QLinearProgress: [speedProp(2100)] },
  },
  {
    name: 'Circular progress',
    family: 'Feedback',
    components: ['QCircularProgress'],
    moves: 'The arc grows',
    selector: '.q-circular-progress__circle',
    inline: '.q-circular-progress__circle[style*="transition"]',
    timing: shape,
    adapters: { QCircularProgress: [speedProp(600)] },
  },
  {
    name: 'Loading bar',
    family: 'Feedback',
    components: ['QAjaxBar', 'LoadingBar'],
    moves: 'The bar at the edge of the page grows',
    ...styled('q-loading-bar'),
    timing: timing('shape-change', 'decelerate'),
  },
  {
    name: 'Loading',
    family: 'Feedback',
    components: ['Loading'],
    moves: 'The cover over the page fades',
    selector: '.q-loading, .q-loading__backdrop',
    classes: ['q-loading__backdrop'],
    ...fade,
  },
  {
    name: 'Inner loading',
    family: 'Feedback',
    components: ['QInnerLoading'],
    moves: 'The cover over a box fades',
    selector: '.q-inner-loading',
    variable: transitionTime(`.q-inner-loading${DEFAULT}`),
    ...fade,
    adapters: { QInnerLoading: [transitionProp] },
  },
  {
    name: 'Pull to refresh',
    family: 'Feedback',
    components: ['QPullToRefresh'],
    moves: 'The puller settles',
    ...styled('q-pull-to-refresh__puller'),
    timing: slide.exit,
  },

  {
    name: 'Image',
    family: 'Content',
    components: ['QImg'],
    moves: 'A loaded image fades in',
    selector: `.q-img__image, ${inNamedTransition('.q-img > ')}`,
    classes: ['q-img'],
    ...fade,
  },
  {
    name: 'Intersection',
    family: 'Content',
    components: ['QIntersection'],
    moves: 'Content comes into view by its named transition',
    selector: inNamedTransition('.q-intersection > '),
    variable: transitionTime(`.q-intersection${DEFAULT} > *`),
    timing: timing('400ms', 'decelerate'),
    adapters: { QIntersection: [transitionProp] },
  },
  {
    name: 'Table',
    family: 'Content',
    components: ['QTable'],
    moves: 'The sort arrow turns, and a selected card shrinks',
    ...styled('q-table__sort-icon', 'q-table__grid-item'),
    timing: small,
  },
  {
    name: 'Scroll bar',
    family: 'Content',
    components: ['QScrollArea'],
    moves: 'The bar fades',
    ...styled('q-scrollarea__bar', 'q-scrollarea__thumb'),
    timing: color,
  },
  {
    name: 'Separator',
    family: 'Content',
    components: ['QSeparator'],
    moves: 'The line changes colour',
    ...styled('q-separator'),
    timing: color,
  },
  {
    name: 'Timeline',
    family: 'Content',
    components: ['QTimeline'],
    moves: 'A dot changes colour',
    ...styled('q-timeline__dot'),
    timing: color,
  },
  {
    name: 'Page scroller',
    family: 'Content',
    components: ['QPageScroller'],
    moves: 'The button fades',
    selector: '.q-page-scroller',
    ...fade,
  },
  {
    name: 'Named transition',
    family: 'Content',
    components: ['Transitions'],
    moves: "Quasar's fade, slide, jump, scale, rotate and flip, wherever else they play",
    selector: `.q-animate--fade, ${inNamedTransition('')}:not([class*="q-transition--motion-"])`,
    classes: ['q-animate--fade'],
    timing: fade.timing,
    named: namedTransitions.flatMap(({ names }) => names),
  },
];
