import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokenFile } from '../package/support/token-file.ts';
import { adopt, createApp, newTokensOf, QUASAR, TOKEN_FILE } from './support/adopt.ts';

const rules = (...values) => values.map((value) => `a { transition: ${value} }\n`).join('');
const namesIn = (css) => css.match(/(?<=--motion-[a-z]+-)[\w-]+/g);
const tokensFor = async (css, flags = []) =>
  newTokensOf(await createApp({ ...QUASAR, 'src/a.css': css }).report(flags));

describe('how many tokens', () => {
  test('five rules with one time and one curve make two', async () => {
    const properties = ['color', 'opacity', 'height', 'top', 'all'];
    expect(await tokensFor(rules(...properties.map((each) => `${each} .2s ease`)))).toEqual({
      'duration sm': '200ms',
      'easing css-ease': 'ease',
    });
  });

  test('a delay shares the token of a duration with its value', async () => {
    expect(await tokensFor(rules('top .3s .3s'))).toEqual({ 'duration md': '300ms' });
  });

  test('a built-in duration is taken only if every use has its purpose', async () => {
    expect(await tokensFor(rules('color .1s'))).toEqual({});
    expect(await tokensFor(rules('color .1s', 'top .1s'))).toEqual({ 'duration xs': '100ms' });
  });

  test("the team's own token is taken for its value, before a built-in or an adopted one", async () => {
    const app = await adopt({ 'src/a.css': rules('top 320ms') });
    app.write('src/brand.motion.tokens.json', tokenFile({ calm: 320, blink: 100 }));
    app.write('src/b.css', rules('top 320ms', 'color .1s .32s'));
    const report = await app.nextReport(['--write', '--force']);
    expect(report.newTokens).toEqual([]);
    expect(namesIn(app.read('src/b.css'))).toEqual(['calm', 'blink', 'calm']);
    expect(namesIn(app.read('src/a.css'))).toEqual(['move']);
  });

  test.each([
    ['a token file', { 'src/brand.motion.tokens.json': tokenFile({ 'color-change': 180 }) }],
    ['Sass', { 'src/b.scss': "@use 'x' with ($motion-durations: (color-change: 180ms));" }],
    ['CSS', { 'src/b.css': '.dark { --motion-duration-color-change: 180ms }' }],
  ])('a default that %s changes no longer fits its old value', async (_, files) => {
    const app = await adopt({ ...files, 'src/a.css': rules('color 100ms') });
    expect(app.report.newTokens).toMatchObject([{ value: '100ms' }]);
    expect(app.report.newTokens[0].name).not.toBe('color-change');
  });

  test('a later run uses what an earlier one made, and keeps what was tuned since', async () => {
    const app = await adopt({ 'src/a.css': rules('top 320ms', 'opacity 90ms') });
    app.write(TOKEN_FILE, app.read(TOKEN_FILE).replace(/\b90\b/, '95'));
    app.write('src/b.css', rules('color 320ms', 'opacity 90ms'));
    await app.run(['--write', '--force']);
    expect(namesIn(app.read('src/b.css'))).toEqual(['move', 'fade-fast']);
    expect((await app.model()).tokens.duration).toMatchObject({
      move: { value: 320 },
      fade: { value: 95 },
      'fade-fast': { value: 90 },
    });
  });
});

