// For the Studio, in development only.

import { read, write } from '../scheduler.ts';
import { canClone } from './clone.ts';
import { Flight, flights, lastStarts } from './flight.ts';
import { readLook } from './look.ts';
import type { Mark } from './marks.ts';
import { readShape } from './shape.ts';
import { mayFly, type Sighting } from './sightings.ts';

/** What has never flown grows from this share of its size. */
const SAMPLE_SCALE = 0.6;

function sampleStart(mark: Mark): Sighting {
  const shape = readShape(mark.el);
  const { x, y, width, height } = shape.box;
  const margin = (1 - SAMPLE_SCALE) / 2;
  const [left, top] = [x + width * margin, y + height * margin];
  const box = new DOMRect(left, top, width * SAMPLE_SCALE, height * SAMPLE_SCALE);
  const scale = shape.scale * SAMPLE_SCALE;
  return { mark, look: readLook(mark.el), shape: { ...shape, box, scale } };
}

/** Flies to a mark again from where it last came. The animations exist when the batch ends. */
export function replayFlight(mark: Mark): void {
  flights.get(mark.id!)?.end();
  if (!mayFly() || !canClone(mark.el)) return;
  read(() => {
    const start = lastStarts.get(mark) ?? sampleStart(mark);
    write(() => {
      const flight = new Flight(start);
      flight.aimAt([mark]);
      flight.step();
    });
  });
}
