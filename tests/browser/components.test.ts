import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import {
  $,
  $$,
  boxOf,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  holdAt,
  LONG,
  mount,
  opacityOf,
  runOut,
  scrollToCenter,
  scrollToShow,
  stateOf,
  styleOf,
} from './support/page.ts';

const fade = `
  .fade-enter-active, .fade-leave-active { transition: opacity 60s linear }
  .fade-enter-from, .fade-leave-to { opacity: 0.2 }`;

describe('AnimateItem', () => {
  test('renders its tag, emits events and gives its state to the slot', async () => {
    const { state } = mount(
      `${gap()}<AnimateItem id="a" tag="article" preset="card" :duration="${LONG}" v-slot="{ state }"
      @visible="events.push('visible')" @start="events.push('start')" @end="events.push('end')">{{ state }}</AnimateItem>`,
      { state: { events: [] } },
    );
    await expectWaiting('article');
    expect($('#a').textContent).toBe('waiting');
    scrollToCenter('#a');
    await expect.poll(() => $('#a').textContent).toBe('running');
    runOut('#a');
    await expect.poll(() => $('#a').textContent).toBe('done');
    expect(state.events).toEqual(['visible', 'start', 'end']);
  });

  test('takes a bare boolean attribute, and plays on play()', async () => {
    const { vm } = mount(
      '<AnimateItem id="off" disabled>One</AnimateItem><AnimateItem id="a" ref="item" trigger="manual">Two</AnimateItem>',
    );
    expect(opacityOf('#off')).toBe(1);
    await expectWaiting('#a');
    vm.$refs.item.play();
    await expectShown('#a');
  });

  test("plays a Vue transition of the user's, in and out", async () => {
    mount(
      `${gap()}<AnimateItem id="a" transition="fade" :once="false" threshold="half" style="height: 100px" />${gap()}`,
      { css: fade },
    );
    await expectWaiting('#a');
    for (const [px, opacity, end] of [
      [80, 0.4, 'done'],
      [20, 0.8, 'exited'],
    ]) {
      scrollToShow('#a', px);
      await holdAt('#a', 0.25);
      expect(opacityOf('#a')).toBeCloseTo(opacity);
      runOut('#a');
      await expectState('#a', end);
      expect($('#a').className).toBe('');
    }
  });
});

describe('AnimateArea', () => {
  const item = '<div id="a" style="height: 50px" v-animate />';

  test('gives its offset to directives inside it, and follows a change', async () => {
    const { state } = mount(`<AnimateArea :offset="offset">${gap()}${item}${gap()}</AnimateArea>`, {
      state: { offset: 200 },
    });
    scrollToShow('#a', 150);
    await expectWaiting('#a');
    state.offset = 100;
    await expectShown('#a');
  });

  test('can be the root, and the nearest area wins', async () => {
    mount(
      `<AnimateArea :offset="290"><AnimateArea id="area" root="self" :offset="{ bottom: 100 }" style="height: 300px; overflow: auto">${gap(500)}${item}${gap()}</AnimateArea></AnimateArea>`,
    );
    $('#area').scrollTop = 290;
    await expectWaiting('#a');
    $('#area').scrollTop = 310;
    await expectShown('#a');
  });

  test("an element's own offset wins", async () => {
    mount(
      `<AnimateArea :offset="200">${gap()}<AnimateItem id="a" :offset="0">Text</AnimateItem>${gap()}</AnimateArea>`,
    );
    scrollToShow('#a', 10);
    await expectShown('#a');
  });
});

