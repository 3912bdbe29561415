export default {
  framework: { name: '@storybook/vue3-vite', options: { docgen: false } },
  stories: ['../src/*.stories.js'],
  storySorts: [{ order: ['Design', 'Shop'] }],
  addons: [
    '@storybook/addon-a11y',
    {
      name: 'quasar-app-extension-animate/storybook',
      options: { title: 'Design/Moves', pages: { gallery: false, patterns: false, studio: false } },
    },
  ],
  core: { disableTelemetry: true },
};
