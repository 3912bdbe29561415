import { nextTick } from 'vue';

/** More than a list waits, after `nextTick`, for the app to measure and scroll. */
const MICROTASKS = 100;

/** Waits until a list has started its change. It lets no frame pass, so nothing has moved yet. */
export async function changeStarted(): Promise<void> {
  await nextTick();
  for (let turn = 0; turn < MICROTASKS; turn++) await Promise.resolve();
}
