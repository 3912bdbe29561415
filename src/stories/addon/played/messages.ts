// What the preview and the Motion panel tell each other.

export const PANEL_ID = 'animate/played/panel';

export const events = {
  /** From the preview, with a `Report`. */
  report: 'animate/played/report',
  /** From a panel that has opened after the story began. */
  request: 'animate/played/request',
  /** From the panel, with the id of the row whose elements to outline, or with none. */
  outline: 'animate/played/outline',
};

/** `allowed` and `loop` have values of their own too, but fail no check. */
export type Verdict = 'tokens' | 'own' | 'allowed' | 'loop';

/** One kind of motion, in words. */
export interface Row {
  id: string;
  name: string;
  selector: string;
  count: number;
  /** Whether it came or went, where it did either. */
  way?: 'in' | 'out';
  /** The effect, or the properties that change. */
  change: string;
  duration: string;
  easing: string;
  verdict: Verdict;
  /** The preset, the tokens, or the values of its own. */
  driver: string;
  /** The file that holds those values, with the line if that is known. */
  place?: string;
}

export interface Report {
  storyId: string;
  /** Whether a row with the verdict `own` fails the story. */
  isChecked: boolean;
  rows: Row[];
}
