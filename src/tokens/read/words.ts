import { toName } from '../model/names.ts';

const MOTION_WORD =
  /^(motion|animat(e|ed|ion)|transition|duration|delay|stagger|timing|ease|easing|bezier|spring|keyframe)s?$/;
const MOTION_VALUE = /\dms\b|\.\d+s\b|^\d+s$|\b(steps|linear)\(/i;
const OTHER_WORD =
  /^(colou?r|palette|bg|background|border|shadow|gradient|font|typography|radius|size|sizing|space|spacing|opacity|stroke|height|width|elevation|boolean|asset)s?$/;
const COLOUR_VALUE = /#[\da-f]{3,8}\b|\b(rgb|hsl|oklch)a?\(/i;

/** `Motion/timingFunction` gives `motion`, `timing` and `function`. */
export const wordsOf = (...labels: string[]): string[] =>
  labels.flatMap((label) => toName(label).split(/[-_]/));

/** Whether any of these names, types or values has a word or a spelling that belongs to motion. */
export const mentionsMotion = (...texts: string[]): boolean =>
  texts.some((text) => MOTION_VALUE.test(text)) ||
  wordsOf(...texts).some((word) => MOTION_WORD.test(word));

export const holdsColour = (text: string): boolean => COLOUR_VALUE.test(text);

/** Whether they speak of something else, such as colour or type. */
export const mentionsOther = (...texts: string[]): boolean =>
  texts.some(holdsColour) || wordsOf(...texts).some((word) => OTHER_WORD.test(word));

export const mentionsOnlyOther = (...texts: string[]): boolean =>
  mentionsOther(...texts) && !mentionsMotion(...texts);
