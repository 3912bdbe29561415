import { create, type ThemeVars } from 'storybook/theming';
import { fonts, palettes, type Scheme } from './brand.ts';

export const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** Resolves the toolbar's choice, which may be `auto`. */
export function schemeOf(choice: unknown): Scheme {
  if (choice === 'light' || choice === 'dark') return choice;
  return prefersDark.matches ? 'dark' : 'light';
}

const wordmark = `
  <span style="display: flex; align-items: center; gap: 10px">
    <img src="./favicon.svg" alt="" width="28" height="28" />
    <span style="font: 700 21px ${fonts.display}; letter-spacing: -0.03em">Animate</span>
  </span>`;

export function createTheme(scheme: Scheme): ThemeVars {
  const colors = palettes[scheme];
  return create({
    base: scheme,
    brandTitle: wordmark,
    brandUrl: './',
    brandTarget: '_self',
    fontBase: fonts.body,
    fontCode: fonts.code,
    colorPrimary: colors.warm,
    colorSecondary: colors.accent,
    appBg: colors.sunken,
    appContentBg: colors.surface,
    appPreviewBg: colors.page,
    appHoverBg: colors['accent-soft'],
    appBorderColor: colors.line,
    appBorderRadius: 8,
    textColor: colors.text,
    textMutedColor: colors.muted,
    barBg: colors.page,
    barTextColor: colors.muted,
    barHoverColor: colors.accent,
    barSelectedColor: colors.accent,
    inputBg: colors.surface,
    inputBorder: colors.line,
    inputTextColor: colors.text,
    inputBorderRadius: 8,
  });
}
