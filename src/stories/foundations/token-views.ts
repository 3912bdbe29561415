import { cssValues } from '../../tokens/css-values.ts';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import type { TokenKind, TokenValues } from '../../tokens/model.ts';

export interface TokenView<Kind extends TokenKind = TokenKind> {
  kind: Kind;
  name: string;
  value: TokenValues[Kind];
  css: string;
  description: string;
}

const css = cssValues(defaultModel);

export function tokensOf<Kind extends TokenKind>(kind: Kind): TokenView<Kind>[] {
  return css[kind].map(([name, text]) => {
    const { value, description = '' } = defaultModel.tokens[kind][name]!;
    return { kind, name, value, css: text, description };
  });
}
