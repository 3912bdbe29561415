import type { AosElement } from './aos/elements.ts';
import type { AosScript } from './aos/scripts.ts';
import type { Finding, Left, Place } from './findings.ts';
import type { Edit, SourceFile, Span } from './source/source-file.ts';
import type { ClassList } from './tailwind/class-clues.ts';
import type { Tailwind } from './tailwind/detect.ts';
import type { Purpose } from './tokens/purpose.ts';

/** What reading one file needs to know of the whole project. */
export interface Surroundings {
  tailwind?: Tailwind;
}

/** The value of a property that gives a transition or an animation its timing. */
export interface TimingDeclaration {
  value: Place;
  property: string;
  purpose: Purpose;
  /** The Sass variables that a mixin or a loop around it sets. */
  parameters?: string[];
  /** Its rule sets the same property before it, as a fallback for older browsers may. */
  isRepeated?: boolean;
  /** The custom property that it defines, through which `property` gets it. */
  customProperty?: string;
}

/** Of a Sass variable or a custom property. */
export interface VariableDefinition extends Pick<TimingDeclaration, 'value' | 'parameters'> {
  name: string;
  isDefault: boolean;
  /** The part of its file outside which nothing can see it, if there is one. */
  scope?: Span;
}

/** All that one file holds. Variables, classes and AOS span files, so they become findings later. */
export interface Scan extends Surroundings {
  file: SourceFile;
  findings: Finding[];
  timings: TimingDeclaration[];
  definitions: VariableDefinition[];
  classLists: ClassList[];
  /** Each `setTimeout` whose wait is written out. */
  timers: { at: number; ms: number }[];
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
    timings: [],
    classLists: [],
    timers: [],
    aos: { elements: [], scripts: [], selectors: [], unreachable: [], stylesheetRemovals: [] },
  };
}
