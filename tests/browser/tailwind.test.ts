import { compile } from 'tailwindcss';
import theme from 'tailwindcss/theme.css?raw';
import { describe, expect, test } from 'vitest';
import twAnimate from '../../node_modules/tw-animate-css/dist/tw-animate.css?raw';
import plugin from '../../src/extension/tailwind/plugin.ts';
import entry from '../../src/extension/tailwind/tailwind.css?raw';
import { emptyModel } from '../../src/tokens/model/model.ts';
import { writeSchemes } from '../../src/tokens/write/schemes.ts';
import { writeUtilities } from '../../src/tokens/write/utilities.ts';
import { addHost, addStyles, styleOf } from './support/page.ts';

const TAILWIND = `@layer theme, base, utilities; @layer theme { ${theme} } @layer utilities { @tailwind utilities; }`;

/** Shows one element, and gives a function that reads a style, and then the same with `data-on`. */
async function show(classes, { css = entry, style = '', around = '' } = {}) {
  const loadModule = async () => ({ module: plugin, base: '', path: '' });
  const { build } = await compile(`${TAILWIND} ${css}`, { loadModule });
  addStyles(build(`${classes} ${around}`.split(' ')));
  const host = addHost(`<div class="${around}"><p class="${classes}" style="${style}"></p></div>`);
  const element = host.querySelector('p');
  return (property) =>
    [false, true].map((isOn) => {
      element.toggleAttribute('data-on', isOn);
      return styleOf(element).getPropertyValue(property);
    });
}

const STANDARD = 'cubic-bezier(0.4, 0, 0.2, 1)';
const ACCELERATE = 'cubic-bezier(0.4, 0, 1, 1)';
const EMPHASIZED = 'cubic-bezier(0.2, 0, 0, 1)';