describe('AnimateTransition', () => {
  test('plays an entrance, then the matching exit, and removes the element after it', async () => {
    const { state } = mount(
      `<AnimateTransition effect="zoomInUp" :duration="${LONG}"><p v-if="isOpen" id="a">Text</p></AnimateTransition>`,
      { state: { isOpen: false } },
    );
    state.isOpen = true;
    await holdAt('#a', 0.5);
    expect(styleOf('#a').animationName).toBe('zoomInUp');
    runOut('#a');
    await expectShown('#a');
    state.isOpen = false;
    await holdAt('#a', 0.5);
    expect(styleOf('#a').animationName).toBe('zoomOutUp');
    runOut('#a');
    await expect.poll(() => $('#a')).toBeNull();
  });

  test.each(['user', 'off'])('swaps out-in, with motion %s', async (motion) => {
    const { state } = mount(
      '<AnimateTransition mode="out-in" :duration="20"><p :key="id" :id="id">Text</p></AnimateTransition>',
      { state: { id: 'a' }, plugin: { motion } },
    );
    state.id = 'b';
    await expectState('#b', 'done');
    expect($('#a')).toBeNull();
  });

  test('shows a cached page, and a v-show, again after their exit', async () => {
    const Page = { template: '<p id="cached">Text</p>' };
    const { state } = mount(
      `<AnimateTransition :duration="20"><KeepAlive><Page v-if="isOpen" /></KeepAlive></AnimateTransition>
      <AnimateTransition :duration="20"><p v-show="isOpen" id="shown">Text</p></AnimateTransition>`,
      { components: { Page }, state: { isOpen: true } },
    );
    state.isOpen = false;
    await expect.poll(() => [$('#cached'), styleOf('#shown').display]).toEqual([null, 'none']);
    state.isOpen = true;
    await nextTick();
    await expectShown('#cached');
    await expectShown('#shown');
  });

  test('plays for the items of a keyed list, and moves the others', async () => {
    const { state } = mount(
      `<AnimateTransition group tag="ul" preset="list" :duration="${LONG}"><li v-for="id in ids" :key="id" :id="id">Item</li></AnimateTransition>`,
      { state: { ids: ['a', 'b'] } },
    );
    state.ids = ['c', 'a'];
    await nextTick();
    expect(['#c', '#b', '#a'].map((id) => $(id).className)).toEqual([
      'animated glideInStart',
      expect.stringContaining('glideOutStart'),
      'motion-move',
    ]);
    const [move] = $('#a').getAnimations();
    expect([move.transitionProperty, move.effect.getTiming().duration]).toEqual([
      'transform',
      LONG,
    ]);
    $$('li').forEach(runOut);
    await expect.poll(() => $$('ul > li').map((li) => li.id)).toEqual(['c', 'a']);
  });
});

describe('v-appear', () => {
  test('hides the element but keeps its space', async () => {
    const { state } = mount('<p id="a" v-appear="isOn">One</p><p id="next">Two</p>', {
      state: { isOn: false },
    });
    const box = boxOf('#next');
    expect(styleOf('#a').visibility).toBe('hidden');
    state.isOn = true;
    await expectShown('#a');
    expect(boxOf('#next')).toEqual(box);
  });

  test('plays the Transition around it', async () => {
    const { state } = mount(
      '<Transition name="fade"><p id="a" v-appear="isOn">Text</p></Transition>',
      { css: fade, state: { isOn: true } },
    );
    for (const [isOn, visibility] of [
      [false, 'hidden'],
      [true, 'visible'],
    ]) {
      state.isOn = isOn;
      await expect.poll(() => $('#a').className).toContain('-to');
      expect([$('#a').getAnimations().length, styleOf('#a').visibility]).toEqual([1, 'visible']);
      runOut('#a');
      await expect
        .poll(() => [$('#a').className, styleOf('#a').visibility])
        .toEqual(['', visibility]);
    }
  });

  test('in AnimateTransition, stays hidden under `appear`, and ends shown if an exit is overtaken', async () => {
    const { state } = mount(
      `<AnimateTransition appear :duration="${LONG}"><p id="a" v-appear="isOn">Text</p></AnimateTransition>`,
      { state: { isOn: false } },
    );
    await frames(2);
    expect(stateOf('#a')).toBe('exited');
    for (const isOn of [true, false, true]) {
      state.isOn = isOn;
      await frames(2);
      expect(stateOf('#a')).toBe('running');
    }
    runOut('#a');
    await expectShown('#a');
  });
});
