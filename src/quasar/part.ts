/** A duration token and an easing token, by name. */
export interface PartTiming {
  duration: string;
  easing: string;
}

export type Family =
  | 'Buttons and lists'
  | 'Controls'
  | 'Fields'
  | 'Tabs and panels'
  | 'Expansion'
  | 'Layout'
  | 'Popups'
  | 'Feedback'
  | 'Content';

/** A prop that holds a time, and its default as Quasar released it. Any other default is the app's. */
export interface TimeProp {
  prop: string;
  stock: number;
}

/** The defaults of a popup's transition props, as Quasar released them. */
export interface PopupDefaults {
  transitionDuration: number;
  transitionShow?: string;
  transitionHide?: string;
}

/** What the script does for a component, where CSS can't. */
export type Adapter =
  | { kind: 'popup'; preset: string; edgePreset?: string; stock: PopupDefaults }
  /** It hands its transition props on to a popup, with defaults of its own. */
  | { kind: 'popup-owner'; stock: PopupDefaults }
  | { kind: 'notifications'; preset: string }
  /** It slides the elements `slid` inside it, or else its own root. */
  | ({ kind: 'slide'; slid?: string; onlyIf?: string } & TimeProp)
  | { kind: 'drawer' }
  /** It writes this prop into an inline style, which the stylesheet overrules unless it is given. */
  | ({ kind: 'inline-time' } & TimeProp)
  /** It fires these events on a timer of its own, and they must wait for the elements `after`. */
  | { kind: 'events'; events: string[]; after: string };

/** One moving part of Quasar, and what it follows. */
export interface QuasarPart {
  /** What a person calls it. */
  name: string;
  family: Family;
  /** Its components, plugins or directives. Naming one in `except` leaves the whole part alone. */
  components: string[];
  /** What moves, as a phrase. */
  moves: string;
  /** Matches the elements that move. */
  selector: string;
  /** The preset that it enters and leaves by. */
  preset?: string;
  timing?: PartTiming;
  /** The timing on the way out, where that differs. */
  exit?: PartTiming;
  /** The timing of its colours, where that differs. */
  colors?: PartTiming;
  /** Quasar's rules for these classes, and for longer names that start so, get the timing. */
  classes?: string[];
  /** Which of Quasar's named transitions it also plays. */
  named?: string[];
  /** Elements that Quasar gives a transition in their `style`. */
  inline?: string;
  /** The variable that holds a prop's default, the elements that it is set on, and its new value. */
  variable?: { name: string; on: string; value?: string };
  /** CSS that keeps it whole when its tokens outlast Quasar's timers. */
  outlasting?: string;
  /** By the name of the component that needs them. */
  adapters?: Record<string, Adapter[]>;
}

/** All that the script is told of the table. */
export interface RuntimeSettings {
  adapters: Record<string, Adapter[]>;
  /** Components whose popups and slides are left alone too. */
  except: string[];
  /** Each timing is CSS: a duration and a curve. */
  slide: [open: string, close: string];
}
