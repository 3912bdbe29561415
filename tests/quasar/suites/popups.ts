import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { defaultModel } from '../../../src/tokens/index.ts';
import { writeTransitions } from '../../../src/tokens/write/transitions.ts';
import { $, addStyles, afterTimers, cleanUp, frames, mount, onCleanUp } from '../support/app.ts';
import { durationsOn, playedOn, record, recordEnds } from '../support/record.ts';
import { setAllTokens, setDurations } from '../support/tokens.ts';

const EVENTS = `v-model="on" @show="log('show')" @hide="log('hide')"`;
const NAMED = 'transition-show="motion-dialog" transition-hide="motion-dialog"';
const dialog = (props = '') =>
  `<QDialog ${EVENTS} ${props}><QCard><input id="field" autofocus /></QCard></QDialog>`;
const anchored = (tag, props = '', place = 'top: 250px; left: 300px') =>
  `<div style="position: fixed; width: 120px; height: 30px; ${place}"><${tag} ${EVENTS} ${props}><p style="height: 90px; width: 90px">Text</p></${tag}></div>`;

const SPRING = 'var(--motion-easing-spring-bouncy)';
const HELD = 60_000;

/** Which way from its place an element starts, or ends, as signs across and down. */
function directionOf({ animation }, end = 0) {
  animation.pause();
  animation.currentTime = end * (animation.effect.getTiming().duration - 1);
  const { e, f } = new DOMMatrix(getComputedStyle(animation.effect.target).transform);
  return [e, f].map((px) => Math.sign(Math.round(px)) + 0);
}

const directionOfEntrance = (popup: Element) =>
  directionOf({
    animation: popup.getAnimations().find((each) => each.transitionProperty === 'transform'),
  });

async function firstMove(played, selector) {
  const find = () => playedOn(played, selector).find(({ what }) => what.endsWith('transform'));
  await expect.poll(find).toBeDefined();
  return find();
}

