import type {
  DistanceToken,
  DurationToken,
  EasingToken,
  EffectName,
  PresetName,
  StaggerToken,
} from '../tokens/generated/names.ts';

/** Any other string, without losing the editor's completion of the known ones. */
type OtherName = string & Record<never, never>;

/**
 * Names of your own to complete in the editor. Add a key such as `'preset:teaser': true` by module
 * augmentation; the kinds are `preset`, `effect`, `duration`, `easing`, `distance` and `stagger`.
 * With the key `strictNames`, which the option of that name adds, no other name type-checks.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomNames {}

type NameOf<Key, Kind extends string> = Key extends `${Kind}:${infer Name}` ? Name : never;
/** `Value` is the text that is no name, and so is still accepted with `strictNames`. */
type Custom<Kind extends string, Value = never> =
  NameOf<keyof CustomNames, Kind> | ('strictNames' extends keyof CustomNames ? Value : OtherName);

/** Such as `var(--brand)`, `calc(1s / 3)` or `steps(4)`. */
type CssFunction = `${string}(${string})`;
type CssTime = `${number}${'' | 'ms' | 's'}` | CssFunction;
type CssEasing =
  'linear' | `ease${'' | '-in' | '-out' | '-in-out'}` | `step-${'start' | 'end'}` | CssFunction;
type FontUnit = `${'' | 'r'}${'em' | 'ex' | 'ch' | 'lh' | 'cap' | 'ic'}`;
type AreaUnit = `${'v' | 'sv' | 'lv' | 'dv' | 'cq'}${'w' | 'h' | 'i' | 'b' | 'min' | 'max'}`;
type FixedUnit = 'px' | 'pt' | 'pc' | 'cm' | 'mm' | 'in';
type CssLength = `${number}${'' | '%' | FixedUnit | FontUnit | AreaUnit}` | CssFunction;

/** A built-in effect, or any class that animates. */
export type Effect = EffectName | Custom<'effect'>;
/** The name of a preset. */
export type Preset = PresetName | Custom<'preset'>;
/** A duration token, a number of milliseconds, or a CSS time such as `'250ms'` or `'.4s'`. */
export type Duration = DurationToken | Custom<'duration', CssTime> | number;
/** An easing token or any CSS easing. */
export type Easing = EasingToken | Custom<'easing', CssEasing>;
/** A distance token, a number of pixels, or any CSS length. */
export type Distance = DistanceToken | Custom<'distance', CssLength> | number;
/** A stagger token, a number of milliseconds, or a CSS time. */
export type StaggerStep = StaggerToken | Custom<'stagger', CssTime> | number;
/** How much of an element is in view: a share from 0 to 1, or its name. */
export type Amount = 'start' | 'quarter' | 'half' | 'end' | number;
/** Pixels by which a scroller's area shrinks: a number for top and bottom, or each side. */
export type Offset = number | { top?: number; right?: number; bottom?: number; left?: number };
/** An element, or a selector for one. */
export type ElementOrSelector = Element | string | null;
/** The order in which the members of a group start. */
export type StaggerPattern =
  'first' | 'last' | 'center' | 'edges' | 'random' | 'row' | 'column' | 'diagonal' | 'ripple';
/** The value of `data-animate-state`. */
export type AnimateState = 'waiting' | 'running' | 'done' | 'exited';
/** `user` follows the system, `reduce` plays without motion, `off` also stops waiting. */
export type MotionMode = 'user' | 'reduce' | 'off';
/** What reduced motion looks like: `still` changes at once, and `fade` fades briefly. */
export type ReducedMotion = 'still' | 'fade';

/** One run of an effect. */
export interface Playback {
  /** Resolves when the run ends, however it ends. It never rejects. */
  readonly finished: Promise<void>;
  /** Jumps to the end. */
  finish(): void;
  /** Stops, and leaves the element shown. */
  cancel(): void;
  /** Holds the run where it is. */
  pause(): void;
  /** Continues a paused run. */
  resume(): void;
}

/** Starts something on an element. */
export type AnimateHandler = (el: Element) => Playback;
/** A handler of yours. If it returns a `Playback`, what follows waits for it. */
export type ElementHandler = (el: HTMLElement) => unknown;