describe('their names', () => {
  test('up to three values take the purpose that they share, and more go on the scale', async () => {
    expect(await tokensFor(rules('top .1s', 'top .3s', 'top .9s'))).toEqual({
      'duration move-fast': '100ms',
      'duration move': '300ms',
      'duration move-slow': '900ms',
    });
    expect(Object.keys(await tokensFor(rules('top .1s', 'top .2s', 'top .3s', 'top .9s')))).toEqual(
      ['duration xs', 'duration sm', 'duration md', 'duration xl'],
    );
  });

  test('the scale is in the order of its values, whatever they are', async () => {
    const sizes = [9, 8, 7, 6, 5, 4, 3, 2].map((times) => `${times}xs`);
    const order = [...sizes, 'xs', 'sm', 'md', 'lg', 'xl'];
    order.push(...sizes.toReversed().map((size) => size.replace('s', 'l')));
    const times = fc.uniqueArray(fc.integer({ min: 2, max: 200 }), { minLength: 1, maxLength: 8 });
    for (const sample of fc.sample(times, { seed: 1, numRuns: 15 })) {
      const tokens = await tokensFor(rules(...sample.map((step) => `all ${step * 10}ms`)));
      const places = Object.entries(tokens)
        .sort(([, a], [, b]) => parseInt(a) - parseInt(b))
        .map(([key]) => order.indexOf(key.split(' ')[1]));
      expect(places).toHaveLength(sample.length);
      expect(places.every((place, index) => place > (places[index - 1] ?? -1))).toBe(true);
    }
  });

  test('a later value finds its place between those of an earlier run', async () => {
    const app = await adopt({ 'src/a.css': rules('all .2s', 'all .3s') });
    app.write('src/b.css', rules('all .25s', 'all .35s'));
    expect(newTokensOf(await app.nextReport())).toEqual({
      'duration sm-plus': '250ms',
      'duration lg': '350ms',
    });
  });

  test.each([
    ['ease', 'css-ease'],
    ['cubic-bezier(0.42, 0, 1, 1)', 'css-ease-in'],
    ['cubic-bezier(0.16, 1, 0.3, 1)', 'strong-out'],
    ['cubic-bezier(0.55, 0.1, 0.7, 0.5)', 'soft-in'],
    ['cubic-bezier(0.3, 1.6, 0.6, 1)', 'back-out'],
  ])('%s is %s, even if a variable calls it ease-out', async (curve, name) => {
    const css = `:root { --ease-out: ${curve} } a { transition-timing-function: var(--ease-out) }`;
    expect(Object.keys(await tokensFor(css))).toEqual([`easing ${name}`]);
  });

  test.each([
    ['pane-in', 'ease-out', 'css-ease-out'],
    ['pane-out', 'ease-in-out', 'css-ease-in-out'],
    ['pane-in', 'cubic-bezier(0.16, 1, 0.3, 1)', 'strong-out'],
    ['pane-out', 'ease-out', 'pane-out'],
  ])("keyframes called %s don't name %s as another curve", async (keyframes, curve, name) => {
    const tokens = await tokensFor(`a { animation: ${keyframes} 2s ${curve} }`);
    expect(Object.keys(tokens)).toContain(`easing ${name}`);
  });

  test.each(['.duration-move { color: red }', '/* class="delay-move" */'])(
    'no new token has a class that the app has or uses: %s',
    async (css) => {
      expect(await tokensFor(css + rules('top 1s'))).toEqual({ 'duration xl': '1000ms' });
    },
  );
});

describe('--snap', () => {
  test('near values become the commonest, and the report says what moved', async () => {
    const css = rules('top 280ms', 'top 300ms', 'left 300ms', 'top 900ms', 'opacity 290ms');
    const app = createApp({ ...QUASAR, 'src/a.css': css });
    expect((await app.report()).merged).toEqual([]);
    const { output } = await app.run(['--snap', '--write', '--force']);
    expect(output).toContain('280ms  →  300ms, the duration "md", in 1 place\n');
    expect(namesIn(app.read('src/a.css'))).toEqual(['md', 'md', 'md', 'xl', 'md']);
  });

  test('twenty times become seven, and none changes by more than half', async () => {
    const times = [
      75, 100, 120, 150, 180, 200, 250, 280, 300, 350, 400, 450, 500, 600, 700, 800, 1000, 1200,
      1500, 2000,
    ];
    const app = createApp({ ...QUASAR, 'src/a.css': rules(...times.map((ms) => `top ${ms}ms`)) });
    const { newTokens, merged } = await app.report(['--snap']);
    expect(newTokens).toHaveLength(7);
    expect(merged).toHaveLength(13);
    for (const { from, to } of merged) {
      expect(Math.abs(Math.log(parseInt(from) / parseInt(to)))).toBeLessThan(Math.log(1.501));
    }
  });

  test('after an earlier run, it says why those tokens stay', async () => {
    const app = await adopt({ 'src/a.css': rules('top .31s', 'top .32s') });
    const { merged, notes } = await app.nextReport(['--snap']);
    expect(merged).toEqual([]);
    expect(notes).toEqual([expect.stringContaining("doesn't merge the tokens of an earlier run")]);
  });

  test("a value near the team's token takes it, however common the value is", async () => {
    const app = await adopt(
      {
        'src/brand.motion.tokens.json': tokenFile({ calm: 320 }),
        'src/a.css': rules('top .3s', 'top .3s'),
      },
      { flags: ['--snap'] },
    );
    expect(namesIn(app.read('src/a.css'))).toEqual(['calm', 'calm']);
  });
});
