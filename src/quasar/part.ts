/** A duration token and an easing token, by name. */
export interface Timing {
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

/** What the script does for a component, where CSS can't. `runtime/` has a file for each. */
export type Adapter =
  | { kind: 'popup'; preset: string; edgePreset?: string }
  /** It hands its transition props on to a popup. */
  | { kind: 'popup-owner' }
  | { kind: 'notifications'; preset: string }
  | { kind: 'slide'; prop: string; onlyIf?: string }
  | { kind: 'drawer' }
  /** It writes this prop into an inline style, which the stylesheet overrules unless it is given. */
  | { kind: 'inline-time'; prop: string }
  /** It fires these events on a timer of its own. */
  | { kind: 'events'; events: string[] };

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
  timing?: Timing;
  /** The timing on the way out, where that differs. */
  exit?: Timing;
  /** The timing of its colours, where that differs. */
  colors?: Timing;
  /** Quasar's rules for these classes, and for longer names that start so, get the timing. */
  classes?: string[];
  /** Elements that Quasar gives a transition in their `style`. */
  inline?: string;
  /** The variable that holds a prop's default, the elements that it is set on, and its new value. */
  variable?: { name: string; on: string; value?: string };
  /** By the name of the component that needs them. */
  adapters?: Record<string, Adapter[]>;
}
