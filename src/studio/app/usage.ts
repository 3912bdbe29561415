import type { AnimatedElement } from '../../core/inspect.ts';
import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import { schemeValues } from '../../tokens/schemes/scheme-values.ts';
import type { EntryId } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { optionsByKind } from '../../tokens/model/preset-options.ts';
import { animated, appStyles } from './connection.ts';
import { variableOf } from './css-tokens.ts';
import { readsVariable } from './stylesheets.ts';

/** What times an element whose options name no token of a kind. */
function fallbackOf({ options }: AnimatedElement, kind: TokenKind): string | undefined {
  const { effect = 'glideInUp' } = options;
  const { naturalValue } = appStyles.value;
  switch (kind) {
    case 'duration':
      return naturalValue(effect, 'animation-duration') ?? 'var(--motion-duration-normal)';
    case 'easing':
      return naturalValue(effect, 'animation-timing-function');
    case 'distance':
      return describeEffect(effect).usesDistance ? 'var(--motion-distance-medium)' : undefined;
    case 'stagger':
      return 'var(--motion-stagger-normal)';
  }
}

function usesToken(element: AnimatedElement, token: EntryId<TokenKind>): boolean {
  const { options, group } = element;
  if (token.kind === 'stagger' && !group) return false;
  if (optionsByKind[token.kind].some((option) => options[option] === token.name)) return true;
  const fallback = options[token.kind] == null && fallbackOf(element, token.kind);
  return !!fallback && readsVariable(fallback, variableOf(token));
}

/** The elements on the page that the runtime plays with this entry. */
export function animatedBy({ kind, name }: EntryId): AnimatedElement[] {
  if (kind === 'scheme') {
    const values = schemeValues(useDraft().model.value.schemes?.[name] ?? {});
    return animated.value.filter((each) =>
      values.some((value) => usesToken(each, { kind: value.kind, name: value.token })),
    );
  }
  if (kind === 'effect') {
    const classes = Object.values(effectClasses(name));
    return animated.value.filter(({ options }) =>
      [options.effect, options.exit].some((effect) => classes.includes(effect)),
    );
  }
  return animated.value.filter((each) =>
    kind === 'preset' ? each.preset === name : usesToken(each, { kind, name }),
  );
}

export function isInView(el: Element): boolean {
  const { top, right, bottom, left, width, height } = el.getBoundingClientRect();
  const { innerWidth = 0, innerHeight = 0 } = el.ownerDocument.defaultView ?? {};
  return width + height > 0 && bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
