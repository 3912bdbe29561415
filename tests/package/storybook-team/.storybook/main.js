export default {
  framework: { name: '@storybook/vue3-vite', options: { docgen: false } },
  stories: ['../src/*.stories.js'],
  addons: ['quasar-app-extension-animate/storybook', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
