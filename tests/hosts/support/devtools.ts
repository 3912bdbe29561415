import { expect } from 'vitest';

/** Opens Nuxt DevTools as a user does, and expects its tab to draw the Studio with the app in it. */
export async function expectStudioInDevTools({ page }, url: string) {
  page.setDefaultTimeout(120_000);
  // DevTools would fetch its icons from the internet.
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.setViewportSize({ width: 1600, height: 1200 });
  await page.goto(url);
  await page.getByTitle('Toggle Nuxt DevTools').click();

  const devtools = page.frameLocator('#nuxt-devtools-iframe');
  await devtools.getByText('Get Started').click();
  await devtools.locator('a[href$="custom-animate"]').click();
  const studio = devtools.frameLocator('iframe[src$="/__animate/"]');
  await studio.getByRole('button', { name: 'Save', exact: true }).waitFor();

  const app = studio.frameLocator('iframe');
  await app.locator('#layer[data-animate-state]').waitFor();
  // DevTools notes this as soon as it starts in a page.
  const hasDevTools = () => !!window.__NUXT_DEVTOOLS_TIME_METRIC__?.pluginInit;
  expect(await page.evaluate(hasDevTools)).toBe(true);
  expect(await app.locator('body').evaluate(hasDevTools)).toBe(false);
}
