export const fonts = {
  body: "'Geist Variable', system-ui, sans-serif",
  display: "'Bricolage Grotesque Variable', system-ui, sans-serif",
  code: "'Geist Mono Variable', ui-monospace, monospace",
};

const light = {
  page: '#fbfaf8',
  surface: '#ffffff',
  sunken: '#f3f1ee',
  line: '#e3e0db',
  text: '#1a1725',
  muted: '#5f5b6b',
  accent: '#4f2fe0',
  'accent-soft': '#eeeaff',
  'on-accent': '#ffffff',
  warm: '#b93a17',
  cool: '#086f66',
};

const dark: typeof light = {
  page: '#111017',
  surface: '#1b1a24',
  sunken: '#16151e',
  line: '#2e2c3b',
  text: '#f1eff7',
  muted: '#a6a2b6',
  accent: '#ab9cff',
  'accent-soft': '#282244',
  'on-accent': '#17112f',
  warm: '#ff9e7d',
  cool: '#5fd8c6',
};

/** The colours of the manager, the docs pages and the stories, where they are `--ui-<name>`. */
export const palettes = { light, dark };

export type Scheme = keyof typeof palettes;

const declare = (prefix: string, values: Record<string, string>): string =>
  Object.entries(values)
    .map(([name, value]) => `--${prefix}-${name}: ${value};`)
    .join(' ');

export const brandCss = `
  :root { ${declare('ui-font', fonts)} ${declare('ui', light)} }
  .body--dark { ${declare('ui', dark)} }

  /* Until the first story has started Quasar, the system decides, so that nothing flashes white. */
  @media (prefers-color-scheme: dark) { body:not(.body--light) { ${declare('ui', dark)} } }
  body, body :is(.sb-preparing-story, .sb-preparing-docs) { background: var(--ui-page); }
`;
