import type { AosElement } from './aos/elements.ts';
import type { AosScript } from './aos/scripts.ts';
import type { Finding, Left, Place } from './findings.ts';
import type { Edit, SourceFile } from './source/source-file.ts';
import type { Tailwind } from './tailwind/detect.ts';
import type { Purpose } from './tokens/purpose.ts';

/** What reading one file needs to know of the whole project. */
export interface Surroundings {
  tailwind?: Tailwind;
  /** Whether `var()` keeps the old value, for an app that may not load the tokens. */
  keepsFallbacks: boolean;
  /** The classes, ids and tags that the app's CSS times. It is complete once all files are read. */
  animatedSubjects: Set<string>;
}

/** Where a Sass variable or a custom property gives a transition or an animation its timing. */
export interface VariableUse extends Place {
  name: string;
  property: string;
  purpose: Purpose;
  /** It may hold only the names of properties or keyframes. */
  mayBeOther: boolean;
}

export interface VariableDefinition {
  name: string;
  value: Place;
}

/** All that one file holds. Variables and AOS span files, so they become findings later. */
export interface Scan extends Surroundings {
  file: SourceFile;
  findings: Finding[];
  definitions: VariableDefinition[];
  uses: VariableUse[];
  aos: {
    elements: AosElement[];
    scripts: AosScript[];
    /** The app's own selectors for AOS's attributes and classes. */
    selectors: Place[];
    /** Attributes that we can't reach, as in a string or a plain HTML file. */
    unreachable: Left[];
    stylesheetRemovals: Edit[];
  };
}

export function emptyScan(file: SourceFile, surroundings: Surroundings): Scan {
  return {
    ...surroundings,
    file,
    findings: [],
    definitions: [],
    uses: [],
    aos: { elements: [], scripts: [], selectors: [], unreachable: [], stylesheetRemovals: [] },
  };
}
