import type { StorybookConfig } from '@storybook/vue3-vite';
import { mergeConfig } from 'vite';
import { brandCss } from './brand.ts';
import { seriesIndexer } from './series.ts';
import { viteConfig } from './vite.ts';

const fontFamilies = ['geist', 'geist-mono', 'bricolage-grotesque'];
const fontLinks = fontFamilies
  .map((family) => `<link rel="stylesheet" href="./fonts/${family}/index.css" />`)
  .join('');

const sidebarOrder = [
  'Introduction',
  'Getting started',
  'Foundations',
  'Effects',
  ['Gallery', 'Presets', 'Entrances', 'Exits', 'Attention'],
  'Stagger',
  ['Patterns', 'Options', 'Sequences'],
  'Triggers',
  ['Options', 'Helpers', 'Layouts'],
  'Recipes',
  'Preset Studio',
  'Accessibility',
  'API',
  ['Reference', 'Options'],
  'Filmstrips',
];

const config: StorybookConfig = {
  framework: { name: '@storybook/vue3-vite', options: { docgen: false } },
  stories: ['../src/stories/**/*.stories.ts'],
  experimental_indexers: (indexers = []) => [seriesIndexer, ...indexers],
  storySorts: [{ order: sidebarOrder }],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  features: {
    // Keeps the warnings of Vue and of the package, for readers and for the tests.
    developmentModeForBuild: true,
    docgenServer: false,
    backgrounds: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
  staticDirs: [
    'public',
    ...fontFamilies.map((family) => ({
      from: `../node_modules/@fontsource-variable/${family}`,
      to: `fonts/${family}`,
    })),
  ],
  managerHead: (head) => `${head}${fontLinks}`,
  previewHead: (head) => `${head}${fontLinks}<style>${brandCss}</style>`,
  viteFinal: (base) => mergeConfig(base, viteConfig),
};

export default config;
