import { describe } from 'vitest';
import { useQuasar } from '../support/app.ts';
import { testAuthor } from './author.ts';
import { testPopups } from './popups.ts';
import { testTimers } from './timers.ts';
import { testTour } from './tour.ts';

/** Every test, on one installed version of Quasar. */
export function testQuasar(quasar, packageName: string) {
  useQuasar(quasar, packageName);
  describe('the tour', testTour);
  describe('popups', testPopups);
  describe("motion that outlasts Quasar's timers", testTimers);
  describe('the author', testAuthor);
}
