// Which presets, effects and schemes name a token or an effect.

import { effectClasses } from '../../tokens/effects/effect-names.ts';
import type { MotionModel, TokenKind } from '../../tokens/model/model.ts';
import { optionsByKind } from '../../tokens/model/preset-options.ts';
import type { EntryId } from './changes.ts';

const POSE_KEYS: Partial<Record<TokenKind, string[]>> = {
  distance: ['x', 'y'],
  easing: ['fadeEasing'],
};

/** One place where an entry is named. */
export interface Use {
  by: EntryId<'preset' | 'effect' | 'scheme'>;
  /** Makes it name another entry of the same kind. */
  redirect(name: string): void;
}

/** Each way to spell an entry's name: an effect's two classes, or a token and its negation. */
function spellingsOf({ kind, name }: EntryId): (string | undefined)[] {
  if (kind !== 'effect') return kind === 'distance' ? [name, `-${name}`] : [name];
  const { entrance, exit } = effectClasses(name);
  return [entrance, exit];
}

/** A scheme names a token where it sets it, and where it gives its value to another. */
function usesInSchemes({ schemes = {} }: MotionModel, kind: TokenKind, token: string): Use[] {
  return Object.entries(schemes)
    .filter(([, scheme]) =>
      Object.entries(scheme[kind] ?? {})
        .flat()
        .includes(token),
    )
    .map(([name, scheme]) => ({
      by: { kind: 'scheme', name },
      redirect(other) {
        const pairs = Object.entries(scheme[kind]!);
        scheme[kind] = Object.fromEntries(
          pairs.map((pair) => pair.map((each) => (each === token ? other : each))),
        );
      },
    }));
}

export function usesOf(model: MotionModel, id: EntryId): Use[] {
  const { kind } = id;
  if (kind === 'preset' || kind === 'scheme') return [];
  const spellings = spellingsOf(id);

  function usesIn(by: Use['by'], holder: object = {}, keys: readonly string[] = []): Use[] {
    return Object.entries(holder)
      .filter(([key, value]) => keys.includes(key) && !!value && spellings.includes(value))
      .map(([key, value]) => ({
        by,
        redirect(name) {
          Object.assign(holder, { [key]: spellingsOf({ kind, name })[spellings.indexOf(value)] });
        },
      }));
  }

  const optionKeys = kind === 'effect' ? ['effect', 'exit'] : optionsByKind[kind];
  const poseKeys = kind === 'effect' ? [] : POSE_KEYS[kind];
  return [
    ...Object.entries(model.presets).flatMap(([name, { options }]) =>
      usesIn({ kind: 'preset', name }, options, optionKeys),
    ),
    ...Object.entries(model.effects ?? {}).flatMap(([name, effect]) =>
      [effect, effect.out].flatMap((pose) => usesIn({ kind: 'effect', name }, pose, poseKeys)),
    ),
    ...(kind === 'effect' ? [] : usesInSchemes(model, kind, id.name)),
  ];
}

/** The presets, effects and schemes that name an entry, each once. */
export function usersOf(model: MotionModel, id: EntryId): Use['by'][] {
  const users = usesOf(model, id).map(({ by }) => [`${by.kind} ${by.name}`, by] as const);
  return [...new Map(users).values()];
}

export const presetsUsing = (model: MotionModel, id: EntryId): string[] =>
  usersOf(model, id).flatMap(({ kind, name }) => (kind === 'preset' ? name : []));
