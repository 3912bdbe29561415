import { tokenKinds, type TokenKind } from '../../tokens/model/model.ts';
import { isSameEasing, shortEasing } from '../shared/easing-curve.ts';
import {
  computeValue,
  readInScheme,
  tokenNames,
  tokenValue,
  variableValue,
} from '../shared/page-tokens.ts';

export interface SchemeRow {
  kind: TokenKind;
  name: string;
  /** One for each scheme, in their order. */
  cells: { css: string; summary: string; differs: boolean }[];
}

function summarise(kind: TokenKind, name: string, at: Element): string {
  const settle = kind === 'easing' && variableValue('settle', name, at);
  if (settle) return `spring, ${computeValue('duration', settle)}`;
  return shortEasing(tokenValue(kind, name, at)!).replace(/^cubic-bezier\((.*)\)$/, '$1');
}

/** The tokens that any of the schemes changes. The first scheme is the one to compare with. */
export function compareSchemes(schemes: string[]): SchemeRow[] {
  const rows = tokenKinds.flatMap((kind) =>
    tokenNames(kind).map((name) => {
      const values = schemes.map((scheme) =>
        readInScheme(scheme, (at) => ({
          css: tokenValue(kind, name, at)!,
          summary: summarise(kind, name, at),
        })),
      );
      const base = values[0]!.css;
      const isSame = (css: string): boolean =>
        kind === 'easing' ? isSameEasing(css, base) : css === base;
      return { kind, name, cells: values.map((each) => ({ ...each, differs: !isSame(each.css) })) };
    }),
  );
  return rows.filter(({ cells }) => cells.some(({ differs }) => differs));
}
