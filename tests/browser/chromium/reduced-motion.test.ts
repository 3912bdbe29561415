import { describe } from 'vitest';
import { commands } from 'vitest/browser';
import { frames, onCleanUp } from '../support/page.ts';
import { testFading } from '../support/reduced-motion.ts';

describe("with the system's setting", () =>
  testFading(async () => {
    onCleanUp(() => commands.emulateMedia({ reducedMotion: null }));
    await commands.emulateMedia({ reducedMotion: 'reduce' });
    await frames(2);
  }));
