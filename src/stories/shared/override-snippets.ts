import type { TokenKind } from '../../tokens/model/model.ts';

/** For each kind, a token and another value: as a token file has it, and as CSS. */
export const overrides = {
  duration: {
    name: 'traverse-large-area-open',
    token: { $type: 'duration', $value: { value: 600, unit: 'ms' } },
    css: '600ms',
  },
  easing: {
    name: 'standard',
    token: { $type: 'cubicBezier', $value: [0.2, 0, 0, 1] },
    css: 'cubic-bezier(0.2, 0, 0, 1)',
  },
  distance: {
    name: 'medium',
    token: { $type: 'dimension', $value: { value: 16, unit: 'px' } },
    css: '16px',
  },
  stagger: {
    name: 'normal',
    token: { $type: 'duration', $value: { value: 40, unit: 'ms' } },
    css: '40ms',
  },
} satisfies Record<TokenKind, { name: string; token: object; css: string }>;

export function overrideInTokenFile(kind: TokenKind): string {
  const { name, token } = overrides[kind];
  const value = JSON.stringify(token.$value, null, 1)
    .replace(/\s+/g, ' ')
    .replace(/\[ (.*) \]/, '[$1]');
  return `{
  "${kind}": {
    "${name}": {
      "$type": "${token.$type}",
      "$value": ${value}
    }
  }
}`;
}

export function overrideInSass(kind: TokenKind): string {
  const { name, css } = overrides[kind];
  return `@forward 'quasar-app-extension-animate/scss' with (
  $motion-${kind}s: (
    ${name}: ${css}
  )
);`;
}
