import { compile } from 'tailwindcss';
import theme from 'tailwindcss/theme.css?raw';
import { describe, expect, test } from 'vitest';
import {
  $,
  addHost,
  boxOf,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
  runOut,
  scrollToCenter,
  styleOf,
  timingOf,
} from './support/page.ts';

const TURN = '@keyframes turn { to { rotate: 1turn } }';
const namesOn = (id) =>
  $(id)
    .getAnimations()
    .map((each) => each.animationName);
const effectOn = (id, own = 'turn') =>
  $(id)
    .getAnimations()
    .find(({ animationName }) => animationName && animationName !== own);

function addStylesFirst(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.prepend(style);
  onCleanUp(() => style.remove());
}

async function tailwind(classes) {
  const { build } = await compile(`${theme} @layer utilities { @tailwind utilities; }`);
  return build(classes.split(' '));
}

describe.each(layers)('through $name', ({ on }) => {
  const slow = { duration: LONG, easing: 'linear' };
  const rule = '.x { animation: turn 7s 2s infinite reverse }';
  const places = {
    'in a layer': { css: `@layer u { ${rule} }` },
    'before ours': { first: rule },
    'after ours': { css: rule },
    'with more weight': { css: `#a${rule}` },
    important: { css: `@layer u { ${rule.replace(' }', ' !important }')} }` },
    inline: { style: 'animation: turn 7s 2s infinite reverse' },
  };

  describe.each(['glideInUp', 'fadeIn', 'mine'])('%s', (effect) => {
    test.each(Object.keys(places))(
      "plays once beside the author's animation, %s, which runs on undisturbed",
      async (place) => {
        const { css = '', first = '', style = '' } = places[place];
        addStylesFirst(first);
        mount(`${gap()}<p id="a" class="x" style="${style}" ${on({ effect, ...slow })}>Text</p>`, {
          css: `${TURN} .mine { animation-name: fadeIn } ${css}`,
        });
        await expectWaiting('#a');
        const [theirs] = $('#a').getAnimations();
        const timing = theirs.effect.getTiming();
        scrollToCenter('#a');
        await expectState('#a', 'running');
        const ours = effectOn('#a');
        expect(ours.effect.getTiming()).toMatchObject({ duration: LONG, delay: 0, iterations: 1 });
        ours.currentTime = LONG / 4;
        expect(opacityOf('#a')).toBeCloseTo(0.25, 1);
        expect(theirs.effect.getTiming()).toEqual(timing);
        ours.finish();
        await expectShown('#a');
        expect($('#a').getAnimations()).toEqual([theirs]);
        expect([theirs.playState, theirs.effect.getTiming()]).toEqual(['running', timing]);
      },
    );
  });

  test("the author's animation that is over doesn't play again", async () => {
    mount(`${gap()}<p id="a" class="x" ${on()}>Text</p>`, {
      css: `${TURN} .x { animation: turn 60s, turn 30s }`,
    });
    runOut('#a');
    scrollToCenter('#a');
    await expectShown('#a');
    expect(namesOn('#a')).toEqual([]);
  });

  test('a pulsing QSkeleton enters once, and pulses on', async () => {
    mount(`<q-skeleton id="a" animation="pulse" ${on()} />`);
    await expectState('#a', 'done');
    expect(namesOn('#a')).toEqual(['q-skeleton--pulse']);
  });

  test.each([
    ['repeat-2', 2],
    ['infinite', Infinity],
  ])(".%s keeps its meaning beside the author's animation", async (name, iterations) => {
    mount(`<p id="a" class="x ${name}" ${on(slow)}>Text</p>`, {
      css: `${TURN} .x { animation: turn 1s 5 paused }`,
    });
    await expectState('#a', 'running');
    expect(effectOn('#a').effect.getTiming().iterations).toBe(iterations);
  });

  test("an endless animation that the author adds mid-run doesn't make the effect loop", async () => {
    mount(`<p id="a" ${on(slow)}>Text</p>`, {
      css: `${TURN} @layer u { .x { animation: turn 1s infinite } }`,
    });
    await holdAt('#a', 0.5);
    $('#a').classList.add('x');
    await frames(1);
    expect(timingOf('#a').iterations).toBe(1);
    runOut('#a');
    await expectShown('#a');
    expect(namesOn('#a')).toEqual(['turn']);
  });

  const centred = 'position: relative; left: 50%; top: 200px; width: 400px; height: 100px';

  /** How the box at the start of the effect differs from the box at rest. */
  async function startAgainstRest() {
    await holdAt('#a', 0);
    const [start, opacity] = [boxOf('#a'), opacityOf('#a')];
    runOut('#a');
    await expectState('#a', 'done');
    const rest = boxOf('#a');
    const round = (value) => Math.round(value * 100) / 100 + 0;
    return {
      x: round(start.x + start.width / 2 - rest.x - rest.width / 2),
      y: round(start.y + start.height / 2 - rest.y - rest.height / 2),
      scale: round(start.width / rest.width),
      opacity,
    };
  }

  test.each([
    ['glideInUp', 'translate: -50% -50%', { y: 24 }],
    ['glideInStart', 'translate: -50% -50%', { x: -24 }],
    ['glideInDown', 'rotate: 20deg; scale: 0.5; transform: translateX(9px)', { y: -24 }],
    ['scaleIn', 'scale: 0.5', { scale: 0.92 }],
    ['landing', 'scale: 0.5; translate: -50%', { scale: 1.2 }],
    ['beat', 'scale: 0.5', { scale: 0.8, opacity: 1 }],
  ])("%s adds to the author's `%s`", async (effect, own, start) => {
    mount(`<div id="a" style="${centred}; ${own}" ${on({ effect, ...slow })} />`);
    expect(await startAgainstRest()).toEqual({ x: 0, y: 0, scale: 1, opacity: 0, ...start });
  });

  test("blurIn keeps the author's filter throughout", async () => {
    mount(`<p id="a" style="filter: grayscale(1)" ${on({ effect: 'blurIn', ...slow })}>Text</p>`);
    await holdAt('#a', 0.5);
    expect(styleOf('#a').filter).toBe('grayscale(1) blur(6px)');
    expect(opacityOf('#a')).toBeCloseTo(0.5);
  });

  test("wipeIn keeps the author's clip-path throughout", async () => {
    mount(`<p id="a" style="clip-path: circle(40%)" ${on({ effect: 'wipeIn', ...slow })}>Text</p>`);
    await holdAt('#a', 0.5);
    expect([styleOf('#a').clipPath, styleOf('#a').maskSize]).toEqual(['circle(40%)', '50% 100%']);
  });

  test("glideInUp adds to Tailwind's translation, and plays once beside its spin", async () => {
    const classes = 'relative left-1/2 top-50 w-100 h-25 -translate-1/2 scale-90 animate-spin';
    mount(`<div id="a" class="${classes}" ${on(slow)} />`, { css: await tailwind(classes) });
    await expectState('#a', 'running');
    const [spin, ours] = $('#a').getAnimations();
    for (const each of [spin, ours]) Object.assign(each, { playbackRate: 0, currentTime: 0 });
    const start = boxOf('#a');
    ours.playbackRate = 1;
    ours.finish();
    await expectState('#a', 'done');
    expect(start.x - boxOf('#a').x).toBeCloseTo(0);
    expect(start.y - boxOf('#a').y).toBeCloseTo(24);
    expect($('#a').getAnimations()).toEqual([spin]);
  });

  test("Tailwind's duration-700 times its transitions, and not the effect", async () => {
    const classes = 'transition-colors duration-700';
    const options = on({ duration: undefined, delay: LONG });
    mount(`<p id="a" class="${classes}" ${options}>Text</p><p id="plain" ${options}>Text</p>`, {
      css: await tailwind(classes),
    });
    await expectState('#a', 'running');
    expect(timingOf('#a').duration).toBe(timingOf('#plain').duration);
  });

  test("the author's transitions stay on while it waits, and never fade it out", async () => {
    mount(`${gap()}<p id="a" style="transition: all 60s" ${on()}>Text</p>`);
    await expectWaiting('#a');
    expect(styleOf('#a').transitionDuration).toBe('60s');
  });

  test("a user's transition doesn't lend its timing to the author's others", async () => {
    mount(`<p id="a" class="own" ${on({ effect: 'wide', ...slow })}>Text</p>`, {
      css: '.own { width: 100px; transition: width 1s, color 2s } .wide { width: 200px }',
    });
    await holdAt('#a', 0.5);
    expect([styleOf('#a').width, styleOf('#a').transitionDuration]).toEqual(['150px', '1s, 2s']);
  });

  test.each([
    ['lang="en" dir="rtl"', 24],
    ['lang="ar" dir="ltr"', -24],
    ['dir="auto"', 24],
  ])('glideInStart follows %s', async (attributes, x) => {
    mount(
      `<div dir="rtl"><div ${attributes}><p id="a" ${on({ effect: 'glideInStart', ...slow })}>مرحبا</p></div></div>`,
    );
    expect((await startAgainstRest()).x).toBe(x);
  });
});

