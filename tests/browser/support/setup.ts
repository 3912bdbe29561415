import 'quasar/dist/quasar.css';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/catalog';
import { setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { cleanUp, warnings } from './page.ts';
import { leftRunning } from './resources.ts';

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation((...parts) => {
    // Vitest swaps in the Node build of Vue's compiler, which remarks on every template.
    if (!`${parts[0]}`.includes('decodeEntities')) warnings.push(parts.join(' '));
  });
});

// Every test also shows that it caused no warning it didn't take, and left nothing running.
afterEach(async () => {
  await cleanUp();
  setMotion('user');
  setReducedMotion('still');
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(warnings.splice(0)).toEqual([]);
  await expect.poll(leftRunning).toEqual([]);
});
