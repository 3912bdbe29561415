import type { Place } from '../findings.ts';
import type { Clues } from '../tokens/purpose.ts';

export interface ClassClues extends Omit<Clues, 'properties'> {
  /** They may land on one element with classes from elsewhere, as a component's do. */
  meetsOthers?: boolean;
  /** Where they stand, if not in a `class`. A `text` may hold no classes at all, and is not edited. */
  source?: 'apply' | 'text';
  /** Why the app's theme doesn't reach them, if it doesn't. */
  themeObstacle?: string;
  /** Their element or rule is marked `motion-ignore`. */
  isIgnored?: boolean;
}

/** The classes of one element, which may lie in several strings. */
export interface ClassList extends ClassClues {
  classes: Place[];
}