describe('with the Tailwind entry', () => {
  test.each([
    ['duration-fast data-on:duration-slow', 'transition-duration', '0.5s', '2s'],
    ['duration-slow data-on:duration-400ms', 'transition-duration', '2s', '0.4s'],
    ['duration-fast data-on:duration-75', 'transition-duration', '0.5s', '0.075s'],
    ['duration-75 data-on:duration-fast', 'transition-duration', '0.075s', '0.5s'],
    ['animated fadeIn duration-fast data-on:duration-slow', 'animation-duration', '0.5s', '2s'],
    ['delay-fast data-on:delay-slow', 'transition-delay', '0.5s', '2s'],
    ['delay-fast data-on:delay-0', 'transition-delay', '0.5s', '0s'],
    ['delay-fast data-on:delay-[30ms]', 'transition-delay', '0.5s', '0.03s'],
    ['ease-emphasized data-on:ease-in', 'transition-timing-function', EMPHASIZED, ACCELERATE],
    ['ease-linear data-on:ease-standard', 'transition-timing-function', 'linear', STANDARD],
    [
      'easing-standard data-on:easing-emphasized',
      'animation-timing-function',
      STANDARD,
      EMPHASIZED,
    ],
    ['distance-small data-on:distance-large', '--motion-distance', '8px', '64px'],
  ])('"%s" sets %s to %s, and then to %s', async (classes, property, ...expected) => {
    expect((await show(classes))(property)).toEqual(expected);
  });

  test("the project's own tokens work under variants, and in @apply", async () => {
    const model = emptyModel();
    model.tokens.duration.press = { value: 90 };
    addStyles(`:root { --motion-duration-press: 90ms; --motion-duration-lift: 0.7s }`);
    addStyles(writeUtilities(model));
    const direct = await show('duration-press data-on:duration-lift');
    expect(direct('transition-duration')).toEqual(['0.09s', '0.7s']);
    const applied = await show('own', { css: `${entry} .own { @apply data-on:duration-lift }` });
    expect(applied('transition-duration')).toEqual(['0s', '0.7s']);
  });

  test("an ancestor's classes don't reach an element, even for a class that Tailwind never saw", async () => {
    await show('child', { around: 'duration-slow delay-slow easing-emphasized distance-large' });
    const child = document.querySelector('.child');
    child.className = 'duration-fast delay-fast easing-standard distance-small';
    const { transition, animationDelay } = styleOf(child);
    expect([transition, animationDelay]).toEqual([`0.5s ${STANDARD} 0.5s`, '0.5s']);
    expect(styleOf(child).getPropertyValue('--motion-distance')).toBe('8px');
  });

  test("Tailwind's default timing keeps its values, and follows the tokens", async () => {
    const plain = await show('transition');
    expect(plain('transition-duration')[0]).toBe('0.15s');
    expect(plain('transition-timing-function')[0]).toBe(STANDARD);

    const style =
      '--motion-duration-simple-fade-in: 1s; --motion-easing-standard: steps(2); --motion-easing-decelerate: steps(3)';
    const tuned = await show('transition data-on:ease-out', { style });
    expect(tuned('transition-duration')[0]).toBe('1s');
    expect(tuned('transition-timing-function')).toEqual(['steps(2)', 'steps(3)']);
  });

  test.each([
    ['duration-fast', 'transition-duration'],
    ['data-on:duration-fast', 'transition-duration'],
    ['delay-fast', 'transition-delay'],
    ['transition', 'transition-duration'],
    ['animate-in', 'animation-duration'],
    // As `adopt` writes it.
    ['duration-300', 'transition-duration'],
  ])('"%s" follows the scheme of a section', async (classes, property) => {
    const duration = { fast: 42, 'simple-fade-in': 42 };
    addStyles(writeSchemes({ ...emptyModel(), schemes: { quiet: { duration } } }));
    const css = `${entry} ${twAnimate}
      @theme default inline { --transition-duration-300: var(--motion-duration-fast, 300ms); }`;
    const read = await show(classes, { css, around: 'section' });
    expect(read(property)[1]).not.toBe('0.042s');
    document.querySelector('.section').dataset.motionScheme = 'quiet';
    expect(read(property)[1]).toBe('0.042s');
  });

  test("the app's own theme and utilities win, and a name that is no token changes nothing", async () => {
    const css = `
      @theme { --default-transition-duration: 80ms; --ease-emphasized: steps(5); }
      @utility ease-own { transition-timing-function: steps(6); }
      ${entry}`;
    const read = await show('transition duration-typo ease-emphasized data-on:ease-own', { css });
    expect(read('transition-duration')[0]).toBe('0.08s');
    expect(read('transition-timing-function')).toEqual(['steps(5)', 'steps(6)']);
  });

  test.each([
    ['before', `${twAnimate} ${entry}`],
    ['after', `${entry} ${twAnimate}`],
  ])('tw-animate-css follows the tokens when it is imported %s', async (_, css) => {
    const style =
      '--motion-duration-simple-fade-in: 1s; --motion-duration-shape-change: 3s; --motion-easing-standard: steps(2)';
    const durations = async (classes) =>
      (await show(classes, { css, style }))('animation-duration');
    expect(await durations('animate-in data-on:duration-slow')).toEqual(['1s', '2s']);
    expect(await durations('animate-out data-on:animation-duration-75')).toEqual(['1s', '0.075s']);
    expect(await durations('data-on:animate-accordion-down')).toEqual(['0s', '3s']);

    const read = await show('animate-in data-on:ease-in data-on:delay-fast', { css, style });
    expect(read('animation-timing-function')).toEqual(['steps(2)', ACCELERATE]);
    expect(read('animation-delay')).toEqual(['0s', '0.5s']);
  });
});

test("without the entry, our classes win over Tailwind's", async () => {
  const read = await show('duration-fast delay-fast data-on:duration-75 data-on:delay-0', {
    css: '',
  });
  expect(read('transition-duration')).toEqual(['0.5s', '0.5s']);
  expect(read('transition-delay')).toEqual(['0.5s', '0.5s']);
});
