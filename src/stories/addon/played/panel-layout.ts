import { styled } from 'storybook/theming';

export const Layout = styled.div(({ theme }) => {
  const isDark = theme.base === 'dark';
  const line = `1px solid ${theme.appBorderColor}`;
  const mark = (color: string): { color: string; background: string } => ({
    color,
    background: `color-mix(in srgb, ${color} 10%, transparent)`,
  });
  return {
    containerType: 'inline-size',
    color: theme.color.defaultText,
    fontSize: 13,
    lineHeight: '20px',

    '.summary': { display: 'flex', flexWrap: 'wrap', gap: '0 16px', padding: '12px 16px' },
    '.summary span, thead, code': { color: theme.textMutedColor },
    table: { width: '100%', borderCollapse: 'collapse', tableLayout: 'fixed' },
    tr: { borderBlock: line },
    'th, td': {
      padding: '8px 16px',
      fontWeight: 400,
      textAlign: 'start',
      verticalAlign: 'top',
      overflowWrap: 'anywhere',
    },
    'thead th': { paddingBlock: 4, fontSize: 12 },
    code: { display: 'block', font: `11px / 18px ${theme.typography.fonts.mono}` },

    button: {
      padding: 0,
      border: 0,
      borderRadius: 2,
      background: 'none',
      color: 'inherit',
      font: 'inherit',
      fontWeight: 700,
      textAlign: 'start',
      cursor: 'pointer',
      '&:hover': { textDecoration: 'underline' },
      '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: 2 },
    },
    'tr:has([aria-pressed="true"])': { boxShadow: `inset 3px 0 ${theme.color.secondary}` },

    b: {
      display: 'inline-block',
      marginInlineEnd: 4,
      paddingInline: 8,
      borderRadius: 10,
      fontSize: 11,
      ...mark(theme.color.defaultText),
    },
    '[data-verdict="tokens"] b': mark(isDark ? '#5fd8c6' : '#086f66'),
    '[data-verdict="own"] b': mark(isDark ? '#ff9e7d' : '#a93313'),

    // Beside the story, or on a phone, a row's cells stand under each other.
    '@container (width < 560px)': {
      thead: { display: 'none' },
      'tbody tr': { display: 'grid', gap: 4, padding: '10px 16px', borderBottom: 0 },
      'th, td': { padding: 0 },
    },
  };
});