/** How long an effect takes and how it moves. */
export interface TimingOptions {
  /**
   * How long one run takes.
   * @default the effect's own; `shape-change` in the helpers
   */
  duration?: Duration;
  /**
   * How long to wait after the trigger.
   * @default 0
   */
  delay?: Duration;
  /**
   * The curve of the motion; a spring also brings its own duration.
   * @default the effect's own
   */
  easing?: Easing;
  /**
   * How far the `glide` effects travel.
   * @default 'medium'
   */
  distance?: Distance;
}

/** The timing of an exit, where it differs from that of the entrance. */
export interface ExitTimingOptions {
  /**
   * How long the `exit` takes.
   * @default as `duration`
   */
  exitDuration?: Duration;
  /**
   * The curve of the `exit`.
   * @default as `easing`
   */
  exitEasing?: Easing;
}

/** How the members of a group follow one another. */
export interface StaggerOptions {
  /**
   * The time between one member and the next.
   * @default 'normal'
   */
  stagger?: StaggerStep;
  /**
   * The order; `row`, `column`, `diagonal` and `ripple` follow the real layout.
   * @default 'first'
   */
  from?: StaggerPattern;
  /**
   * The longest that a member waits for its turn; steps shorten to fit.
   * @default ten steps
   */
  maxDelay?: Duration;
  /**
   * A selector for the members.
   * @default the direct children
   */
  children?: string;
}

/** The options of `v-animate`. */
export interface AnimateOptions extends TimingOptions, ExitTimingOptions {
  /**
   * A named set of options; options given beside it win.
   * @default 'default', unless there is an `effect`
   */
  preset?: Preset;
  /**
   * The class that animates.
   * @default the preset's
   */
  effect?: Effect;
  /**
   * The effect that plays as the element leaves, when `once` is `false`.
   * @default none
   */
  exit?: Effect;
  /**
   * What starts the effect; `manual` waits for `replay`.
   * @default 'view'
   */
  trigger?: 'view' | 'mount' | 'manual';
  /**
   * How much must be in view. If that much never can be, as much as can be.
   * @default 'start'
   */
  threshold?: Amount;
  /**
   * The scroller whose area `offset` shrinks.
   * @default the viewport
   */
  root?: ElementOrSelector;
  /**
   * Pixels by which the root's area shrinks: a number for top and bottom, or each side.
   * @default 0
   */
  offset?: Offset;
  /**
   * Another element whose visibility triggers this one.
   * @default the element itself
   */
  anchor?: ElementOrSelector;
  /**
   * With `false`, the element plays again each time that it comes back into view.
   * @default true
   */
  once?: boolean;
  /**
   * What to do with an element that is reached by scrolling up: `down` shows it without motion, and
   * `follow` swaps `glideInUp` and `glideInDown`, so that it comes from the side you are heading for.
   * @default 'both'
   */
  direction?: 'both' | 'down' | 'follow';
  /**
   * With `false`, an element that is in view when it mounts is shown without motion.
   * @default true
   */
  initial?: boolean;
  /**
   * Each change to a truthy value plays again.
   * @default undefined
   */
  replay?: unknown;
  /**
   * Holds the trigger.
   * @default false
   */
  paused?: boolean;
  /**
   * Shows the element with no motion.
   * @default false
   */
  disabled?: boolean;
  /**
   * A media query; outside it, the element is as `disabled`.
   * @default none
   */
  media?: string;
  /**
   * Progress follows the scroll; a timed entrance where the browser has no view timelines.
   * @default false
   */
  scrub?: boolean;
  /** Called when enough of the element has come into view. */
  onVisible?: (el: Element) => void;
  /** Called when an effect starts, after its delay. */
  onStart?: (el: Element) => void;
  /** Called when an effect has played to its end. */
  onEnd?: (el: Element) => void;
}

/** The options of `v-animate-group`. */
export interface AnimateGroupOptions extends AnimateOptions, StaggerOptions {}

/** What a preset holds: any option of a group. */
export type PresetOptions = Omit<AnimateGroupOptions, 'preset'> & {
  /**
   * The time between one row of a list that leaves and the next.
   * @default 0
   */
  exitStagger?: StaggerStep;
};

/** One step of a `sequence`. */
export interface SequenceStep {
  /**
   * A selector for the descendants to run on.
   * @default the element itself
   */
  target?: string;
  /** What to run on each of them. */
  run: ElementHandler;
  /**
   * When to start: `after` all earlier steps, `with` the one before, or this long after its start.
   * @default 'after'
   */
  at?: 'after' | 'with' | Duration;
}
