import * as library from 'quasar-app-extension-animate';
import animateWhenVisible from 'quasar-app-extension-animate/when-visible';
import { expect, vi } from 'vitest';
import { createApp, nextTick } from 'vue';

/** Uses every layer in the DOM that users' own unit tests run in. */
export async function expectAllShownQuietly() {
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const onEnd = vi.fn();
  const host = document.body.appendChild(document.createElement('div'));
  const app = createApp({
    setup: () => ({ ...library.useAnimate(), onEnd }),
    template: `<div>
        <p v-animate="{ threshold: 'half', once: false, scrub: true, media: '(min-width: 1px)', onEnd }" />
        <ul v-animate-group="'card'"><li /><li /></ul>
        <AnimateArea :offset="10"><AnimateItem effect="mine" /></AnimateArea>
        <AnimateTransition appear><b /></AnimateTransition>
        <p id="marked" data-animate /><p data-animate="heading" /><ol><li /><li /></ol><i class="awv-animate" />
      </div>`,
  }).use(library.AnimatePlugin);
  app.mount(host);
  await nextTick();
  expect(onEnd).toHaveBeenCalledOnce();
  expect(host.querySelector('[data-animate-state]:not([data-animate-state=done])')).toBeNull();

  const { animateIn, sequence, stagger, whenPastEnd } = library;
  const marked = host.querySelector('#marked');
  whenPastEnd(animateIn('fadeIn')).handler({ isIntersecting: true, target: marked });
  await sequence([{ target: 'ol', run: stagger(animateIn('mine')), at: 100 }])(host).finished;
  expect([marked, ...host.querySelectorAll('ol li')].map((el) => el.dataset.animateState)).toEqual([
    'done',
    'done',
    'done',
  ]);

  const controls = animateWhenVisible();
  await nextTick();
  expect(host.querySelector('i').className).toContain('awv-visible');
  controls.destroy();
  app.unmount();
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
}
