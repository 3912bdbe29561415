import { expect, test } from 'vitest';
import { $, addStyles, afterTimers, frames, mount } from '../support/app.ts';
import { durationsOn, record } from '../support/record.ts';
import { setAllTokens } from '../support/tokens.ts';

const TOKEN = 30_000;
/** What Quasar is told that a slide of `TOKEN` takes. */
const ALLOWED = TOKEN + 100;
const ITEM = '<QExpansionItem v-model="on"><p>Text</p></QExpansionItem>';
const CONTENT = '.q-expansion-item__content';
const GROW = { height: ['0px', '50px'] };

export function testOwnMotion() {
  test.each([
    ['ends in .25', { duration: 20_000.25 }],
    ['is auto', {}],
    ['is that of a slide', { duration: ALLOWED }],
  ])('one whose duration %s keeps its timing beside a slide', async (_name, timing) => {
    setAllTokens(TOKEN);
    const { state } = await mount(`<div id="own" />${ITEM}`);
    const own = [$('#own'), $('p')].map((each) => each.animate(GROW, { ...timing, fill: 'both' }));
    const timings = () => own.map(({ effect }) => effect.getTiming());
    const before = timings();
    const played = record();
    state.on = true;
    await expect.poll(() => durationsOn(played, CONTENT)).toEqual([TOKEN]);
    expect(timings()).toEqual(before);
  });

  test('one on the element that slides keeps its timing', async () => {
    setAllTokens(TOKEN);
    const { state } = await mount(ITEM);
    const own = $(CONTENT).animate(GROW, 20_000.25);
    state.on = true;
    await afterTimers(110);
    await frames(3);
    expect(own.effect.getTiming()).toMatchObject({ duration: 20_000.25, easing: 'linear' });
  });

  test("a slide with the app's time keeps it inside one that follows the tokens", async () => {
    setAllTokens(TOKEN);
    const { state } = await mount(
      `<QExpansionItem default-opened><QExpansionItem v-model="on" :duration="${ALLOWED}">Text</QExpansionItem></QExpansionItem>`,
    );
    const played = record();
    state.on = true;
    await expect.poll(() => durationsOn(played, `${CONTENT} ${CONTENT}`)).toEqual([ALLOWED]);
  });

  test("one that borrows the keyframes of a dialog's shake ends with its class", async () => {
    addStyles('.pulsing { animation: q-scale 1s infinite }');
    const { state, events } = await mount(
      `<p :class="{ pulsing: on }" @animationstart="log('start')">Text</p>`,
    );
    state.on = true;
    await expect.poll(() => events).toEqual(['start']);
    state.on = false;
    await expect.poll(() => $('p').getAnimations()).toEqual([]);
  });
}
