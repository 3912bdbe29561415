import { describe, test, vi } from 'vitest';
import { expectShown, expectWaiting, gap, layers, mount, scrollToCenter } from './support/page.ts';

// No page can make a browser pile up records or withhold `rootBounds`, so real ones are rewritten.
function rewriteRecords(rewrite) {
  const Real = IntersectionObserver;
  vi.stubGlobal(
    'IntersectionObserver',
    class extends Real {
      constructor(callback, init) {
        const copy = ({
          target,
          isIntersecting,
          intersectionRect,
          boundingClientRect,
          rootBounds,
          time,
        }) => ({ target, isIntersecting, intersectionRect, boundingClientRect, rootBounds, time });
        super((records, observer) => callback(records.map(copy).flatMap(rewrite), observer), init);
      }
    },
  );
}

describe.each(layers)('through $name', ({ on }) => {
  test('of several records for one element, the last wins', async () => {
    rewriteRecords((record) => [{ ...record, isIntersecting: !record.isIntersecting }, record]);
    mount(`${gap()}<p id="a" ${on({ threshold: 'half' })}>Text</p>${gap()}`);
    await expectWaiting('#a');
    scrollToCenter('#a');
    await expectShown('#a');
  });

  test('a null rootBounds does no harm', async () => {
    rewriteRecords((record) => ({ ...record, rootBounds: null }));
    mount(`${gap()}<div id="a" style="height: 2000px" ${on({ threshold: 'end', offset: 50 })} />`);
    await expectWaiting('#a');
    scrollToCenter('#a');
    await expectShown('#a');
  });
});
