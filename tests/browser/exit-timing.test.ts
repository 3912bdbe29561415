import { expect, test } from 'vitest';
import { expectState, gap, holdAt, mount, runOut, scrollToShow, styleOf } from './support/page.ts';

const slow = { duration: '60s', easing: 'linear' };
const entrance = ['60s', 'linear'];

async function timingAt(px, end) {
  scrollToShow('#a', px);
  await holdAt('#a', 0.5);
  const { animationDuration, animationTimingFunction } = styleOf('#a');
  runOut('#a');
  await expectState('#a', end);
  return [animationDuration, animationTimingFunction];
}

test.for([
  [{}, entrance],
  [{ exitDuration: 30_000 }, ['30s', 'linear']],
  [{ exitEasing: 'ease-in' }, ['60s', 'ease-in']],
  [{ exitDuration: 'long', exitEasing: 'sharp' }, ['40s', 'ease-out']],
  [{ preset: 'brisk' }, ['20s', 'ease']],
  [{ preset: 'brisk', exitEasing: 'ease-in' }, ['20s', 'ease-in']],
  [{ preset: 'brisk', duration: '60s' }, ['60s', 'ease']],
  [{ preset: 'brisk', easing: 'linear' }, ['20s', 'linear']],
])('with %j an exit is timed as %j, and the entrance as before', async ([own, exit]) => {
  const options = { preset: 'slow', exit: 'glideOutUp', once: false, threshold: 'half', ...own };
  mount(`${gap()}<div id="a" style="height: 100px" v-animate="options" />${gap()}`, {
    state: { options },
    css: '#a { --motion-duration-long: 40s; --motion-easing-sharp: ease-out }',
    plugin: { presets: { slow, brisk: { ...slow, exitDuration: '20s', exitEasing: 'ease' } } },
  });
  expect(await timingAt(80, 'done')).toEqual(entrance);
  expect(await timingAt(30, 'exited')).toEqual(exit);
  expect(await timingAt(80, 'done')).toEqual(entrance);
});
