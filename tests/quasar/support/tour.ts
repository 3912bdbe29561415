import { $, afterTimers, cleanUp, frames, mount, onCleanUp } from './app.ts';
import { record } from './record.ts';
import { scenes } from './scenes.ts';

export const TOUR_TIMEOUT = 240_000;

/** Visits every scene, and returns what played. Each animation is sent to its end once noted. */
export async function tour(prepare: () => unknown, except: string[] | false = []) {
  const all = [];
  for (const [scene, { template, state, steps }] of Object.entries(scenes)) {
    const played = record(({ animation }) => animation.finish());
    // What closes as a scene is taken down must not play on into the next.
    onCleanUp(() => frames(2));
    const app = await mount(template, { state, except });
    const identify = prepare();
    await frames(1);
    played.length = 0;
    for (const step of steps) {
      await step(app);
      await frames(5);
      // A popup that is closed before Quasar's timer for its entrance has run out must hurry.
      if ($('[data-motion-popup] > :not([class*="-leave-"])')) await afterTimers(300);
    }
    all.push(...played.map((each) => ({ ...each, scene, tokens: identify?.(each) })));
    await cleanUp();
    // Sent to its end, an exit leaves Quasar's timer running, and a plugin's popup in the way.
    document.querySelectorAll('[id^=q-portal]').forEach((portal) => portal.remove());
  }
  return all;
}
