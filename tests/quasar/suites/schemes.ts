import { useMotionTokens } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { h, onMounted, ref } from 'vue';
import { defaultModel, emptyModel, writeSchemes } from '../../../src/tokens/index.ts';
import { $, addStyles, afterTimers, frames, mount, onCleanUp } from '../support/app.ts';
import { durationsOn, playedOn, record, recordEnds } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens } from '../support/tokens.ts';

/** Every duration outside any scheme, and in each of two. */
const [PLAIN, CALM, HELD] = [100, 600, 60_000];
const EVENTS = `v-model="on" @show="log('show')" @hide="log('hide')"`;

function addSchemes() {
  const all = (ms) => ({
    duration: Object.fromEntries(
      Object.keys(defaultModel.tokens.duration).map((name) => [name, ms]),
    ),
  });
  setAllTokens(PLAIN);
  addStyles(writeSchemes({ ...emptyModel(), schemes: { calm: all(CALM), held: all(HELD) } }));
}

const within = (scheme: string, template: string) =>
  `<section data-motion-scheme="${scheme}">${template}</section>`;

const timeAt = (selector: string) =>
  parseFloat(getComputedStyle($(selector)).getPropertyValue('--motion-duration-fast'));

async function timesOf(selector: string, template: string, { state, steps }) {
  const app = await mount(template, { state });
  const played = record();
  await steps[0](app);
  await expect.poll(() => playedOn(played, selector)).not.toEqual([]);
  return durationsOn(played, selector);
}

export function testSchemes() {
  test.each([
    ['dialog', '.q-dialog__inner, .q-dialog__backdrop'],
    ['dialog by a named transition', '.q-dialog__inner'],
    ['sheet', '.q-dialog__inner'],
    ['menu', '.q-menu'],
    ['select', '.q-menu'],
    ['dropdown button', '.q-menu'],
    ['tooltip', '.q-tooltip'],
    ['drawer', '.q-drawer'],
    ['tab panels', '.q-panel'],
    ['expansion item', '.q-expansion-item__content'],
    ['tree', '.q-tree__node-collapsible'],
    ['slide transition', 'p'],
    ['linear progress', '.q-linear-progress__model'],
  ])('the %s takes the scheme of its section', async (name, selector) => {
    addSchemes();
    const scene = scenes[name];
    expect(await timesOf(selector, within('held', scene.template), scene)).toEqual([HELD]);
  });

  test.each([
    ['an unknown name inside a scheme', ['held', 'nope'], HELD],
    ['`default` inside a scheme', ['held', 'default'], PLAIN],
    ['the nearer of two', ['calm', 'held'], HELD],
  ])('a menu takes the scheme that holds at %s', async (_name, [outer, inner], time) => {
    addSchemes();
    const { state } = await mount(within(outer, within(inner, scenes.menu.template)));
    state.on = true;
    await expect.poll(() => $('.q-menu') && timeAt('.q-menu')).toBe(time);
  });

  test.each([
    ['Dialog plugin', '.q-dialog__inner'],
    ['Notify', '.q-notification'],
  ])("%s, which is written nowhere, takes the page's", async (name, selector) => {
    addSchemes();
    document.documentElement.dataset.motionScheme = 'calm';
    onCleanUp(() => delete document.documentElement.dataset.motionScheme);
    const scene = scenes[name];
    const app = await mount(scene.template);
    const played = record();
    await scene.steps[0](app);
    await expect.poll(() => durationsOn(played, selector)).toEqual([CALM]);
    await scene.steps.at(-1)(app);
    await expect.poll(() => $(selector)).toBeNull();
  });

  test.each([
    ['a dialog', `<QDialog ${EVENTS}><QCard>Text</QCard></QDialog>`, '.q-dialog__inner'],
    ['a menu', `<button>Open<QMenu ${EVENTS}>Text</QMenu></button>`, '.q-menu'],
  ])(
    "%s plays its scheme's time whole, and fires its events after it",
    async (_name, template, selector) => {
      addSchemes();
      const { played, cut, haveEnded } = recordEnds();
      const onLog = (name) => `${name} ${haveEnded() ? 'after' : 'too early'}`;
      const { state, events } = await mount(within('calm', template), { onLog });
      state.on = true;
      await expect.poll(() => events).toEqual(['show after']);
      state.on = false;
      await expect.poll(() => events).toEqual(['show after', 'hide after']);
      expect([durationsOn(played, selector), cut]).toEqual([[CALM], []]);
    },
  );

  test('two slides in one update each take their own scheme', async () => {
    addSchemes();
    const item = (id) => `<QExpansionItem id="${id}" v-model="on">Text</QExpansionItem>`;
    const { state } = await mount(within('calm', item('a')) + within('held', item('b')));
    const played = record();
    state.on = true;
    await expect
      .poll(() => ['#a', '#b'].map((id) => durationsOn(played, `${id} .q-expansion-item__content`)))
      .toEqual([[CALM], [HELD]]);
  });

  test("a popup's content has the scheme as it mounts, and so has a menu in it", async () => {
    addSchemes();
    const seen = [];
    const Reader = {
      setup() {
        const root = ref();
        const { duration } = useMotionTokens(root);
        onMounted(() => seen.push(duration('fast')));
        return () => h('p', { ref: root });
      },
    };
    const { state } = await mount(
      within(
        'calm',
        `<QDialog v-model="on"><QCard><component :is="reader()" /><button>Open<QMenu v-model="inner">Text</QMenu></button></QCard></QDialog>`,
      ),
      { state: { inner: false, reader: () => Reader } },
    );
    state.on = true;
    await expect.poll(() => seen).toEqual([CALM]);
    state.inner = true;
    await expect.poll(() => $('.q-menu') && timeAt('.q-menu')).toBe(CALM);
  });

  test('a switch in mid-run leaves a dialog and a slide shown, and reaches the open dialog', async () => {
    addSchemes();
    const { state, events } = await mount(
      `<section :data-motion-scheme="scheme">
        <QDialog ${EVENTS}><QCard>Text</QCard></QDialog>
        <QExpansionItem v-model="on"><p id="text" style="height: 50px; margin: 0">Text</p></QExpansionItem>
      </section>`,
      { state: { scheme: 'calm' } },
    );
    const look = () => [
      getComputedStyle($('.q-dialog__inner')).opacity,
      $('.q-expansion-item__content').offsetHeight,
    ];
    state.on = true;
    await frames(4);
    state.scheme = 'expressive';
    await expect.poll(() => [events, look()]).toEqual([['show'], ['1', 50]]);
    expect(timeAt('.q-card')).toBe(700);

    await afterTimers(300);
    state.on = false;
    await frames(2);
    state.scheme = undefined;
    await expect
      .poll(() => [events, $('.q-dialog'), $('#text').offsetHeight])
      .toEqual([['show', 'hide'], null, 0]);
    state.on = true;
    await expect.poll(() => [events.length, $('.q-dialog') && look()]).toEqual([3, ['1', 50]]);
    expect(timeAt('.q-card')).toBe(PLAIN);
  });
}
