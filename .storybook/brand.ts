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

/** The colours of the manager and the docs pages, which can't read those of src/ui/theme.css. */
export const palettes = { light, dark };

export type Scheme = keyof typeof palettes;
