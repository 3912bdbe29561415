import { setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/transitions';
import { afterEach, beforeAll, expect, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { createApp, reactive } from 'vue';
import { runtimeSettings } from '../../../src/extension/quasar-motion/option.ts';
import { adaptQuasar } from '../../../src/quasar/runtime/index.ts';

export const $ = (selector: string) => document.querySelector<HTMLElement>(selector);

export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Lets Quasar's own timers of up to this length run out. */
export const afterTimers = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms + 1));

export const installed = { quasar: undefined, packageName: '' };
const cleanUps = [];
export const onCleanUp = (work) => void cleanUps.push(work);

export async function cleanUp() {
  for (const work of cleanUps.splice(0).reverse()) await work();
}

export function addStyles(css: string) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css;
  onCleanUp(() => style.remove());
}

const quasarStyle = document.createElement('style');
const stylesheets = new Map();

/** Loads Quasar's stylesheet as a build would give it. `false` turns the option off. */
export async function loadStylesheet(except: string[] | false = [], within = '%') {
  const key = JSON.stringify([except, within]);
  if (!stylesheets.has(key)) {
    stylesheets.set(
      key,
      await commands.quasarStylesheet(installed.packageName, within, except || undefined),
    );
  }
  if (quasarStyle.dataset.key === key) return;
  quasarStyle.dataset.key = key;
  quasarStyle.textContent = stylesheets.get(key);
}

export function useQuasar(quasar, packageName: string) {
  Object.assign(installed, { quasar, packageName });
  const warnings = [];
  beforeAll(async () => {
    await commands.parkMouse();
    document.head.prepend(quasarStyle);
    vi.spyOn(console, 'warn').mockImplementation((...parts) => {
      // Vitest swaps in the Node build of Vue's compiler, which remarks on every template.
      if (!`${parts[0]}`.includes('decodeEntities')) warnings.push(parts.join(' '));
    });
  });
  afterEach(async () => {
    await cleanUp();
    setMotion('user');
    setReducedMotion('still');
    expect(warnings.splice(0)).toEqual([]);
  });
}

/** Installs all of Quasar, and then the option, in the order of a Quasar CLI app. */
export function install(app, except: string[] | false = []) {
  const { quasar } = installed;
  const { Ripple, Morph, Dialog, Notify, Loading, BottomSheet } = quasar;
  app.use(quasar.Quasar, {
    components: Object.fromEntries(Object.entries(quasar).filter(([name]) => /^Q[A-Z]/.test(name))),
    directives: { Ripple, Morph },
    plugins: { Dialog, Notify, Loading, BottomSheet },
  });
  if (except) adaptQuasar(app, runtimeSettings(except));
  return app;
}

/** Mounts a template. In it, `on` is a flag, and `log(name)` adds to the events. */
export async function mount(template: string, { state = {}, except = [], within, onLog } = {}) {
  await loadStylesheet(except, within);
  const host = document.body.appendChild(document.createElement('div'));
  const data = reactive({ on: false, ...state });
  const events = [];
  const log = (name) => void events.push(onLog?.(name) ?? name);
  const app = install(createApp({ data: () => data, methods: { log }, template }), except);
  const vm = app.mount(host);
  onCleanUp(() => {
    app.unmount();
    host.remove();
  });
  await frames(2);
  return { state: data, events, refs: vm.$refs, $q: vm.$q };
}

/** Runs a check on plain Quasar and then with the option, and returns what each gave. */
export async function withoutAndWith(check: (except: false | string[]) => unknown) {
  const outcomes = [];
  for (const except of [false, []]) {
    outcomes.push(await check(except));
    await cleanUp();
  }
  return outcomes;
}

/** Presses, drags and, unless `release` is false, lets go, with a mouse. */
export async function drag(element: Element, x: number, y: number, release = true) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const send = (target, type, share) =>
    target.dispatchEvent(
      new MouseEvent(type, {
        bubbles: true,
        cancelable: true,
        clientX: left + width / 2 + x * share,
        clientY: top + height / 2 + y * share,
      }),
    );
  send(element, 'mousedown', 0);
  for (const share of [0.2, 0.6, 1]) {
    send(element, 'mousemove', share);
    await frames(1);
  }
  const letGo = () => send(element, 'mouseup', 1);
  if (release) letGo();
  return letGo;
}
