import type { Request as Asked } from '../core/inspect.ts';
import type { Way } from '../core/playing.ts';
import type { TokenKind } from '../tokens/model/model.ts';

export interface Request extends Asked {
  /** Whether the preset's own rules time it, with no script. */
  isInCss?: boolean;
}

export interface TokenId {
  kind: TokenKind;
  name: string;
}

/** The parts of a motion's timing that a token can set. */
export type TimingRole = 'duration' | 'easing' | 'delay';

/** Where a value is written. */
export interface Source {
  /** From the project's folder, such as `src/pages/Home.vue`. */
  file?: string;
  line?: number;
  /** The selector of its rule. Without one, it is in a `style` attribute or in script. */
  selector?: string;
  /** The declaration as the browser has it, such as `transition: opacity 0.3s`. */
  declaration?: string;
}

/** What decides a motion's timing. One value of its own is enough to take it off the tokens. */
export type Driver = { tokens: TokenId[] } & (
  | { kind: 'preset'; preset: string }
  | { kind: 'token' }
  | { kind: 'own'; values: Partial<Record<TimingRole, string>>; source: Source }
);

/** One transition or animation of one element. It is plain data. */
export interface Play {
  type: 'transition' | 'animation' | 'script';
  /** The CSS properties that change. */
  properties: string[];
  /** The effect, or else the name of the keyframes. */
  effect?: string;
  /** Whether it comes or goes, if its player says so. */
  way?: Way;
  /** The scheme that gave its tokens their values. */
  scheme?: string;
  /** Such as `::before`. */
  pseudoElement?: string;
  /** In ms. */
  duration: number;
  /** In ms. */
  delay: number;
  easing: string;
  /** Whether it never ends, as a spinner. */
  isLoop: boolean;
  driver: Driver;
}

/** One kind of motion: the plays that a person would call the same. It is plain data. */
export interface Motion extends Play {
  id: string;
  /** Such as `Drawer`, or `“Featured projects” heading, Home.vue`. */
  name: string;
  /** A short selector for its first element, such as `h2.title`. */
  selector: string;
  /** The name of the part of Quasar that it belongs to, if it does. */
  part?: string;
  /** How many elements have played it. */
  count: number;
}

export interface InspectorOptions {
  /** Lists a motion apart for each way or scheme. Otherwise it is one, timed as the way in. */
  separates?: ('way' | 'scheme')[];
  /** Returning `true` keeps an animation out of the record. It is asked as that starts. */
  ignores?(el: Element, play: Play): boolean;
}
