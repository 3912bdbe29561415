import { model } from 'virtual:animate-storybook';
import { cssValues } from '../../tokens/write/css-values.ts';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { own } from '../../tokens/model/json.ts';
import type { MotionModel, TokenKind } from '../../tokens/model/model.ts';
import { isSpring } from '../../tokens/model/model.ts';
import { settleTime } from '../../tokens/easing/spring.ts';
import { isSameEasing, shortEasing } from '../shared/easing-curve.ts';
import { computeValue, tokenNames, variableValue } from '../shared/page-tokens.ts';

/** A token as the page has it, after token files and Sass overrides. */
export interface TokenView {
  kind: TokenKind;
  name: string;
  description: string;
  css: string;
  /** In ms or px. An easing has none. */
  amount: number;
  /** How long a spring takes. */
  settleTime?: string;
  summary: string;
  defaultSummary?: string;
  change?: 'added' | 'changed';
}

type Spelt = Pick<TokenView, 'css' | 'summary'>;

const summarise = (css: string): string => shortEasing(css).replace(/^cubic-bezier\((.*)\)$/, '$1');

/** A model's tokens as the browser reads them. Only a model knows a spring's two numbers. */
function spell(source: MotionModel, kind: TokenKind): Map<string, Spelt> {
  return new Map(
    cssValues(source)[kind].map(([name, written]) => {
      const easing = kind === 'easing' ? source.tokens.easing[name]?.value : undefined;
      const summary =
        easing && isSpring(easing)
          ? `${easing.dampingRatio} / ${easing.stiffness} · ${settleTime(easing)}ms`
          : summarise(written);
      return [name, { css: computeValue(kind, written), summary }];
    }),
  );
}

export function tokensOf(kind: TokenKind): TokenView[] {
  const [defaults, files] = [spell(defaultModel, kind), spell(model, kind)];

  return tokenNames(kind).map((name) => {
    const css = computeValue(kind, variableValue(kind, name));
    const matches = (other?: Spelt): other is Spelt =>
      !!other && (kind === 'easing' ? isSameEasing(css, other.css) : css === other.css);
    const [inDefaults, inFiles] = [defaults.get(name), files.get(name)];
    const change = inDefaults ? 'changed' : 'added';

    return {
      kind,
      name,
      description:
        own<{ description?: string }>(model.tokens[kind], name)?.description ??
        own<{ description?: string }>(defaultModel.tokens[kind], name)?.description ??
        '',
      css,
      amount: parseFloat(css),
      settleTime: (kind === 'easing' && variableValue('settle', name)) || undefined,
      summary: matches(inFiles) ? inFiles.summary : summarise(css),
      defaultSummary: inDefaults?.summary,
      change: matches(inDefaults) ? undefined : change,
    };
  });
}
