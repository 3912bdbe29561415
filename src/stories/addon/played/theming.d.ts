import type { styled as emotionStyled } from 'storybook/theming/emotion';

// Storybook 10 and 11 both give the manager `styled` here, but the types of 11 leave it out.
declare module 'storybook/theming' {
  export const styled: typeof emotionStyled;
}
