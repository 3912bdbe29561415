import { nextTick } from 'vue';

/** Waits for the first frame of a list's change. At `nextTick` the list still has its final layout. */
export async function changeStarted(): Promise<void> {
  await nextTick();
  await new Promise(requestAnimationFrame);
}
