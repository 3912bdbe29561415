import { useMotionTokens } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { testReducedMixin } from '../support/mixin.ts';
import { $, frames, mount, onCleanUp } from '../support/page.ts';
import { testFading } from '../support/reduced-motion.ts';

async function reduce() {
  onCleanUp(() => commands.emulateMedia({ reducedMotion: null }));
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  await frames(2);
}

describe("with the system's setting", () => {
  testFading(reduce);
  testReducedMixin(reduce);

  test("useMotionTokens' isReduced follows it", async () => {
    const Probe = { setup: () => useMotionTokens(), template: '<p id="a">{{ isReduced }}</p>' };
    mount('<Probe />', { components: { Probe } });
    expect($('#a').textContent).toBe('false');
    await reduce();
    await expect.poll(() => $('#a').textContent).toBe('true');
  });
});
