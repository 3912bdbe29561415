import { animateIn, animateOut } from 'quasar-app-extension-animate';
import Swiper from 'swiper';
import 'swiper/css';
import { describe, expect, test } from 'vitest';
import { onMounted, ref } from 'vue';
import {
  $,
  $$,
  addHost,
  boxOf,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  scrollToCenter,
  scrollToEnd,
  stateOf,
  styleOf,
} from './support/page.ts';

const ways = {
  cloneNode: (slide) => slide.cloneNode(true),
  outerHTML: (slide) => document.createRange().createContextualFragment(slide.outerHTML).firstChild,
};

/** Copies the slide to the end of its track, and gives the copy of `#a`. */
async function copySlide(way = ways.cloneNode) {
  const copy = $('#track')
    .appendChild(way($('.slide')))
    .querySelector('#a');
  copy.id = 'copy';
  await frames(1);
  return copy;
}

const track = (attributes) =>
  `${gap()}<div id="track"><div class="slide"><p id="a" ${attributes}>Text</p></div></div>${gap()}`;

describe.each(layers)('through $name', ({ on }) => {
  const phases = {
    waiting: [{}, () => expectWaiting('#a')],
    delayed: [{ delay: LONG }, () => (scrollToCenter('#a'), expectState('#a', 'running'))],
    running: [{ duration: LONG }, () => (scrollToCenter('#a'), holdAt('#a', 0.1))],
    leaving: [
      { effect: 'fadeOut', duration: LONG },
      () => (scrollToCenter('#a'), holdAt('#a', 0.9)),
    ],
    exited: [{ effect: 'fadeOut' }, () => (scrollToCenter('#a'), expectState('#a', 'exited'))],
    done: [{}, () => (scrollToCenter('#a'), expectShown('#a'))],
  };

  describe.each(Object.keys(ways))('a copy by %s', (way) => {
    test.each(Object.keys(phases))('made while %s is shown, and has no trace', async (phase) => {
      const [options, reach] = phases[phase];
      mount(track(on(options)));
      await reach();
      const before = stateOf('#a');
      const copy = await copySlide(ways[way]);
      await expectShown(copy);
      expect([copy.className, copy.style.cssText, copy.getAnimations()]).toEqual(['', '', []]);
      expect(stateOf('#a')).toBe(before);
    });
  });

  test('a copy that a child makes in its own onMounted is shown', async () => {
    const Looping = {
      template: '<div ref="el"><slot /></div>',
      setup() {
        const el = ref();
        onMounted(() => el.value.append(el.value.firstElementChild.cloneNode(true)));
        return { el };
      },
    };
    mount(`${gap()}<Looping><div><p class="text" ${on()}>Text</p></div></Looping>`, {
      components: { Looping },
    });
    await observed();
    expect($$('.text').map(opacityOf)).toEqual([0, 1]);
  });

  test('a copy that outlives the app is shown, also once another app hides things', async () => {
    const { unmount } = mount(track(on()));
    const html = $('.slide').outerHTML.replace('id="a"', 'id="copy"');
    unmount();
    addHost(html);
    expect(opacityOf('#copy')).toBe(1);
    mount(track(on()));
    expect([opacityOf('#a'), opacityOf('#copy')]).toEqual([0, 1]);
  });

  test('a snapshot of the whole page, as for printing, hides nothing', async () => {
    mount(track(on()));
    await expectWaiting('#a');
    const html = document.documentElement.outerHTML.replace(/<script[^]*?<\/script>/g, '');
    const { contentDocument } = addHost('<iframe></iframe>').firstChild;
    contentDocument.documentElement.innerHTML = html;
    expect(opacityOf(contentDocument.querySelector('#a'))).toBe(1);
  });

  test('a copy of a scroller is not left locked', async () => {
    mount(
      `<div id="track"><div class="slide" style="overflow: auto"><p id="a" ${on({ effect: 'glideInEnd', duration: LONG })}>Text</p></div></div>`,
    );
    await holdAt('#a', 0.1);
    const copy = await copySlide();
    expect([styleOf('.slide').overflowX, styleOf(copy.parentElement).overflowX]).toEqual([
      'hidden',
      'auto',
    ]);
  });

  test('in a looping Swiper, each slide waits for its turn, and is shown on every round', async () => {
    mount(
      `<div class="swiper" style="width: 400px"><div class="swiper-wrapper">
        <div v-for="n in 4" class="swiper-slide"><p :id="'n' + n" ${on()}>Slide</p></div>
      </div></div>`,
    );
    const swiper = new Swiper('.swiper', { loop: true, speed: 30 });
    onCleanUp(() => swiper.destroy());
    await expectShown('#n1');
    await expectWaiting('#n2');
    for (const n of [2, 3, 4, 1, 2]) {
      swiper.slideNext();
      await expect
        .poll(() => [swiper.animating, boxOf(`#n${n}`).left - boxOf('.swiper').left])
        .toEqual([false, 0]);
      await expectShown(`#n${n}`);
    }
  });
});

test('a copy of what left by scrolling is shown', async () => {
  mount(track(`v-animate="{ once: false, exit: 'fadeOut', duration: 10 }"`));
  scrollToCenter('#a');
  await expectShown('#a');
  scrollToEnd();
  await expectState('#a', 'exited');
  await expectShown(await copySlide());
});

test("a copy of what a user's class hid is shown, with no component around", async () => {
  addHost(`<style>.vanish { opacity: 0 }</style>${track('')}`);
  await animateOut('vanish')($('#a')).finished;
  onCleanUp(() => animateIn('fadeIn')($('#a')).cancel());
  expect(stateOf('#a')).toBe('exited');
  await expectShown(await copySlide());
});

test("a copy of a group's member, put into the group, plays as a member", async () => {
  mount(`<div id="track" v-animate-group="{ duration: ${LONG} }"><p id="a">Text</p></div>`);
  await holdAt('#a', 0.5);
  $('#track').appendChild($('#a').cloneNode(true)).id = 'copy';
  await holdAt('#copy', 0.5);
  $('#copy').getAnimations()[0].finish();
  await expectShown('#copy');
  expect($('#copy').className).toBe('');
});

test('a copy of what v-appear hides stays hidden, as one of v-show would', async () => {
  mount(`${track('v-appear="false"')}<p v-animate />`);
  expect(styleOf(await copySlide()).visibility).toBe('hidden');
});

test.each([
  ["a user's class", 'grown'],
  ["one of Quasar's", 'fadeIn'],
])("a copy gets the end state of %s, where the author's CSS hides it", async (_, effect) => {
  mount(track(`class="shut" v-animate="'${effect}'"`), {
    css: '.shut { opacity: 0 } .grown { opacity: 1; transition: opacity 60s }',
  });
  await expectWaiting('#a');
  expect(opacityOf(await copySlide())).toBe(1);
});
