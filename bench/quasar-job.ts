// The page of the Quasar benchmark, which is built with the option `quasar` and without it.
import 'quasar/dist/quasar.prod.css';
import { QBtn, QCard, QDialog, QItem, QList, QMenu, Quasar } from 'quasar';
import { createApp, h, shallowRef, type VNode } from 'vue';

export type PopupName = 'QMenu' | 'QDialog';

/** How many times a popup has faded, by a preset of ours and by a transition of Quasar's. */
type Fades = Record<'ours' | 'plain', number>;

export interface QuasarJob {
  /** Opens and closes a popup, and waits for its event each time. */
  cycle(name: PopupName, times: number): Promise<Fades>;
}

/** Both pages get the same time for each way, since a browser spends CPU on waiting too. */
const TURN = 450;

const open = shallowRef<PopupName>();
let onRest = (): void => {};
let fades: Fades;
addEventListener('transitionrun', ({ target, propertyName }) => {
  const { className } = target as Element;
  if (propertyName !== 'opacity' || !/q-menu|q-dialog__inner/.test(className)) return;
  fades[className.includes('--motion-') ? 'ours' : 'plain']++;
});

const list = (count: number): VNode =>
  h(QList, () => Array.from({ length: count }, (_, at) => h(QItem, () => `Item ${at}`)));

const popupProps = (name: PopupName): { modelValue: boolean; onShow(): void; onHide(): void } => ({
  modelValue: open.value === name,
  onShow: () => onRest(),
  onHide: () => onRest(),
});
const Menu = (): VNode => h(QMenu, popupProps('QMenu'), () => list(8));
const Dialog = (): VNode => h(QDialog, popupProps('QDialog'), () => h(QCard, () => list(8)));

async function turn(name: PopupName | undefined): Promise<void> {
  open.value = name;
  await Promise.all([
    new Promise<void>((resolve) => (onRest = resolve)),
    new Promise((resolve) => setTimeout(resolve, TURN)),
  ]);
}

const quasarJob: QuasarJob = {
  async cycle(name, times) {
    fades = { ours: 0, plain: 0 };
    for (let count = 0; count < times; count++) {
      await turn(name);
      await turn(undefined);
    }
    return fades;
  },
};

export function enterPopups(): void {
  createApp(() => [h(QBtn, { label: 'Open' }, () => h(Menu)), h(Dialog), list(100)])
    .use(Quasar)
    .mount('#app');
  Object.assign(window, { quasarJob });
}