export function testPopups() {
  describe.each([
    ['a dialog', '.q-dialog__inner', dialog(), [[0], [1500], [600, SPRING]]],
    ['a dialog that names motion-dialog', '.q-dialog__inner', dialog(NAMED), [[900]]],
    ['a sheet', '.q-dialog__inner', dialog('position="bottom"'), [[600]]],
    ['a menu', '.q-menu', anchored('QMenu'), [[0], [600]]],
    ['a tooltip', '.q-tooltip', anchored('QTooltip'), [[600]]],
  ])('%s', (_name, selector, template, timings) => {
    test.each(timings)('plays whole in %i ms, and then fires show and hide', async (ms, easing) => {
      setAllTokens(ms);
      if (typeof easing === 'string') {
        addStyles(
          `:root:root { --motion-easing-emphasized-decelerate: ${easing}; --motion-easing-accelerate: ${easing} }`,
        );
      }
      const { played, cut, haveEnded } = recordEnds();
      const { state, events } = await mount(template, {
        onLog: (name) => `${name} ${haveEnded() ? 'after' : 'too early'}`,
      });
      state.on = true;
      await expect.poll(() => events).toEqual(['show after']);
      const entrances = played.length;
      state.on = false;
      await expect.poll(() => events).toEqual(['show after', 'hide after']);

      expect(cut).toEqual([]);
      expect(played.length).toBe(entrances * 2);
      expect(durationsOn(played, selector)).toEqual(ms ? [ms] : []);
      expect(played.some((each) => each.easing.startsWith('linear('))).toBe(easing === SPRING);
      await expect.poll(() => $(selector)).toBeNull();
    });
  });

  test('the Dialog plugin plays whole, and is dismissed after it', async () => {
    setAllTokens(700);
    const { played, cut, haveEnded } = recordEnds();
    const { $q } = await mount('<p />');
    const events = [];
    const dialog = $q
      .dialog({ message: 'Sure?', ok: false })
      .onDismiss(() => events.push(haveEnded() ? 'after' : 'too early'));
    await expect.poll(() => played.length > 0 && haveEnded()).toBe(true);
    await frames(2);
    dialog.hide();
    await expect.poll(() => events).toEqual(['after']);
    expect([durationsOn(played, '.q-dialog__inner, .q-dialog__backdrop'), cut]).toEqual([
      [700],
      [],
    ]);
    await expect.poll(() => $('.q-dialog')).toBeNull();
  });

  test.each(['reduce', 'off'])(
    "with setMotion('%s'), a dialog shows and goes without waiting for its preset",
    async (motion) => {
      setAllTokens(HELD);
      if (motion === 'reduce') setDurations({ 'simple-fade-in': 50, 'simple-fade-out': 50 });
      setMotion(motion);
      const { state, events } = await mount(dialog());
      state.on = true;
      await expect.poll(() => events).toEqual(['show']);
      expect([document.activeElement.id, getComputedStyle($('.q-dialog__inner')).opacity]).toEqual([
        'field',
        '1',
      ]);
      state.on = false;
      await expect.poll(() => [events, $('.q-dialog')]).toEqual([['show', 'hide'], null]);
    },
  );

  test('a backdrop keeps time with its dialog, in and out', async () => {
    setDurations({ 'traverse-large-area-open': 700, 'traverse-large-area-close': 500 });
    const { played } = recordEnds();
    const { state, events } = await mount(dialog());
    state.on = true;
    await expect.poll(() => events).toEqual(['show']);
    state.on = false;
    await expect.poll(() => events).toEqual(['show', 'hide']);

    const fades = (selector) =>
      playedOn(played, selector)
        .filter(({ what }) => what.endsWith('opacity'))
        .map(({ duration, easing, end }) => [
          Math.round(duration),
          easing,
          expect.closeTo(end, -1),
        ]);
    expect(fades('.q-dialog__inner').map(([ms]) => ms)).toEqual([700, 500]);
    expect(
      playedOn(played, '.q-dialog__backdrop').map(({ duration, easing, end }) => [
        Math.round(duration),
        easing,
        end,
      ]),
    ).toEqual(fades('.q-dialog__inner'));
  });

  test('focus and the scroll lock are as without the option, however long the tokens', async () => {
    const outcomes = [];
    for (const except of [false, []]) {
      setDurations({ 'traverse-large-area-open': HELD, 'traverse-large-area-close': 400 });
      const { state, events } = await mount(`<button id="opener" />${dialog()}`, { except });
      const look = () => [document.activeElement.id, document.qScrollPrevented];
      $('#opener').focus();
      state.on = true;
      await frames(1);
      await afterTimers(300);
      const opened = look();
      await userEvent.keyboard('{Escape}');
      await expect.poll(() => events.at(-1)).toBe('hide');
      await expect.poll(() => document.qScrollPrevented).toBe(false);
      outcomes.push([opened, look()]);
      await cleanUp();
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
    expect(outcomes[1]).toEqual([
      ['field', true],
      ['opener', false],
    ]);
  });

  test('a dialog that is opened again as it leaves stays, and fires only show', async () => {
    setDurations({ 'traverse-large-area-open': 50, 'traverse-large-area-close': 400 });
    const { state, events } = await mount(dialog(), { state: { on: true } });
    await expect.poll(() => events).toEqual(['show']);
    state.on = false;
    await Promise.resolve();
    await Promise.resolve();
    state.on = true;
    await expect.poll(() => events).toEqual(['show', 'show']);
    await afterTimers(500);
    expect([events, getComputedStyle($('.q-dialog__inner')).opacity]).toEqual([
      ['show', 'show'],
      '1',
    ]);
  });

  test.each([
    ['top', [0, -1]],
    ['right', [1, 0]],
    ['bottom', [0, 1]],
    ['left', [-1, 0]],
  ])('a sheet at the %s comes from that edge, and leaves to it', async (position, side) => {
    setAllTokens(HELD);
    const played = record();
    const { state } = await mount(dialog(`position="${position}"`));
    state.on = true;
    expect(directionOf(await firstMove(played, '.q-dialog__inner'))).toEqual(side);
    played.splice(0).forEach(({ animation }) => animation.finish());
    state.on = false;
    expect(directionOf(await firstMove(played, '.q-dialog__inner'), 1)).toEqual(side);
  });

  test.each([
    ['below', anchored('QMenu'), [0, -1]],
    ['above, for want of room', anchored('QMenu', '', 'bottom: 0; left: 300px'), [0, 1]],
    ['to the right', anchored('QMenu', 'anchor="top right" self="top left"'), [-1, 0]],
    ['to the left', anchored('QTooltip', 'anchor="center left" self="center right"'), [1, 0]],
  ])('a popup %s comes from the side of its anchor', async (_name, template, side) => {
    setAllTokens(HELD);
    const { state } = await mount(template);
    state.on = true;
    await expect.poll(() => $('[class*="-enter-to"]')).not.toBeNull();
    expect(directionOfEntrance($('.q-menu, .q-tooltip'))).toEqual(side);
  });

  test.each([
    ['below', 'top: 100px', [0, -1]],
    ['above', 'bottom: 0', [0, 1]],
  ])("a select's menu %s comes from the field, the first time too", async (_name, place, side) => {
    setAllTokens(HELD);
    const { refs } = await mount(
      `<QSelect ref="select" model-value="a" :options="['a', 'b', 'c']" behavior="menu" style="position: fixed; left: 300px; width: 200px; ${place}" />`,
    );
    refs.select.showPopup();
    await expect.poll(() => $('.q-menu[class*="-enter-to"] .q-item')).not.toBeNull();
    await expect.poll(() => directionOfEntrance($('.q-menu'))).toEqual(side);
  });

  test('a menu that Quasar moves after its entrance has begun turns to its anchor', async () => {
    setAllTokens(HELD);
    const { state, refs } = await mount(anchored('QMenu', 'ref="menu"'));
    state.on = true;
    await expect.poll(() => $('[class*="-enter-to"]')).not.toBeNull();
    Object.assign(refs.menu.$el.parentElement.style, { top: 'auto', bottom: 0 });
    refs.menu.updatePosition();
    await expect.poll(() => directionOfEntrance($('.q-menu'))).toEqual([0, 1]);
  });

  test("an effect that has an origin is told where a dialog's card is", async () => {
    setAllTokens(HELD);
    addStyles('.q-transition--motion-dialog-enter-active { --motion-has-origin: 1 }');
    const { state } = await mount(dialog());
    state.on = true;
    await expect.poll(() => $('[class*="-enter-to"]')).not.toBeNull();
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = $('.q-card');
    expect(
      ['x', 'y', 'width', 'height'].map((name) =>
        parseFloat($('.q-dialog__inner').style.getPropertyValue(`--motion-box-${name}`)),
      ),
    ).toEqual([offsetLeft, offsetTop, offsetWidth, offsetHeight]);
  });

  test('a change to a preset reaches a dialog that is already mounted', async () => {
    const played = record();
    const { state, events } = await mount(dialog());
    const presets = { dialog: { effect: 'blurIn', duration: 420, exitDuration: 640 } };
    addStyles(writeTransitions(defaultModel, { presets, isDraft: true }));
    document.documentElement.toggleAttribute('data-animate-draft');
    onCleanUp(() => document.documentElement.toggleAttribute('data-animate-draft'));
    state.on = true;
    await expect.poll(() => events).toEqual(['show']);
    state.on = false;
    await expect.poll(() => events).toEqual(['show', 'hide']);
    expect(durationsOn(played, '.q-dialog__inner')).toEqual([420, 640]);
    expect(played.flatMap(({ properties }) => properties)).toContain('filter');
  });

  test.each([
    ['top-right', [0, -1]],
    ['bottom', [0, 1]],
    ['left', [-1, 0]],
  ])('a notification at the %s comes from that edge', async (position, side) => {
    setAllTokens(HELD);
    const played = record();
    const { $q } = await mount('<p />');
    const dismiss = $q.notify({ message: 'Saved', position, timeout: 0 });
    expect(directionOf(await firstMove(played, '.q-notification'))).toEqual(side);
    setMotion('off');
    dismiss();
    await expect.poll(() => $('.q-notification')).toBeNull();
  });

  test('a notification among others leaves from where it stands, and plays whole', async () => {
    setDurations({ 'traverse-medium-area-open': 0, 'traverse-medium-area-close': 700 });
    const { $q } = await mount('<p />');
    const [first, second, third] = ['a', 'b', 'c'].map((message) =>
      $q.notify({ message, timeout: 0, classes: `note-${message}` }),
    );
    await expect.poll(() => $('.note-b') && !$('[class*="-enter-"]')).toBe(true);
    const { x, y } = $('.note-b').getBoundingClientRect();
    const { played, cut } = recordEnds();
    second();
    await firstMove(played, '.note-b');
    expect([$('.note-b').offsetLeft, $('.note-b').offsetTop]).toEqual([
      expect.closeTo(x, -0.5),
      expect.closeTo(y, -0.5),
    ]);
    await expect.poll(() => $('.note-b')).toBeNull();
    expect([durationsOn(played, '.note-b'), cut]).toEqual([[700], []]);
    setMotion('off');
    first();
    third();
    await expect.poll(() => $('.q-notification')).toBeNull();
  });
}
