import animateWhenVisible, { destroy, refresh } from 'quasar-app-extension-animate/when-visible';
import { expect, test, vi } from 'vitest';
import {
  $,
  $$,
  addHost,
  addStyles,
  catchErrors,
  gap,
  observed,
  onCleanUp,
  opacityOf,
  scrollToCenter,
  scrollToEnd,
  scrollToShow,
  timingOf,
  warnings,
} from './support/page.ts';

function start(html, options) {
  addStyles(
    '.awv-animate { opacity: 0; height: 100px } .awv-animate.awv-visible { opacity: 1; transition: opacity 60s }',
  );
  const host = addHost(html);
  host.getBoundingClientRect();
  onCleanUp(destroy);
  return { host, ...animateWhenVisible(options) };
}

const item = (id, classes = '') => `<div id="${id}" class="awv-animate ${classes}"></div>`;
const isVisible = (id) => $(id).classList.contains('awv-visible');
const expectVisible = (id) => expect.poll(() => isVisible(id)).toBe(true);
const delays = () => $$('.awv-visible').map((el) => Math.round(timingOf(el).delay));

test('it adds the class when a tenth is in view, and calls onVisible', async () => {
  const onVisible = vi.fn();
  start(gap() + item('a') + gap(), { onVisible });
  scrollToShow('#a', 6);
  await observed();
  expect(isVisible('#a')).toBe(false);
  scrollToShow('#a', 14);
  await expectVisible('#a');
  expect(onVisible.mock.calls).toEqual([[$('#a')]]);
});

test('an element too tall for its threshold gets the class', async () => {
  start('<div id="a" class="awv-animate" style="height: 9000px"></div>', { threshold: 0.5 });
  await expectVisible('#a');
});

test('stagger follows DOM order within each container, and its delay is removed', async () => {
  const container = (kind) =>
    `<div class="awv-stagger-container" style="display: flex">${item('', kind).repeat(3)}</div>`;
  start(container('awv-stagger') + container('awv-stagger-slow') + item('plain'));
  await expectVisible('#plain');
  expect(delays()).toEqual([0, 100, 200, 0, 250, 500, 0]);
  expect(
    $$('.awv-animate')
      .map((el) => el.style.transitionDelay)
      .join(''),
  ).toBe('');
});

test('a late item that enters alone does not wait for those before it', async () => {
  start(
    `<div class="awv-stagger-container">${item('a', 'awv-stagger').repeat(3)}${gap()}${item('late', 'awv-stagger')}</div>`,
  );
  await expectVisible('#a');
  scrollToEnd();
  await expectVisible('#late');
  expect(timingOf('#late').delay).toBe(0);
});

test('every class, selector and step can be changed', async () => {
  addStyles(
    'i { display: block; height: 9px; opacity: 0 } i.in { opacity: 1; transition: opacity 60s }',
  );
  start(
    '<nav><i class="s"></i><i class="s"></i><i class="ss"></i></nav><nav><i class="s"></i></nav>',
    {
      targetSelector: 'i',
      animationClass: 'in',
      staggerClass: 's',
      staggerSlowClass: 'ss',
      staggerContainerSelector: 'nav',
      staggerDelay: 10,
      staggerDelaySlow: 30,
    },
  );
  await expect
    .poll(() => $$('.in').map((el) => Math.round(timingOf(el).delay)))
    .toEqual([0, 10, 60, 0]);
});

test('animateOnScrollDownOnly shows what is reached by scrolling up, with no motion', async () => {
  start(gap() + item('a') + gap() + item('b'), { animateOnScrollDownOnly: true });
  await observed();
  scrollToEnd();
  await expectVisible('#b');
  scrollToCenter('#a');
  await expectVisible('#a');
  expect([opacityOf('#a'), opacityOf('#b') < 1]).toEqual([1, true]);
});

test('new elements wait for refresh, unless observeMutations is on', async () => {
  const { host } = start('');
  host.innerHTML = item('a');
  await observed();
  expect(isVisible('#a')).toBe(false);
  refresh();
  await expectVisible('#a');
  animateWhenVisible({ observeMutations: true });
  host.innerHTML = item('b');
  await expectVisible('#b');
});

test('destroy shows what still waits, and watches no more', async () => {
  const controls = start(gap() + item('a'), { observeMutations: true });
  controls.destroy();
  controls.host.insertAdjacentHTML('afterbegin', item('b'));
  controls.refresh();
  await observed();
  expect([opacityOf('#a'), isVisible('#b')]).toEqual([1, false]);
});

test('printing shows all', () => {
  start(gap() + item('a'));
  dispatchEvent(new Event('beforeprint'));
  expect(opacityOf('#a')).toBe(1);
});

test('an onVisible that throws is reported, and the others get their class', async () => {
  const errors = catchErrors();
  start(item('a') + item('b'), {
    onVisible(el) {
      throw new Error(el.id);
    },
  });
  await expectVisible('#b');
  expect(errors).toEqual(['a', 'b']);
});

test('a threshold of 50 warns, and content is shown', async () => {
  start(item('a'), { threshold: 50 });
  await expectVisible('#a');
  expect(warnings.splice(0)).toEqual([expect.stringMatching(/50.*0 to 1/)]);
});
