import type { MotionModel, TokenKind } from '../model/model.ts';

const QUASAR_DELAYS = /^[1-5]s$/;

const timing = (property: string): string[] => [`animation-${property}`, `transition-${property}`];

/** The utility classes of a model's tokens, as `_utilities.scss` makes them. */
export function writeUtilities({ tokens }: MotionModel): string {
  const rules = (utility: string, kind: TokenKind, properties: string[]): string[] =>
    Object.keys(tokens[kind])
      .filter((name) => utility !== 'delay' || !QUASAR_DELAYS.test(name))
      .map((name) => {
        const value = `var(--motion-class-${utility}, var(--motion-${kind}-${name}))`;
        const declarations = properties.map((property) => `${property}: ${value};`);
        return `.${utility}-${name}[class] { ${declarations.join(' ')} }`;
      });
  return [
    ...rules('duration', 'duration', timing('duration')),
    ...rules('delay', 'duration', timing('delay')),
    ...rules('easing', 'easing', timing('timing-function')),
    ...rules('distance', 'distance', ['--motion-distance']),
  ].join('\n');
}
