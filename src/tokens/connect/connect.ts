import { defaultModel } from '../generated/default-model.ts';
import { isSameJson, own } from '../model/json.ts';
import {
  emptyModel,
  type Length,
  type MotionModel,
  type PresetValues,
  type Token,
  type TokenKind,
} from '../model/model.ts';
import { cheapest, doublings, type Match } from './match.ts';
import { durationMatcher, type MatchDuration } from './match-duration.ts';
import { matchComponentEasing, matchEasing } from './match-easing.ts';
import { namedTokens, type TokenOption } from './named-tokens.ts';
import { durationRoles, isPurpose, type Role } from './purposes.ts';
import { subjectFinder, type SubjectOf } from './subjects.ts';

/** One of our tokens, and the system's token that it follows, if any fits. */
export interface Link {
  kind: TokenKind;
  name: string;
  match?: Match;
}

export interface Connection {
  links: Link[];
  /** Our tokens with the values that they follow, and the presets that change. */
  model: MotionModel;
}

const PIXELS_IN_REM = 16;

const sizeOf = (value: number | Length): number =>
  typeof value === 'number' ? value : value.value * (value.unit === 'rem' ? PIXELS_IN_REM : 1);

/** Distances and stagger steps have no purposes: they go by their last word, or else by size. */
function matchSize(
  tokens: Record<string, Token<number | Length>>,
  ourName: string,
  ours: number | Length,
): Match | undefined {
  return cheapest(
    Object.entries(tokens).flatMap(([name, { value }]): (Match & { cost: number })[] => {
      if (name.endsWith(`-${ourName}`)) return [{ name, reason: 'purpose', cost: -1 }];
      const cost = doublings(sizeOf(value), sizeOf(ours));
      return cost <= 1.5 ? [{ name, reason: 'value', cost }] : [];
    }),
  );
}

function linkTokens(
  { tokens }: MotionModel,
  matchDuration: MatchDuration,
  subjectOf: SubjectOf,
): Link[] {
  const links: Link[] = [];
  const link = (kind: TokenKind, name: string, find: () => Match | undefined): void => {
    const match: Match | undefined = Object.hasOwn(tokens[kind], name)
      ? { name, reason: 'name' }
      : find();
    links.push({ kind, name, match });
  };

  const ours = defaultModel.tokens;
  for (const [name, role] of Object.entries(durationRoles)) {
    const entrance = links.find((each) => each.name === role.opposite)?.match;
    const longest = entrance && tokens.duration[entrance.name]!.value;
    link('duration', name, () => matchDuration(role, ours.duration[name]!.value, longest));
  }
  for (const [name, { value }] of Object.entries(ours.easing)) {
    link('easing', name, () => matchEasing(tokens.easing, name, value, subjectOf));
  }
  for (const kind of ['distance', 'stagger'] as const) {
    if (Object.keys(tokens[kind]).length === 0) continue;
    for (const [name, { value }] of Object.entries(ours[kind])) {
      link(kind, name, () => matchSize(tokens[kind], name, value));
    }
  }
  return links;
}

const roleOf = (preset: string, isExit: boolean): Role => ({
  purposes: [preset].filter(isPurpose),
  direction: isExit ? 'exit' : 'enter',
});

/**
 * Chooses what our tokens and presets are to follow in a design system.
 * @param presets The presets to connect. Values of their own, and the system's presets, stay.
 */
export function connect(
  system: MotionModel,
  presets: MotionModel['presets'] = defaultModel.presets,
): Connection {
  const subjectOf = subjectFinder(system.tokens);
  const matchDuration = durationMatcher(system.tokens.duration, subjectOf);
  const links = linkTokens(system, matchDuration, subjectOf);
  const followed = (kind: TokenKind, name: string): Match | undefined =>
    links.find((link) => link.kind === kind && link.name === name)?.match;

  function chooseTime(
    preset: string,
    { option, name }: TokenOption,
    chosen: PresetValues,
  ): string | number | undefined {
    const time = own(defaultModel.tokens.duration, name)?.value;
    if (time === undefined || followed('duration', name)?.reason === 'name') return undefined;
    const isExit = option === 'exitDuration';
    const entrance = isExit ? own(system.tokens.duration, String(chosen.duration)) : undefined;
    const role = roleOf(preset, isExit);
    const match =
      isExit || option === 'duration' ? matchDuration(role, time, entrance?.value) : undefined;
    // The system may have a `fast` of its own that is nothing like ours.
    return match?.name ?? (Object.hasOwn(system.tokens.duration, name) ? time : undefined);
  }

  function chooseCurve(
    preset: string,
    { option, name }: TokenOption,
    chosen: PresetValues,
  ): string | undefined {
    if (!own(defaultModel.tokens.easing, name)) return undefined;
    const isExit = option === 'exitEasing';
    const duration = isExit ? chosen.exitDuration : chosen.duration;
    const role = roleOf(preset, isExit);
    return (
      matchComponentEasing(system.tokens.easing, role, subjectOf, duration) ??
      followed('easing', name)?.name
    );
  }

  function choose(
    preset: string,
    use: TokenOption,
    chosen: PresetValues,
  ): string | number | undefined {
    if (use.kind === 'duration') return chooseTime(preset, use, chosen);
    if (use.kind === 'easing') return chooseCurve(preset, use, chosen);
    return followed(use.kind, use.name)?.name;
  }

  const model = emptyModel();
  for (const { kind, name, match } of links) {
    if (!match || match.reason === 'name') continue;
    const { description } = defaultModel.tokens[kind][name]!;
    Object.assign(model.tokens[kind], {
      [name]: { value: system.tokens[kind][match.name]!.value, description },
    });
  }
  for (const [name, preset] of Object.entries(presets)) {
    if (Object.hasOwn(system.presets, name)) continue;
    const options = { ...preset.options };
    for (const use of namedTokens(preset.options)) {
      const choice = choose(name, use, options);
      if (choice !== undefined) Object.assign(options, { [use.option]: choice });
    }
    if (!isSameJson(options, preset.options)) model.presets[name] = { ...preset, options };
  }
  return { links, model };
}