test("an element that hides again isn't faded out by the author's transition", async () => {
  mount(
    `<p id="a" style="transition: all 60s" v-animate="{ once: false, duration: 10 }">Text</p>${gap(3000)}`,
  );
  await expectShown('#a');
  scrollTo(0, 1000);
  await expectState('#a', 'waiting');
  expect(opacityOf('#a')).toBe(0);
});

function playWithoutScript(effect, style = '') {
  addHost(
    `<div dir="ltr"><div dir="RTL"><p id="a" class="animated ${effect}" style="animation-play-state: paused; ${style}">Text</p></div></div>`,
  );
  return [styleOf('#a').translate, opacityOf('#a')];
}

test('with no script, glideInStart follows the nearest dir', () => {
  expect(playWithoutScript('glideInStart')).toEqual(['24px', 0]);
});

// WebKit merges keyframes that have the same offset, and so replaces the author's value.
test.skipIf(navigator.vendor.includes('Apple'))(
  "with no script, glideInUp adds to the author's value",
  () => {
    expect(playWithoutScript('glideInUp', 'translate: 10px 5px')).toEqual(['10px 29px', 0]);
  },
);

test("an effect inside another doesn't add to the outer element's values", async () => {
  const slow = `v-animate="{ duration: ${LONG} }"`;
  mount(`<div style="translate: 50px 50px" ${slow}><p id="a" ${slow}>Text</p></div>`);
  await holdAt('#a', 0);
  expect(styleOf('#a').translate).toBe('0px 24px');
});
