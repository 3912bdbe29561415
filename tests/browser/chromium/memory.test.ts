import { describe, expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  $$,
  component,
  expectShown,
  frames,
  gap,
  layers,
  LONG,
  mount,
  observed,
} from '../support/page.ts';
import { leftRunning, pendingTimers } from '../support/resources.ts';

describe.each(layers)('through $name', ({ on }) => {
  test('after mounting and unmounting 50 times, nothing runs and the elements are collected', async () => {
    const Part =
      component(`<div><p ${on({ duration: LONG })} /><p ${on({ delay: LONG, effect: 'slideInUp' })} />
      <ul v-animate-group><li /></ul>${gap(500)}<p style="height: 400px" ${on({ threshold: 'end' })} />${gap()}<p ${on()} /></div>`);
    const { state, unmount } = mount('<Part v-if="isHere" />', {
      components: { Part },
      state: { isHere: false },
    });
    const elements = [];
    for (let round = 0; round < 50; round++) {
      state.isHere = true;
      await frames(1 + (round % 3));
      elements.push(...$$('p, li').map((el) => new WeakRef(el)));
      state.isHere = false;
      await frames(1);
    }
    unmount();
    await expect.poll(leftRunning).toEqual([]);
    expect(elements).toHaveLength(250);
    await expect
      .poll(async () => {
        await cdp().send('HeapProfiler.collectGarbage');
        return elements.filter((el) => el.deref()).length;
      })
      .toBe(0);
  });

  test('an idle page has no timer or frame callback, and reads no layout', async () => {
    mount(
      `<p id="a" ${on()}>Text</p>${gap(500)}<p style="height: 400px" ${on({ threshold: 'end' })} />${gap()}<p ${on()} />`,
    );
    await expectShown('#a');
    await observed();
    const reads = [
      vi.spyOn(Element.prototype, 'getBoundingClientRect'),
      vi.spyOn(window, 'getComputedStyle'),
    ];
    for (let frame = 0; frame < 20; frame++) {
      await frames(1);
      expect(pendingTimers()).toEqual([]);
    }
    for (const read of reads) expect(read).not.toHaveBeenCalled();
  });
});
