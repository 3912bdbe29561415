import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findMentions } from '../../src/extension/studio/find-mentions.ts';

async function find(kind: string, name: string, files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'animate-mentions-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return findMentions({ root, dirs: ['src'] }, { kind, name });
}

test.for([
  ['duration', 'transition: color duration(snap)', true],
  ['duration', "motion.duration($name: 'snap')", true],
  ['duration', 'var(--motion-duration-snap)', true],
  ['duration', '<p class="delay-snap">', true],
  ['duration', "{ exitDuration: isSlow ? 'slow' : 'snap' }", true],
  ['duration', '<AnimateItem duration="snap">', true],
  ['duration', 'duration(snappy) easing(snap) duration-snap-2 scroll-snap-type', false],
  ['duration', '$motion-schemes: (calm: (duration: (fast: 1s, snap: 2s)))', true],
  ['scheme', '<main data-motion-scheme="snap">', true],
  ['scheme', "root.dataset.motionScheme = isCalm ? 'snap' : 'default'", true],
  ['scheme', '<main data-motion-scheme="snappy" class=snap>', false],
  ['easing', '<p class="ease-snap">', true],
  ['preset', `<p v-animate="'snap'">`, true],
  ['preset', "meta: { animate: 'snap' }", true],
  ['preset', '<q-dialog transition-show="motion-snap">', true],
  ['preset', '<p class="snap" data-x="motion-snappy">', false],
  ['effect', "animateOut(el, 'snapOut')", true],
  ['effect', 'unsnapIn snapInside snap', false],
])('whether the %s snap is named in %s is %s', async ([kind, text, isNamed]) => {
  const found = await find(kind, 'snap', { 'src/pages/A.vue': `\n${text}` });
  expect(found).toEqual(isNamed ? [{ file: 'src/pages/A.vue', line: 2 }] : []);
});

test('only the app’s own source is searched, and only for a valid name', async () => {
  const others = ['src/motion.d.ts', 'src/node_modules/a/b.js', 'src/.env', 'other/a.js'];
  const files = Object.fromEntries(others.map((file) => [file, 'snapIn']));
  expect(await find('effect', 'snap', files)).toEqual([]);
  await expect(find('effect', '.*', files)).rejects.toThrow('valid name');
});
