import { expect, test } from 'vitest';
import { cdp, commands } from 'vitest/browser';
import { nextTick } from 'vue';
import {
  $,
  $$,
  boxOf,
  expectShown,
  frames,
  gap,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
} from '../support/page.ts';
import { mountList, seek, topOf } from '../support/list.ts';
import { animationsOf, expectRunning, mountText, SENTENCE } from '../support/text.ts';
import { addTransitions, holdTransition, transitionsOf } from '../support/transitions.ts';

async function emulate(media) {
  onCleanUp(() => commands.emulateMedia({ media: null, reducedMotion: null }));
  await commands.emulateMedia(media);
}

/** The texts in the accessibility tree of this test's frame. */
async function spokenTexts() {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const { frame } = frameTree.childFrames.find((each) => each.frame.url === location.href);
  const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId: frame.id });
  return nodes
    .filter(({ ignored, role }) => !ignored && role.value === 'StaticText')
    .map(({ name }) => name.value);
}

test('a screen reader gets one text, while it waits, plays and rests', async () => {
  const { state } = mountText(SENTENCE, { by: 'letter', paused: true });
  expect(await spokenTexts()).toEqual([SENTENCE]);
  state.props.paused = false;
  await expectRunning();
  expect(await spokenTexts()).toEqual([SENTENCE]);
  animationsOf().forEach((each) => each.finish());
  await expectShown('#text');
  expect(await spokenTexts()).toEqual([SENTENCE]);
});

test('a text causes no layout shift', async () => {
  const shifts = [];
  const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
  observer.observe({ type: 'layout-shift' });
  onCleanUp(() => observer.disconnect());
  mountText(SENTENCE, { duration: 100 }, { around: (html) => `${html}<p>After</p>` });
  await expectShown('#text');
  await frames(2);
  expect(shifts).toEqual([]);
});

test('a text that was never scrolled to is printed', async () => {
  mountText(SENTENCE, {}, { around: (html) => gap() + html });
  await emulate({ media: 'print' });
  expect([opacityOf('#text'), opacityOf('#text > span')]).toEqual([1, 1]);
});

test("the system's reduced motion ends a transition, and starts no other", async () => {
  addTransitions({ long: { duration: LONG } });
  const { state } = mount(
    '<Transition name="motion-long" appear><p id="box" :key="key">Text</p></Transition>',
    { state: { key: 0 } },
  );
  await holdTransition('#box', 0.5);
  await emulate({ reducedMotion: 'reduce' });
  await expect.poll(() => [opacityOf('#box'), transitionsOf('#box')]).toEqual([1, []]);

  const old = $('#box');
  state.key++;
  await nextTick();
  expect(document.getAnimations()).toEqual([]);
  await expect.poll(() => old.isConnected).toBe(false);
  expect(opacityOf('#box')).toBe(1);
});

test('a screen reader gets no row that is leaving', async () => {
  await mountList().change([...'bcd']);
  expect([opacityOf('#a'), await spokenTexts()]).toEqual([1, [...'bcd']]);
});

test.each([{ media: 'print' }, { reducedMotion: 'reduce' }])(
  'with %o, a list in mid-change is at rest, and its next change is made at once',
  async (media) => {
    const { change } = mountList(undefined, { options: { stagger: LONG } });
    await change([...'dxy']);
    seek(0.25);
    await emulate(media);
    expect([topOf('#d'), boxOf('#list').height]).toEqual([0, 120]);
    expect(['#x', '#y'].map(opacityOf)).toEqual([1, 1]);
    expect($$('[inert]').filter((row) => opacityOf(row) > 0)).toEqual([]);
    await change([...'zx']);
    expect([$('#d'), topOf('#x'), $('#z').getAnimations()]).toEqual([null, 40, []]);
  },
);
