import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import vue from '@vitejs/plugin-vue';
import { playwright } from '@vitest/browser-playwright';

const launchOptions = JSON.parse(process.env.LAUNCH_OPTIONS ?? '{}');

// As `storybook init` leaves it.
export default {
  plugins: [vue()],
  test: {
    projects: [
      {
        extends: true,
        plugins: [storybookTest()],
        test: {
          name: 'storybook',
          testTimeout: 120_000,
          browser: {
            enabled: true,
            headless: true,
            provider: playwright({ launchOptions }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
};
