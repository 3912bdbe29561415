import type { MotionModel } from '../model/model.ts';
import { wordsOf } from '../read/words.ts';
import { directionIn, isChange, isStep, purposesIn, saying, type Purpose } from './purposes.ts';

/** The component that a token is for. It is `other` if we have no such component. */
export type Subject = Purpose | 'other';

/** Gives nothing for a token that is for general use. */
export type SubjectOf = (name: string) => Subject | undefined;

/** Words for a kind of token, a layer of a system, a way, or the character of a motion. */
const isGeneral = saying(
  [
    'motion|animation|transition|duration|time|timing|speed|function|ease|easing|curve|bezier',
    'sys|system|semantic|functional|global|core|ref|primitive|theme|token|brand|ui|element|component',
    'move|movement|slide|scale|zoom|state|change|screen|area|inout|linear|spring|bounce|overshoot',
    'decelerat\\w+|accelerat\\w+|emphasi\\w+|expressive|productive|practical|spatial|effect',
    'bold|strong|subtle|soft|gentle|calm|smooth|snappy|bouncy|sharp|swift|simple|complex',
    'sine|quad|cubic|quart|quint|expo|circ|back|elastic|extra|very|ultra|min|mid|max',
    'up|down|left|right|top|bottom|start|end',
  ].join('|'),
);

/** A scale needs this many steps to show that what leads their names is the system's prefix. */
const FEWEST_STEPS = 3;

/** The words that a system puts before its names, as `ds` in `ds-short`. */
function prefixesOf({ duration, easing }: MotionModel['tokens']): Set<string> {
  const names = Object.keys({ ...duration, ...easing }).map((name) => wordsOf(name));
  const [first = []] = names;
  const differs = first.findIndex((word, place) => names.some((words) => words[place] !== word));
  const shared = first.slice(0, differs);

  const leads = Object.keys(duration)
    .filter((name) => isStep(name) && !directionIn(name))
    .map((name) => wordsOf(name).filter((word) => !isStep(word) && !isGeneral(word)));
  const isCommon = (lead: string[]): boolean =>
    leads.filter((other) => other.join() === lead.join()).length >= FEWEST_STEPS;
  return new Set([...shared, ...leads.filter(isCommon).flat()]);
}

/**
 * Tells a system's component tokens from its general ones. An unknown word may be a component or
 * an adjective. It is a component if a change follows it, as in `avatar-enter`, or if the name
 * pairs a time with a curve in a system that also has plain times.
 */
export function subjectFinder(tokens: MotionModel['tokens']): SubjectOf {
  const prefixes = prefixesOf(tokens);
  const isPair = (name: string): boolean =>
    Object.hasOwn(tokens.duration, name) && Object.hasOwn(tokens.easing, name);
  const hasPlainTimes = !Object.keys(tokens.duration).every(isPair);
  const isNoun = (word: string): boolean =>
    purposesIn(word).length > 0
      ? !isChange(word)
      : !(prefixes.has(word) || isGeneral(word) || isStep(word) || isChange(word));

  return (name) => {
    const words = wordsOf(name);
    const change = words.findIndex(isChange);
    // The last noun is what moves: `side-panel` is a panel, and `panel-content` is not.
    const before = words.slice(0, Math.max(change, 0)).findLast(isNoun);
    const noun = before ?? words.findLast(isNoun);
    if (!noun) return undefined;
    const named = purposesIn(words.filter(isNoun).join('-'))[0];
    return purposesIn(noun)[0] ?? (before || (hasPlainTimes && isPair(name)) ? 'other' : named);
  };
}
