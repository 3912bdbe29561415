import { expect, test } from 'vitest';
import { useDesk } from './support/desk.ts';
import { useStudio } from './support/studio.ts';

const openDesk = useDesk(useStudio({ viewport: { width: 1440, height: 900 } }), {});

/** Ways to write a transition. `fast` is 500 ms in the token files, and this page overrides it. */
const CASES = {
  Inline: 'transition: opacity .35s ease-in',
  Longhands:
    'transition-property: opacity; transition-duration: 500ms; transition-timing-function: cubic-bezier(.1, .2, .3, .4)',
  Several: 'transition: opacity 640ms steps(3) 70ms, color 2s linear',
};

test('the line to paste gives the same motion, and puts all of it on tokens', async () => {
  const studio = await openDesk();
  await studio.app.locator('body').evaluate((body, cases) => {
    const rules = Object.entries(cases).map(([name, css]) => `#${name} { ${css} }`);
    const buttons = Object.keys(cases).map((name) => `<button id="${name}">${name}</button>`);
    const styles = `<style>:root { --motion-duration-fast: 640ms }</style><style id="own">${rules.slice(1).join('')}</style>`;
    body.querySelector('.intro').insertAdjacentHTML('afterend', styles + buttons.join(''));
    body.querySelector('#Inline').setAttribute('style', cases.Inline);
  }, CASES);
  await studio.button('Pick').click();
  const code = studio.ui.getByTestId('connect').locator('pre').last();

  for (const name of Object.keys(CASES)) {
    const button = studio.app.locator(`#${name}`);
    const timing = () =>
      button.evaluate((el) =>
        getComputedStyle(el)
          .transition.replace('ease-in', 'cubic-bezier(0.42, 0, 1, 1)')
          .replace('linear', 'cubic-bezier(0, 0, 1, 1)'),
      );
    const before = await timing();
    await studio.clickOn(name);
    await expect.poll(studio.picked).toContain(name);
    const line = /transition[^}]*/.exec(await code.innerText())[0];
    expect(line.replace(/var\((?:[^()]|\([^()]*\))*\)/g, '')).not.toMatch(/\d|ease|linear|steps/);

    await studio.ui.getByRole('button', { name: /^Add th/ }).click();
    // With no value to fall back on, only the tokens can give the motion.
    const bare = line.replace(/(var\([\w-]+), (?:[^()]|\([^()]*\))*\)/g, '$1)');
    for (const pasted of [line, bare]) {
      await button.evaluate(
        (el, css) => el.setAttribute('style', `transition: none; ${css}`),
        pasted,
      );
      expect(await timing()).toBe(before);
    }
  }
});
