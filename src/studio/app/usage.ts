import type { AnimatedElement } from '../../core/inspect.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import type { EntryId } from '../draft/changes.ts';
import { optionsByKind } from '../draft/edits.ts';
import { animated, appStyles, page } from './connection.ts';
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
      return effect.startsWith('glide') ? 'var(--motion-distance-medium)' : undefined;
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

/** The elements on the page that the runtime plays with this preset or token. */
export function animatedBy({ kind, name }: EntryId): AnimatedElement[] {
  return animated.value.filter((each) =>
    kind === 'preset' ? each.preset === name : usesToken(each, { kind, name }),
  );
}

/** The elements whose own styles read a token's variable, such as for a hover transition. */
function styledBy(id: EntryId): Element[] {
  const root = page.value?.document.body;
  if (!root || id.kind === 'preset') return [];
  return appStyles.value
    .selectorsReading(variableOf(id))
    .filter((selector) => !/\.animated|data-animate|&/.test(selector))
    .map((selector) => selector.replace(/:(hover|active|focus[\w-]*)|::?(before|after)/g, ''))
    .flatMap((selector) => [...root.querySelectorAll(`:is(${selector})`)]);
}

/** Every element on the page that uses this preset or token. */
export function elementsUsing(id: EntryId): Element[] {
  return [...new Set([...animatedBy(id).map(({ el }) => el), ...styledBy(id)])];
}

export function isInView(el: Element): boolean {
  const { top, right, bottom, left, width, height } = el.getBoundingClientRect();
  const { innerWidth = 0, innerHeight = 0 } = el.ownerDocument.defaultView ?? {};
  return width + height > 0 && bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
