import { expect, test } from 'vitest';
import { nextTick } from 'vue';
import { $, afterTimers, mount, withoutAndWith } from '../support/app.ts';
import { durationsOn, recordEnds } from '../support/record.ts';
import { setAllTokens } from '../support/tokens.ts';

const HELD = 60_000;
/** How long Quasar holds focus back for a popup. Timers run in order, however busy the page is. */
const QUASAR_TIME = 300;

const popups = {
  menu: '<button>Open<QMenu v-model="first">Text</QMenu></button>',
  'menu that names a transition':
    '<button>Open<QMenu v-model="first" transition-hide="scale">Text</QMenu></button>',
  'menu that is given a time':
    '<button>Open<QMenu v-model="first" :transition-duration="300">Text</QMenu></button>',
  'dropdown button': '<QBtnDropdown v-model="first">Text</QBtnDropdown>',
  tooltip: '<button>Open<QTooltip v-model="first">Text</QTooltip></button>',
  dialog: '<QDialog v-model="first"><QCard>Text</QCard></QDialog>',
};
const DIALOG = '<QDialog v-model="on"><QCard><input id="field" autofocus /></QCard></QDialog>';

export function testFocus() {
  test.each(Object.entries(popups))(
    "after a %s is closed as it opens, a dialog's autofocus is no later than without the option",
    async (_name, popup) => {
      const focused = await withoutAndWith(async (except) => {
        setAllTokens(HELD);
        const { state } = await mount(popup + DIALOG, { except, state: { first: false } });
        state.first = true;
        await afterTimers(50);
        state.first = false;
        await nextTick();
        state.on = true;
        await nextTick();
        await afterTimers(QUASAR_TIME);
        return document.activeElement.id;
      });
      expect(focused).toEqual(['field', 'field']);
    },
  );

  test('a menu that is closed as it opens gives focus back no later than without the option', async () => {
    const focused = await withoutAndWith(async (except) => {
      setAllTokens(HELD);
      const { state } = await mount(
        '<button id="opener"><QMenu v-model="on">Text</QMenu></button>',
        {
          except,
        },
      );
      $('#opener').focus();
      state.on = true;
      await afterTimers(50);
      state.on = false;
      await nextTick();
      await afterTimers(QUASAR_TIME);
      return document.activeElement.id;
    });
    expect(focused).toEqual(['opener', 'opener']);
  });

  test('an exit that focus waits for is hurried, and not cut off', async () => {
    setAllTokens(HELD);
    const { state } = await mount(DIALOG);
    state.on = true;
    await nextTick();
    await afterTimers(0);
    state.on = false;
    await nextTick();
    await nextTick();
    const times = [...$('.q-dialog').children].flatMap((each) =>
      getComputedStyle(each).transitionDuration.split(',').map(parseFloat),
    );
    expect(new Set(times)).toEqual(new Set([0.22]));
  });

  test("once Quasar has let focus go, an exit takes all of its token's time", async () => {
    setAllTokens(600);
    const { state, events } = await mount(DIALOG.replace('v-model', `@show="log('show')" $&`));
    state.on = true;
    await expect.poll(() => events).toEqual(['show']);
    const { played, cut } = recordEnds();
    state.on = false;
    await expect.poll(() => $('.q-dialog')).toBeNull();
    expect([durationsOn(played, '.q-dialog__inner'), cut]).toEqual([[600], []]);
  });

  test("a select's dialog focuses its field when it would without the option, and not again", async () => {
    const focused = await withoutAndWith(async (except) => {
      setAllTokens(HELD);
      const { refs } = await mount(
        `<QSelect ref="select" model-value="a" :options="['a', 'b']" behavior="dialog" use-input />`,
        { except },
      );
      refs.select.showPopup();
      await afterTimers(0);
      await afterTimers(QUASAR_TIME);
      const isFocused = () => document.activeElement.matches('.q-select__dialog input');
      const whenShown = isFocused();
      $('.q-select__dialog .q-item').focus();
      await expect.poll(() => $('[class*="-enter-from"]')).toBeNull();
      document.getAnimations().forEach((each) => each.finish());
      await afterTimers(50);
      return [whenShown, isFocused()];
    });
    expect(focused).toEqual([
      [true, false],
      [true, false],
    ]);
  });
}
