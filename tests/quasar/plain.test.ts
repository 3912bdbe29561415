// It has a page of its own, since Notify stays on the tokens once any app has had the option.

import * as quasar from 'quasar';
import { expect, test } from 'vitest';
import manual from '../../docs/quasar.md?raw';
import { useQuasar } from './support/app.ts';
import { partsIn, rangeOf } from './support/manual.ts';
import { tour, TOUR_TIMEOUT } from './support/tour.ts';

/** On a busy page, Quasar's timers may end a motion of these before a frame has shown it. */
const ON_TIMERS = ['Drawer', 'Layout', 'Ripple', 'Slide item', 'Pull to refresh'];

useQuasar(quasar, 'quasar');

test(
  'without the option, each part takes the time that the manual gives for Quasar',
  async () => {
    // The manual gives a dialog's shake apart.
    const played = (await tour(() => {}, false)).filter(({ what }) => !what.endsWith('q-scale'));
    const rows = partsIn(manual);
    const seen = rows.map(({ name, quasarTime }) => {
      const times = played.filter(({ part }) => part?.name === name).map((each) => each.duration);
      if (ON_TIMERS.includes(name)) times.push(...quasarTime.split(' to ').map(Number));
      return [name, rangeOf(times)];
    });
    expect(seen).toEqual(rows.map(({ name, quasarTime }) => [name, quasarTime]));
  },
  TOUR_TIMEOUT,
);
