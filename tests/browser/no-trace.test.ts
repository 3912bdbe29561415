import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import {
  $,
  $$,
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
  observed,
  onCleanUp,
  opacityOf,
  runOut,
  scrollToCenter,
  scrollToEnd,
  styleOf,
} from './support/page.ts';

const root = document.documentElement;

describe.each(layers)('through $name', ({ on }) => {
  test.each(['glideInUp', 'blurIn', 'wipeIn', 'fadeInUp', 'flipInX', 'mine'])(
    'after %s, nothing of it is left, and a fixed child is fixed to the viewport',
    async (effect) => {
      mount(
        `${gap(100)}<div id="a" ${on({ effect, distance: 10 })}><div id="fixed" style="position: fixed; top: 0" /></div>`,
        {
          css: '.mine { animation: fadeInUp 1s both; will-change: transform }',
        },
      );
      await expectShown('#a');
      expect(styleOf('#a')).toMatchObject({
        transform: 'none',
        filter: 'none',
        clipPath: 'none',
        willChange: 'auto',
        animationName: 'none',
        isolation: 'auto',
      });
      expect([
        $('#a').getAttribute('class'),
        $('#a').getAttribute('style'),
        $('#a').getAnimations(),
      ]).toEqual([null, null, []]);
      expect(boxOf('#fixed').top).toBe(0);
    },
  );

  test("the author's transition and pointer-events are as without us", async () => {
    mount(
      `<p id="a" class="own" ${on({ effect: 'slideInUp', duration: LONG, delay: 10 })}>Text</p><p id="plain" class="own">Text</p>`,
      {
        css: '.own { transition: opacity 3s ease-in 1s, color 2s; pointer-events: none }',
      },
    );
    const read = (id) => [styleOf(id).transition, styleOf(id).pointerEvents];
    await holdAt('#a', 0.1);
    expect(read('#a')).toEqual(read('#plain'));
    expect(opacityOf('#a')).toBe(1);
    runOut('#a');
    await expectShown('#a');
    expect(read('#a')).toEqual(read('#plain'));
  });

  test("the author's inline animation styles come back", async () => {
    mount(`<p id="a" style="animation-duration: 7s" ${on()}>Text</p>`);
    await expectShown('#a');
    expect($('#a').style.cssText).toBe('animation-duration: 7s;');
  });

  test.each(['glideInStart', 'scaleIn', 'bumpIn', 'landing', 'blurIn'])(
    "%s ends on the author's opacity and transform, with no jump",
    async (effect) => {
      const own =
        'opacity: 0.6; transform: rotate(10deg); width: 100px; height: 50px; margin: 100px';
      mount(`<div id="a" style="${own}" ${on({ effect, duration: LONG })} />`);
      await holdAt('#a', 0.9999);
      const [opacity, box] = [opacityOf('#a'), boxOf('#a')];
      runOut('#a');
      await expectShown('#a', 0.6);
      expect(opacity).toBeCloseTo(0.6);
      for (const side in box) expect(box[side]).toBeCloseTo(boxOf('#a')[side], 0);
    },
  );

  test("after one of Quasar's effects, the author's opacity and transform are back", async () => {
    mount(
      `<p id="a" style="opacity: 0.6; transform: translateX(5px)" ${on({ effect: 'zoomIn' })}>Text</p>`,
    );
    await expectShown('#a', 0.6);
    expect(styleOf('#a').transform).toBe('matrix(1, 0, 0, 1, 5, 0)');
  });

  test.each([
    ['ltr', 'glideInEnd'],
    ['ltr', 'fadeInRightBig'],
    ['rtl', 'glideInEnd'],
    ['rtl', 'slideInLeft'],
  ])('at 375px, %s, %s brings no scrollbar, and a sticky header sticks', async (dir, effect) => {
    await page.viewport(375, 600);
    root.dir = dir;
    onCleanUp(() => (root.removeAttribute('dir'), page.viewport(800, 600)));
    mount(
      `<header id="header" style="position: sticky; top: 0; height: 40px" />${gap()}<p id="a" ${on({ effect, duration: LONG })}>Text</p>${gap()}`,
    );
    const overflow = () => [root.scrollWidth - root.clientWidth, innerHeight - root.clientHeight];
    await expectWaiting('#a');
    expect(overflow()).toEqual([0, 0]);
    scrollToCenter('#a');
    await holdAt('#a', 0.02);
    await frames(2);
    expect(Math.abs(boxOf('#a').left - boxOf('#header').left)).toBeGreaterThan(10);
    expect([...overflow(), boxOf('#header').top]).toEqual([0, 0, 0]);
  });

  test('a rise on the last row neither lengthens the page nor gives a short one a scrollbar', async () => {
    const row = `<div id="a" style="height: 100px" ${on({ duration: LONG, distance: 'large' })} />`;
    for (const above of [500, 1500]) {
      const { unmount } = mount(`${gap(above)}${row}`);
      const before = [root.scrollHeight, root.clientWidth];
      scrollToEnd();
      await holdAt('#a', 0.01);
      await frames(2);
      expect([root.scrollHeight, root.clientWidth]).toEqual(before);
      unmount();
    }
  });

  test('a scroller that has no scrollbar gets none, and has its overflow back afterwards', async () => {
    mount(
      `<div id="box" style="overflow: auto; width: 300px; height: 100px"><div id="a" style="height: 100px" ${on({ effect: 'fadeInBottomRight', duration: LONG })} /></div>`,
    );
    await holdAt('#a', 0.1);
    expect([$('#box').clientWidth, $('#box').clientHeight, styleOf('#box').overflow]).toEqual([
      300,
      100,
      'hidden',
    ]);
    runOut('#a');
    await expectShown('#a');
    expect(styleOf('#box').overflow).toBe('auto');
  });

  test('a page that scrolls sideways by design keeps doing so', async () => {
    mount(
      `<div style="width: 2000px; height: 10px" /><p id="a" ${on({ effect: 'glideInEnd', duration: LONG })}>Text</p>`,
    );
    await holdAt('#a', 0.1);
    expect(root.scrollWidth).toBe(2000);
    expect(styleOf(root).overflowX).toMatch(/auto|visible/);
  });

  test.each([
    ['scrollIntoView', () => $('#a').scrollIntoView()],
    ['a hash link', () => (location.hash = 'a')],
  ])('%s lands where it would without us', async (_, go) => {
    onCleanUp(() => history.replaceState(null, '', location.pathname + location.search));
    mount(`${gap()}<div id="a" style="height: 80px" ${on({ effect: 'fadeInUpBig' })} />${gap()}`);
    await expectWaiting('#a');
    go();
    await expectShown('#a');
    expect(Math.abs(scrollY - 1500)).toBeLessThanOrEqual(1);
  });

  test.each(['display: flex; gap: 9px', 'display: grid; grid-template-columns: 1fr 2fr'])(
    'children of `%s` have the same boxes as without us, and nothing shifts',
    async (layout) => {
      const template = (attributes) =>
        `<div style="${layout}">${[1, 2, 3].map((n) => `<p class="cell" style="flex: ${n}" ${attributes}>Text</p>`).join('')}</div>`;
      const plain = addHost(template(''));
      const boxes = $$('.cell').map(boxOf);
      plain.remove();
      await frames(2);

      const shifts = [];
      const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
      if (PerformanceObserver.supportedEntryTypes.includes('layout-shift'))
        observer.observe({ type: 'layout-shift' });
      onCleanUp(() => observer.disconnect());
      mount(template(on({ duration: 200 })));
      expect($$('.cell').map(boxOf)).toEqual(boxes);
      await expectState('.cell', 'done');
      await observed();
      expect([$$('.cell').map(boxOf), shifts]).toEqual([boxes, []]);
    },
  );
});
