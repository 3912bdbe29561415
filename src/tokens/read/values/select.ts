import { asText } from '../../model/json.ts';
import type { TokenKind } from '../../model/model.ts';
import { quote } from '../../model/problems.ts';
import type { Aliases } from '../aliases/aliases.ts';
import type { EntryType } from '../aliases/normalise.ts';
import { parseReference } from '../aliases/references.ts';
import type { Claim, Omissions } from '../omissions.ts';
import { labelsOf, type RawToken } from '../raw-token.ts';
import { holdsColour, mentionsMotion, mentionsOnlyOther } from '../words.ts';
import {
  declaredType,
  guessMotionType,
  isFactor,
  isMotionByName,
  kindInPath,
  mayBeGuessed,
  motionTypeOf,
  type Followed,
  type MotionType,
} from './classify.ts';
import { toHandles } from './curve.ts';
import { isPhysicalSpring } from './spring.ts';
import { toTransition, unusedKeys } from './transition.ts';

/** A token of ours that a file's token gives. A transition gives up to three. */
export interface Selected extends Claim {
  kind: TokenKind;
  type: EntryType;
  /** The token that holds the value, and the place inside it. */
  source: RawToken;
  inside: string[];
}

export interface Selection {
  selected: Selected[];
  /** How many tokens were not motion. */
  skipped: number;
  notes: string[];
}

const FIELDS = [
  { field: 'duration', kind: 'duration', type: 'duration' },
  { field: 'timingFunction', kind: 'easing', type: 'cubicBezier' },
  { field: 'delay', kind: 'duration', type: 'duration' },
] as const;

function kindOf(token: RawToken, type: MotionType): TokenKind {
  if (type === 'cubicBezier') return 'easing';
  if (type === 'dimension') return 'distance';
  return kindInPath(token) === 'stagger' ? 'stagger' : 'duration';
}

function mightBeMotion({ token, value }: Followed): boolean {
  const text = asText(value);
  const isHinted = holdsColour(text)
    ? mentionsMotion(text)
    : mentionsMotion(...labelsOf(token), text);
  return mayBeGuessed(token) && isHinted;
}

/** Sorts tokens into those that are motion, those that might be and are left out, and the rest. */
export function select(tokens: RawToken[], aliases: Aliases, omissions: Omissions): Selection {
  const selection: Selection = { selected: [], skipped: 0, notes: [] };
  const filesThatDeclareTimes = new Set(
    tokens.filter((token) => declaredType(token) === 'duration').map(({ file }) => file),
  );

  const leaveOut = (claim: Claim, cause: string, isBrokenAlias?: true): void =>
    omissions.add(claim, { file: claim.token.file, token: claim.token.id, cause, isBrokenAlias });

  function addWhole(
    token: RawToken,
    type: Exclude<MotionType, 'transition'>,
    isGuess: boolean,
  ): void {
    const kind = kindOf(token, type);
    selection.selected.push({ token, isGuess, kind, type, source: token, inside: [] });
  }

  function addTransition(
    { token, source, value }: Followed,
    inside: string[],
    isGuess: boolean,
  ): void {
    const transition = toTransition(value);
    if (!transition) {
      const cause = `${quote(value)} is not a transition of one duration and one timingFunction.`;
      return leaveOut({ token, isGuess }, cause);
    }
    for (const part of FIELDS.filter(({ field }) => field in transition)) {
      // A physical spring sets its own time, so a duration beside it is only a hint.
      const isHint = isPhysicalSpring(value) && part.kind === 'duration';
      const place = { source, inside: [...inside, part.field] };
      selection.selected.push({ token, isGuess: isGuess || isHint, ...part, ...place });
    }
    for (const field of unusedKeys(value)) {
      leaveOut({ token, field, isGuess: true }, 'A transition has no place for it.');
    }
  }

  function addUnreadable(followed: Followed): void {
    const { token, value } = followed;
    const texts = [...labelsOf(token), asText(value)];
    const isSure = isMotionByName(followed) && !token.isLocal;
    const isOther = token.isVariable
      ? !mentionsMotion(...texts) && !kindInPath(token)
      : mentionsOnlyOther(...texts);
    if (!mayBeGuessed(token) || (!isSure && isOther)) selection.skipped++;
    else if (!token.fault) addWhole(token, 'duration', !isSure);
    else leaveOut({ token, isGuess: !isSure }, token.fault.cause, token.fault.isBrokenAlias);
  }

  /** A gradient's line has an `x1` and a `y1` too. */
  function addJoined({ token, value }: Followed): void {
    const isNamedSo = !!kindInPath(token) || mentionsMotion(...labelsOf(token));
    if (toHandles(value) && !isNamedSo) selection.skipped++;
    else addWhole(token, 'cubicBezier', !declaredType(token));
  }

  function add(token: RawToken): void {
    const { inside, ...end } = aliases.peek(token);
    const followed = { token, ...end };
    if (token.fault || parseReference(end.value)) return addUnreadable(followed);
    if (token.isJoined) return addJoined(followed);

    const sure = motionTypeOf(followed);
    const type = sure ?? guessMotionType(followed);
    const isGuess = !sure || !!token.isLocal;
    const declaresTimes = filesThatDeclareTimes.has(token.file);
    if (type === 'duration' && isFactor(followed, declaresTimes)) {
      selection.skipped++;
      selection.notes.push(`${token.file}: Took ${token.id} for a plain factor, and not a time.`);
    } else if (type === 'transition') {
      addTransition(followed, inside, isGuess);
    } else if (type) {
      addWhole(token, type, isGuess);
    } else if (mightBeMotion(followed)) {
      const cause = `${quote(token.value)} is not plainly a time, an easing or a distance.`;
      leaveOut({ token, isGuess: true }, cause);
    } else {
      selection.skipped++;
    }
  }

  for (const token of tokens) if (!token.isHidden) add(token);
  return selection;
}
