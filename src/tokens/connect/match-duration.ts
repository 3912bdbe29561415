import type { Token } from '../model/model.ts';
import { cheapest, doublings, type Match } from './match.ts';
import {
  directionIn,
  isChange,
  isStep,
  purposesIn,
  saying,
  type Direction,
  type Purpose,
  type Role,
} from './purposes.ts';
import type { Subject, SubjectOf } from './subjects.ts';

/** What each sign of a shared purpose is worth, in doublings of the time. */
const WORTH = { name: 3, otherName: 2, description: 0.5, direction: 0.5 };
/** What speaks against a name that only repeats its value, as `p-500` and `base-500` do. */
const PENALTY = { numbered: 0.01, primitive: 0.75 };
/** Beyond this many doublings, a time is no stand-in for ours. */
const FARTHEST = { value: 2, purpose: 3 };

interface Candidate {
  name: string;
  value: number;
  subject?: Subject;
  named: Purpose[];
  described: Purpose[];
  direction?: Direction;
  isStep: boolean;
}

/** Finds the system's duration for a role that we fill with `time`. It takes at most `longest`. */
export type MatchDuration = (role: Role, time: number, longest?: number) => Match | undefined;

/** A name that we don't know may still be described as being for this component. */
function isForAnother({ subject, named, described }: Candidate, role: Role): boolean {
  if (!subject) return false;
  // A card's hover says nothing of its entrance.
  if (role.direction && named.includes('hover')) return true;
  const served = subject === 'other' ? described.filter((each) => !isChange(each)) : [subject];
  return !role.purposes.some((purpose) => served.includes(purpose));
}

function worthOf({ named, described, direction }: Candidate, role: Role): number {
  const place = role.purposes.findIndex((purpose) => named.includes(purpose));
  // `enter` suits whatever enters, but `toast-enter` suits only a toast.
  if (place < 0 && named.length > 0) return 0;
  const isDescribed = role.purposes.some((purpose) => described.includes(purpose));
  return (
    (place < 0 ? 0 : place === 0 ? WORTH.name : WORTH.otherName) +
    (isDescribed ? WORTH.description : 0) +
    (direction ? WORTH.direction : 0)
  );
}

const isPrimitive = saying('base|primitive|core|ref|raw|global');

/** A system that has `long` above `base-500` expects its users to name `long`. */
function penaltyOf({ name, value }: Candidate): number {
  if (!name.includes(String(value))) return 0;
  return isPrimitive(name) ? PENALTY.primitive : PENALTY.numbered;
}

export function durationMatcher(
  tokens: Record<string, Token<number>>,
  subjectOf: SubjectOf,
): MatchDuration {
  const candidates = Object.entries(tokens)
    .map(([name, { value, description = '' }]): Candidate => {
      const [named, direction] = [purposesIn(name), directionIn(name)];
      const described = purposesIn(description);
      return {
        name,
        value,
        subject: subjectOf(name),
        named,
        described,
        direction,
        isStep: isStep(name),
      };
    })
    .filter(({ value, named }) => value > 0 && !named.includes('ambient'));

  // A token that is named for one thing is never taken for another just because its time is near.
  const general = candidates.filter(
    ({ subject, named, direction }) => !subject && named.length === 0 && !direction,
  );
  const steps = general.filter((candidate) => candidate.isStep);
  const forAnything = new Set(steps.length > 0 ? steps : general);

  return (role, time, longest = Infinity) => {
    const matches = candidates.flatMap((candidate) => {
      const { name, value, direction } = candidate;
      if (isForAnother(candidate, role)) return [];
      if (direction && direction !== role.direction) return [];
      const worth = worthOf(candidate, role);
      if (worth === 0 && !forAnything.has(candidate)) return [];
      const reason = worth > 0 ? ('purpose' as const) : ('value' as const);
      const distance = doublings(value, time);
      if (distance > FARTHEST[reason]) return [];
      return [{ name, value, reason, worth, cost: distance - worth + penaltyOf(candidate) }];
    });
    const fitting = matches.filter(
      ({ value, worth }) => value <= longest || worth >= WORTH.otherName,
    );
    return cheapest(fitting.length > 0 ? fitting : matches);
  };
}
