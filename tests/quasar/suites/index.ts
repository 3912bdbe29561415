import { describe } from 'vitest';
import { useQuasar } from '../support/app.ts';
import { testAuthor } from './author.ts';
import { testDefaults } from './defaults.ts';
import { testFading } from './fading.ts';
import { testFocus } from './focus.ts';
import { testLayers } from './layers.ts';
import { testOwnMotion } from './own-motion.ts';
import { testReducedPopups } from './reduced-popups.ts';
import { testPopups } from './popups.ts';
import { testSchemes } from './schemes.ts';
import { testTimers } from './timers.ts';
import { testTour } from './tour.ts';

/** Every test, on one installed version of Quasar. */
export function testQuasar(quasar, packageName: string) {
  useQuasar(quasar, packageName);
  describe('the tour', testTour);
  describe('popups', testPopups);
  describe("motion that outlasts Quasar's timers", testTimers);
  describe('popups under reduced motion', testReducedPopups);
  describe("with reducedMotion: 'fade'", testFading);
  describe('schemes', testSchemes);
  describe('focus', testFocus);
  describe('the author', testAuthor);
  describe("an app's own default for a prop", testDefaults);
  describe("an app's own animations", testOwnMotion);
  describe("Quasar's stylesheet in a cascade layer", testLayers);
}
