import { afterAll, beforeAll, expect, vi } from 'vitest';
import { DESK, serveShop, type Shop } from './shop.ts';
import type { Studio, useStudio } from './studio.ts';

const inOneLine = (texts: string[]) => texts.map((text) => text.replace(/\s+/g, ' ').trim());

/** Pick and What played, as a designer works them. */
export function withPick(studio: Studio) {
  const { ui, app, page } = studio;
  const panel = ui.getByRole('group', { name: 'Picked' });
  const rowsIn = (name: string) => ui.getByRole('group', { name, exact: true }).getByRole('button');

  return {
    ...studio,
    rowsIn,
    picked: () => panel.getByRole('heading', { level: 2 }).innerText(),
    motions: () => rowsIn('Its motions').allInnerTexts().then(inOneLine),
    around: () => rowsIn('It is inside').allInnerTexts().then(inOneLine),
    played: () => rowsIn('Motions').allInnerTexts().then(inOneLine),
    editor: () => ui.getByRole('region', { name: 'Editor' }).innerText(),
    reach: () => ui.getByTestId('reach').innerText(),
    labels: () => ui.locator('.timeline li .ellipsis').allInnerTexts(),
    /** With the mouse alone, since Pick must also take a click on what is disabled. */
    clickOn: (text: string) => app.getByText(text, { exact: true }).click({ force: true }),
    styleOf: (selector: string, property: string) =>
      app.locator(selector).evaluate((el, property) => getComputedStyle(el)[property], property),

    /** Turns Pick on, steps to what has this text, picks it and turns Pick off. */
    async pickByKeyboard(text: string) {
      const hint = ui.getByRole('status').filter({ hasText: 'arrow keys' });
      await studio.button('Pick').press('Enter');
      for (let step = 0; step < 80 && !(await hint.textContent()).includes(text); step++) {
        await page.keyboard.press('ArrowDown');
      }
      await page.keyboard.press('Enter');
      await page.keyboard.press('Escape');
    },

    /** Opens the desk's dialog, picks it and turns Pick off. */
    async pickDialog() {
      await app.getByText('Ask').click();
      await app.locator('.q-dialog__inner:not([class*=q-transition]) .q-card').waitFor();
      await studio.button('Pick').click();
      await app.getByText('Are you sure?').click();
      await studio.button('Pick').click();
    },

    async goTo(route: string) {
      await studio.field('Route').fill(route);
      await page.keyboard.press('Enter');
      await expect.poll(() => ui.getByRole('listbox').count()).toBe(0);
    },
  };
}

/** Serves the desk with these options for a group of tests. Gives the function that opens its Studio. */
export function useDesk({ open, newProfile }: ReturnType<typeof useStudio>, options: object) {
  let desk: Shop;
  beforeAll(async () => {
    // The plugin leaves the Studio out of Vitest's own server.
    vi.stubEnv('VITEST', '');
    desk = await serveShop(DESK, options);
  });
  afterAll(() => desk?.close());

  return async (profile = {}) => {
    const studio = withPick(await open(`${desk.origin}/__animate/`, await newProfile(profile)));
    await studio.app.locator('.card[data-animate-state=done]').last().waitFor();
    return { ...studio, root: desk.root };
  };
}
