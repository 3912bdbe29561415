import { describe, expect, test } from 'vitest';
import { effects } from '../../src/tokens/effects/effects.ts';
import { useDesk } from './support/desk.ts';
import { useStudio } from './support/studio.ts';

const browser = useStudio({ viewport: { width: 1440, height: 900 } });

describe('with the options quasar and onDemand', () => {
  const openDesk = useDesk(browser, { quasar: true, onDemand: true });

  test('a first run shows what played, on a page as wide as a desktop', async () => {
    const studio = await openDesk();
    const share = studio.ui.getByTestId('share');
    expect(await studio.app.locator('body').evaluate(() => innerWidth)).toBe(1280);
    await expect
      .poll(studio.played)
      .toEqual(
        expect.arrayContaining([
          '“Harbour” card and 2 more, HomePage.vue Preset card · glideInUp',
          '“Featured projects” heading, HomePage.vue Own value 820 ms · glideInUp',
        ]),
      );

    await studio.button('Clear the list').click();
    await studio.ui.getByText('Nothing has played yet. Use the app').waitFor();
    await studio.app.locator('body').evaluate((body) => {
      const tools = Object.assign(document.createElement('div'), {
        id: '__vue-devtools-container__',
      });
      body.appendChild(tools).animate({ opacity: [0, 1] }, 400);
    });
    await studio.app.getByText('Follow').hover();
    await expect.poll(() => share.innerText()).toMatch(/^100%\s1 of 1/);
    await studio.app.getByText('Remind').hover();
    await expect.poll(() => share.innerText()).toMatch(/^50%\s1 of 2/);
    await studio.app.getByText('Archive').hover();
    await expect
      .poll(studio.played)
      .toEqual([
        '“Archive” button, HomePage.vue Token fast · scale',
        '“Remind” button, HomePage.vue Own value 500 ms · background-color',
        '“Follow” button, HomePage.vue Token 600ms · opacity',
      ]);
    expect(await studio.violationsIn('main')).toEqual([]);
  });

  test('the list holds still while one points at it, and a row opens what drives it', async () => {
    const studio = await openDesk({ colorScheme: 'dark' });
    const cards = studio.rowsIn('Motions').filter({ hasText: 'Harbour' });
    await cards.hover();
    await expect.poll(() => studio.ui.getByTestId('outline').count()).toBe(3);
    const before = await studio.played();
    await studio.app.getByText('Nudge').dispatchEvent('click');
    await studio.app.getByText('Reports').dispatchEvent('click');
    // The Studio has read the page again once it knows the route.
    await expect.poll(() => studio.field('Route').inputValue()).toContain('reports');
    expect(await studio.played()).toEqual(before);

    await studio.button('Pick').hover();
    await expect.poll(() => studio.played().then(String)).toContain('“Nudge” button');
    await studio.rowsIn('Motions').filter({ hasText: 'Nudge' }).click();
    await expect
      .poll(studio.editor)
      .toMatch(/640 ms[^]*\ssrc\/HomePage.vue:5[^]*A script plays it/);
    await studio.ui.getByText('That has left the page. Bring it up again').waitFor();
    expect(await studio.violationsIn('main')).toEqual([]);
  });

  test('the timeline says so when what is picked leaves the page', async () => {
    const studio = await openDesk();
    await studio.clickOn('Nudge');
    await studio.rowsIn('Motions').filter({ hasText: 'Nudge' }).click();
    await expect.poll(studio.editor).toContain('A script plays it');
    await studio.app.getByText('Nudge').evaluate((button) => button.remove());
    await expect.poll(() => studio.ui.getByText('That has left the page').count()).toBe(1);
  });

  test('no click reaches the app, and each opens the thing itself', async () => {
    const studio = await openDesk();
    await studio.button('Pick').click();
    await studio.clickOn('Reports');
    await expect.poll(studio.picked).toContain('“Reports”');
    expect(String(await studio.around())).toContain('Drawer');

    await studio.clickOn('Urgent');
    await expect.poll(studio.motions).toEqual(['Checkbox Token traverse-small-area']);
    expect(String(await studio.around())).toContain('Preset page');
    expect(await studio.field('Value in ms').inputValue()).toBe('100');

    for (const text of ['Ask', 'Delete', 'Three are due this week.']) {
      await studio.clickOn(text);
      await expect.poll(studio.picked).toContain(text);
      expect(await studio.editor()).toContain('It has no motion of its own.');
    }
    expect(await studio.app.getByRole('checkbox').getAttribute('aria-checked')).toBe('false');
    expect(await studio.app.getByRole('dialog').count()).toBe(0);
    expect(await studio.field('Route').inputValue()).toBe('/shop/#/');

    await studio.rowsIn('It is inside').filter({ hasText: 'Preset page' }).click();
    await studio.setDuration(1100);
    await expect.poll(studio.timeline).toEqual(['0 + 1100']);
  });

  test('a hover, a toggle and a drawer replay and scrub on the draft’s timing', async () => {
    const studio = await openDesk();
    /** Tunes the open token, and gives a style at the start and a little way in. */
    async function tune(ms: number, selector: string, property: string, run = ms) {
      await studio.field('Value in ms').fill(`${ms}`);
      await expect.poll(studio.timeline).toEqual([`0 + ${run}`]);
      await studio.scrubTo(0);
      const start = parseFloat(await studio.styleOf(selector, property));
      await studio.scrubTo(8);
      return [start, parseFloat(await studio.styleOf(selector, property))];
    }
    await studio.button('Pick').click();

    await studio.clickOn('Follow');
    const opacity = await tune(1000, '.by-variable', 'opacity');
    expect(opacity[0]).toBe(0.6);
    expect(opacity[1]).toSatisfy((value) => value > 0.6 && value < 0.9);
    expect(await studio.labels()).toEqual(['“Follow” button']);

    await studio.clickOn('Archive');
    const [, scale] = await tune(700, '.by-sass', 'scale', 1400);
    expect(scale).toSatisfy((value) => value > 1 && value < 1.4);
    expect(await studio.styleOf('.by-sass', 'transitionDuration')).toBe('1.4s');

    await studio.clickOn('Quiet');
    const left = await tune(900, '.q-toggle__thumb', 'left');
    expect(left[1]).toBeGreaterThan(left[0]);

    const drawerLeft = () =>
      studio.app.locator('.q-drawer').evaluate((el) => el.getBoundingClientRect().left);
    // It closes first, and is still known by the token that opens it.
    await studio.page.keyboard.press('Escape');
    for (const place of [-300, 0]) {
      await studio.clickOn('Menu');
      await expect.poll(drawerLeft).toBe(place);
    }
    await studio.button('Pick').click();
    await studio.app.locator('.q-drawer').click({ position: { x: 50, y: 400 } });
    await expect.poll(studio.picked).toBe('Drawer, DeskLayout.vue');
    expect(await studio.motions()).toEqual(['Drawer Token traverse-large-area-open']);
    await studio.field('Value in ms').fill('1200');
    await expect.poll(studio.timeline).toEqual(['0 + 1200']);
    await studio.scrubTo(0);
    expect(await drawerLeft()).toBe(-300);
    await studio.button('Play').click();
    await expect.poll(drawerLeft).toBe(0);
  });

  test('a value of its own shows its time, curve and line, and how to connect it', async () => {
    const studio = await openDesk();
    const opened = [];
    await studio.page.route('**/__animate/open', (route) => {
      opened.push(route.request().postDataJSON());
      return route.fulfill({ json: {} });
    });
    await studio.button('Pick').click();
    await studio.clickOn('Remind');
    await expect.poll(studio.editor).toMatch(/500 ms\s+Curve\s+ease-out/);
    expect(await studio.editor()).toContain('npx animate-tokens adopt --write');
    expect(await studio.editor()).toContain(
      'transition: background-color var(--motion-duration-fast) var(--motion-easing-',
    );
    await studio.button('src/HomePage.vue:34').click();
    await expect.poll(() => opened).toEqual([{ file: 'src/HomePage.vue', line: 34 }]);
    expect(await studio.violationsIn('main')).toEqual([]);

    await studio.clickOn('Featured projects');
    await studio.button('src/HomePage.vue:10').waitFor();
    expect(await studio.editor()).toMatch(/820 ms[^]*duration: '/);
  });

  test('a list, a text and a page are picked and tuned', async () => {
    const studio = await openDesk();
    await studio.goTo('/shop/#/reports');
    await studio.app.getByRole('button', { name: 'Add' }).click();
    await expect
      .poll(() => studio.played().then(String))
      .toMatch(/Preset list.*Preset heading.*Preset page|Preset list.*Preset page.*Preset heading/);
    expect((await studio.played()).filter((row) => /Reports.*Own value/.test(row))).toEqual([]);

    await studio.button('Pick').click();
    await studio.clickOn('April');
    await expect.poll(studio.picked).toBe('“April” list item, ReportsPage.vue');
    await studio.setDuration(1300);
    await expect.poll(studio.timeline).toEqual(['0 + 1300', '40 + 1300', '80 + 1300']);
    expect(await studio.reach()).toContain('3 elements');
    await studio.scrubTo(0);
    expect(await studio.styleOf('li:first-child', 'opacity')).toBe('0');

    await studio.app.getByRole('heading').click({ position: { x: 20, y: 20 } });
    await expect.poll(studio.picked).toContain('“All the reports” heading');
    await expect.poll(() => studio.styleOf('li:first-child', 'opacity')).toBe('1');
    await studio.setDuration(1400);
    await expect.poll(() => studio.timeline().then(String)).toMatch(/^\d+ \+ 1400$/);

    await studio.rowsIn('It is inside').filter({ hasText: 'Preset page' }).click();
    await studio.setDuration(1500);
    await expect.poll(studio.timeline).toEqual(['0 + 1500']);
    await studio.page.keyboard.press('Escape');
    const body = studio.app.locator('body');
    await body.evaluate((element) => {
      window.pageTimes = [];
      element.addEventListener('transitionrun', ({ target }) => {
        if (target.matches('.q-page'))
          window.pageTimes.push(getComputedStyle(target).transitionDuration);
      });
    });
    await studio.clickOn('Home');
    await studio.app.getByText('Featured projects').waitFor();
    await expect.poll(() => body.evaluate(() => String(window.pageTimes))).toContain('1.5s');
  });

  test('a dialog that has closed is tuned from its row, and replays once it is open', async () => {
    const studio = await openDesk();
    await studio.clickOn('Ask');
    // One that is closed before its first frame plays nothing.
    await expect.poll(() => studio.played().then(String)).toContain('Dialog');
    await studio.app.getByText('Are you sure?').press('Escape');
    await studio.app.getByRole('dialog').waitFor({ state: 'detached' });
    await studio
      .rowsIn('Motions')
      .filter({ hasText: /^Dialog/ })
      .click();
    await studio.setDuration(1200);
    await studio.clickOn('Ask');
    await expect.poll(studio.reach).toContain('1 element');
    await studio.button('Replay').click();
    await expect.poll(studio.timeline).toEqual(['0 + 1200']);
    await studio.scrubTo(0);
    expect(await studio.styleOf('.q-dialog__inner', 'opacity')).toBe('0');
  });

  test('every effect can be previewed, though the app has loaded none of the catalogue', async () => {
    const studio = await openDesk();
    const names = effects.map(({ name }) => name);
    const still = () =>
      studio.app.locator('.intro').evaluate((el, names) => {
        const moves = (name) => {
          el.className = `intro animated ${name}`;
          return el.getAnimations().some(({ effect }) => effect.getKeyframes().length > 0);
        };
        const found = names.filter((name) => !moves(name));
        el.className = 'intro';
        return found;
      }, names);
    expect(await still()).toContain('jackInTheBox');

    await studio.choose('Effect', 'jackInTheBox');
    await expect.poll(studio.timeline).toHaveLength(3);
    await studio.scrubTo(2);
    expect(await studio.styleOf('.card:first-child', 'animationName')).toContain('jackInTheBox');
    expect(await studio.styleOf('.card:first-child', 'transform')).toContain('matrix');
    expect(await studio.ui.getByText('has no CSS').count()).toBe(0);

    const presets = Object.fromEntries(names.map((effect, index) => [`try-${index}`, { effect }]));
    const file = { $extensions: { 'quasar-app-extension-animate': { version: 1, presets } } };
    await studio.pickFiles({ 'all.motion.tokens.json': JSON.stringify(file) });
    await studio.finish('Merge into my draft');
    await expect.poll(still).toEqual([]);
  });
});

describe('with neither option', () => {
  const openDesk = useDesk(browser, {});

  test('by keyboard, Quasar’s own motion is picked, and leads to the option', async () => {
    const studio = await openDesk();
    await studio.pickByKeyboard('Quiet');
    await expect.poll(studio.picked).toBe('“Quiet” toggle, HomePage.vue');
    expect(await studio.editor()).toContain('"quasar": true');
    expect(await studio.app.getByRole('switch').getAttribute('aria-checked')).toBe('false');
    expect(
      await studio.button('Pick').evaluate((el) => el.matches(':focus[aria-pressed=false]')),
    ).toBe(true);
    expect(await studio.violationsIn('main')).toEqual([]);
  });
});
