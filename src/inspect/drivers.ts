// Decides what drives a timing: a preset, tokens, or a value of its own.

import { sourceOf } from './cascade.ts';
import { fileOf } from './components.ts';
import { isWrittenFromPreset } from './read-playing.ts';
import { tokenOf, type Terms } from './trace.ts';
import type { Driver, Play, Request, Source, TimingRole, TokenId } from './types.ts';

export type PlayTiming = Pick<Play, 'duration' | 'delay' | 'easing'>;

const ROLES = ['duration', 'easing', 'delay'] as const;

const cssOf = (timing: PlayTiming, role: TimingRole): string =>
  role === 'easing' ? timing.easing : `${Math.round(timing[role])}ms`;

export const uniqueTokens = (tokens: TokenId[]): TokenId[] => [
  ...new Map(tokens.map((token) => [`${token.kind} ${token.name}`, token])).values(),
];

/** What CSS gives a motion that names no curve or delay is no value of its own. */
const isInitial = (timing: PlayTiming, role: TimingRole): boolean =>
  role === 'easing' ? timing.easing === 'ease' : role === 'delay' && !timing.delay;

/** A class such as Tailwind's `duration-300` has no line in a stylesheet: the template holds it. */
export const isUtility = ({ selector = '', line }: Source): boolean =>
  !line && /^\.(\S+\\:)?(transition|duration|ease|delay|animate)(-|:|$)/.test(selector);

function toDriver(
  timing: PlayTiming,
  ownRoles: TimingRole[],
  tokens: TokenId[],
  preset: string | undefined,
  findSource: () => Source,
): Driver {
  const rest = { tokens: uniqueTokens(tokens) };
  if (ownRoles.length > 0) {
    const values = Object.fromEntries(ownRoles.map((role) => [role, cssOf(timing, role)]));
    return { kind: 'own', values, source: findSource(), ...rest };
  }
  return preset === undefined ? { kind: 'token', ...rest } : { kind: 'preset', preset, ...rest };
}

/** @param request is there if a player of ours plays this very animation */
export function driverOfCss(
  el: Element,
  timing: PlayTiming,
  terms: Terms,
  request?: Request,
): Driver {
  const all = Object.values(terms).filter(Boolean);
  const preset = request?.preset;
  // A list adds a row's turn to its delay, and writes the sum as a number.
  const delay = request && timing.delay ? variablesOf(el, request).delay : undefined;

  function isOwn(role: TimingRole): boolean {
    const term = terms[role];
    if (term?.tokens.length || isInitial(timing, role)) return false;
    // A duration that no rule has is in a stylesheet that can't be read.
    if (!term) return true;
    if (term.declaration.rule) return !(request?.isInCss && isWrittenFromPreset(term));
    if (!request || request.isInCss) return true;
    // The runtime wrote it: from the app's code, from the preset, or for a turn in a stagger.
    if (role === 'delay') return request.own.delay != null && !delay;
    return request.own[role] != null || preset === undefined;
  }

  const ownRoles = ROLES.filter(isOwn);
  const tokens = [...all.flatMap((term) => term.tokens), tokenOf(delay ?? '') ?? []].flat();
  return toDriver(timing, ownRoles, tokens, preset, () => {
    const declaration = terms[ownRoles[0]!]?.declaration;
    if (!declaration) return {};
    const source = sourceOf(declaration);
    const isInTemplate = !declaration.rule || isUtility(source);
    return isInTemplate ? { ...source, file: fileOf(declaration.el) ?? source.file } : source;
  });
}

/** The tokens among a request's options, as their variables. */
function variablesOf(el: Element, { options }: Request): Partial<Record<TimingRole, string>> {
  const style = getComputedStyle(el);
  return Object.fromEntries(
    ROLES.map((role) => [
      role,
      `--motion-${role.replace('delay', 'duration')}-${options[role]}`,
    ]).filter(([, variable]) => style.getPropertyValue(variable!)),
  );
}

/** Script that takes its timing from tokens names their variables in the animation's `id`. */
export function driverOfScript(
  el: Element,
  timing: PlayTiming,
  { id, file }: { id: string; file?: string },
  request?: Request,
): Driver {
  const named = id.match(/--motion-[^\s,)]+/g) ?? [];
  const asked = request ? variablesOf(el, request) : {};
  const preset = request?.preset ?? /\bpreset:(\S+)/.exec(id)?.[1];
  const isEasing = (variable: string): boolean => variable.startsWith('--motion-easing-');

  function isOwn(role: TimingRole): boolean {
    if (request) return request.own[role] != null && !asked[role];
    if (preset !== undefined || isInitial(timing, role)) return false;
    return role === 'easing' ? !named.some(isEasing) : named.every(isEasing);
  }

  const tokens = [...named, ...Object.values(asked)].flatMap((each) => tokenOf(each) ?? []);
  return toDriver(timing, ROLES.filter(isOwn), tokens, preset, () => ({
    file: file ?? fileOf(el),
  }));
}
