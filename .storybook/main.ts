import type { StorybookConfig } from '@storybook/vue3-vite';
import { join } from 'node:path';
import type { AddonOptions } from '../src/extension/storybook/preset.ts';
import { palettes } from './brand.ts';
import { firstScreenHead } from './first-screen/head.ts';
import { viteFinal } from './vite.ts';

const fontFamilies = ['geist', 'geist-mono', 'bricolage-grotesque'];
const fontLinks = fontFamilies
  .map((family) => `<link rel="stylesheet" href="./fonts/${family}/index.css" />`)
  .join('');

/** Until the preview's script has run, the system decides, so that nothing flashes white. */
const loadingCss = `@media (prefers-color-scheme: dark) {
  body:not(.body--light) { --ui-page: ${palettes.dark.page}; }
}`;

const sidebarOrder = [
  'Introduction',
  'Getting started',
  'Foundations',
  'Quasar',
  ['What follows what', 'Components'],
  'Effects',
  ['Gallery', 'Presets', 'Entrances', 'Exits', 'Attention'],
  'Stagger',
  ['Patterns', 'Options', 'Sequences'],
  'Triggers',
  ['Options', 'Helpers', 'Layouts'],
  'App motion',
  'Recipes',
  'Preset Studio',
  'Accessibility',
  'API',
  ['Reference', 'Options'],
  'Filmstrips',
];

const config: StorybookConfig = {
  framework: { name: '@storybook/vue3-vite', options: { docgen: false } },
  // The Studio's story comes with the addon.
  stories: ['../src/stories/!(studio)/*.stories.ts'],
  storySorts: [{ order: sidebarOrder }],
  addons: [
    '@storybook/addon-docs',
    '@storybook/addon-a11y',
    {
      name: join(import.meta.dirname, '../src/extension/storybook/preset.ts'),
      // At the top level, where links have always found these pages.
      options: { title: '', quasar: true, pages: { effects: true } } satisfies AddonOptions,
    },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  features: {
    // The tests want Vue's warnings, and readers don't want their weight.
    developmentModeForBuild: process.env.STORYBOOK_VUE_WARNINGS === 'true',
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
  managerHead: async (head, { configType }) =>
    `${head}${fontLinks}${configType === 'PRODUCTION' ? await firstScreenHead(fontLinks) : ''}`,
  previewHead: (head) => `${head}${fontLinks}<style>${loadingCss}</style>`,
  viteFinal,
};

export default config;
