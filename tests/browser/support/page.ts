import * as quasar from 'quasar';
import { AnimatePlugin, useAnimate } from 'quasar-app-extension-animate';
import { expect } from 'vitest';
import { createApp, reactive } from 'vue';

export const warnings = [];
const cleanUps = [];

export function onCleanUp(work) {
  cleanUps.push(work);
}

export async function cleanUp() {
  for (const work of cleanUps.splice(0).reverse()) await work();
  scrollTo(0, 0);
}

export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];
const elementOf = (target) => (typeof target === 'string' ? $(target) : target);

export function addStyles(css) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css;
  onCleanUp(() => style.remove());
}

export function addHost(html = '') {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = html;
  onCleanUp(() => host.remove());
  return host;
}

/** A component that calls `useAnimate`, with reactive `state` and the helpers in its template. */
export function component(template, state = {}, components = {}) {
  return { template, components, data: () => state, setup: () => useAnimate() };
}

const quasarComponents = Object.fromEntries(
  Object.entries(quasar).filter(([name]) => /^Q[A-Z]/.test(name)),
);

/** Mounts a template in a Quasar app. */
export function mount(
  template,
  { state = {}, css, components, plugin, use = [], host = addHost() } = {},
) {
  if (css) addStyles(css);
  const data = reactive(state);
  const app = createApp(component(template, data, components))
    .use(quasar.Quasar, {
      components: quasarComponents,
      directives: { Intersection: quasar.Intersection },
    })
    .use(AnimatePlugin, plugin);
  for (const each of use) app.use(each);
  const vm = app.mount(host);
  let isMounted = true;
  const unmount = () => {
    if (isMounted) app.unmount();
    isMounted = false;
  };
  onCleanUp(unmount);
  return { state: data, vm, host, unmount };
}

export const gap = (height = 1500) => `<div style="height: ${height}px"></div>`;

export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/**
 * Waits until observers have reported and a batch of starts is due, so that a test can say that
 * something did not happen.
 */
export async function observed() {
  await frames(3);
  await new Promise((resolve) => setTimeout(resolve, 110));
  await frames(1);
}

/** Scrolls the page until this many px of an element are above the bottom of the view. */
export function scrollToShow(target, px) {
  scrollBy(
    0,
    elementOf(target).getBoundingClientRect().top - document.documentElement.clientHeight + px,
  );
}

export const scrollToCenter = (target) => elementOf(target).scrollIntoView({ block: 'center' });
export const scrollToEnd = () => scrollTo(0, document.documentElement.scrollHeight);
export const styleOf = (target) => getComputedStyle(elementOf(target));
export const opacityOf = (target) => Number(styleOf(target).opacity);
export const stateOf = (target) => elementOf(target)?.getAttribute('data-animate-state');
export const boxOf = (target) => elementOf(target).getBoundingClientRect().toJSON();
export const timingOf = (target) => elementOf(target).getAnimations()[0].effect.getComputedTiming();

/** Waits until an element has played and rests at the author's opacity, with no motion left. */
export async function expectShown(target, opacity = 1) {
  await expect
    .poll(() => {
      const { visibility, translate, scale } = styleOf(target);
      return { state: stateOf(target), opacity: opacityOf(target), visibility, translate, scale };
    })
    .toEqual({ state: 'done', opacity, visibility: 'visible', translate: 'none', scale: 'none' });
}

export async function expectWaiting(target) {
  await observed();
  expect({ state: stateOf(target), opacity: opacityOf(target) }).toEqual({
    state: 'waiting',
    opacity: 0,
  });
}

export async function expectState(target, state) {
  await expect.poll(() => stateOf(target)).toBe(state);
}

/** Waits for an element's effect, and holds its clock at a share of the duration. */
export async function holdAt(target, progress) {
  await expect
    .poll(() => stateOf(target) === 'running' && elementOf(target).getAnimations().length)
    .toBeTruthy();
  const { delay, duration } = timingOf(target);
  for (const animation of elementOf(target).getAnimations()) {
    animation.pause();
    animation.currentTime = delay + duration * progress;
  }
}

export function runOut(target) {
  for (const animation of elementOf(target).getAnimations()) animation.finish();
}

/** Counts the times that an element goes from any other state to `running`. */
export function countRuns(target) {
  const el = elementOf(target);
  const earlier = [];
  const observer = new MutationObserver((records) =>
    earlier.push(...records.map((record) => record.oldValue)),
  );
  observer.observe(el, { attributeFilter: ['data-animate-state'], attributeOldValue: true });
  onCleanUp(() => observer.disconnect());
  return () =>
    [...earlier, stateOf(el)].filter(
      (state, at, all) => state === 'running' && all[at - 1] !== 'running',
    ).length;
}

/** Collects errors that are reported as uncaught. */
export function catchErrors() {
  const messages = [];
  const onError = (event) => {
    messages.push(event.error?.message ?? event.message);
    event.preventDefault();
  };
  addEventListener('error', onError);
  onCleanUp(() => removeEventListener('error', onError));
  return messages;
}

/** Long enough that a test, however slow the machine, can hold the clock before the end. */
export const LONG = 60_000;

const source = (value) => JSON.stringify(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** The two ways to write an animation. `on` gives the attributes; `bound` takes an expression. */
export const layers = [
  {
    name: 'v-animate',
    bound: (options) => `v-animate="${options}"`,
  },
  {
    name: 'the helpers',
    bound: (options) =>
      `data-animate v-intersection.once="whenPast((${options}).threshold ?? 0, animateIn((${options}).effect, ${options}))"`,
  },
].map((layer) => ({
  ...layer,
  on: (options = {}) => layer.bound(source({ effect: 'glideInUp', duration: 60, ...options })),
}));
