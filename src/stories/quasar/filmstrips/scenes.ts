import { QDialog, QDrawer, QExpansionItem, QLayout, QMenu, QPageContainer, QTooltip } from 'quasar';
import { h, type VNode } from 'vue';

/** A component of Quasar's on a small screen. Its boxes have no text, so fonts don't matter. */
export interface Scene {
  /** The part whose motion it shows. */
  part: string;
  /** Selectors of what a frame draws, from the back to the front, by how each is painted. */
  layers: Record<string, 'backdrop' | 'context' | 'subject'>;
  /** Whether the screen stands at the window's lower edge, and not in its middle. */
  isAtBottom?: boolean;
  render(isOpen: boolean): VNode;
}

const box = (name: string, width: string, height: string, style = {}): VNode =>
  h('div', { class: `shot-${name}`, style: { width, height, ...style } });

const popup = { noFocus: true, noRefocus: true, persistent: true };

function dialog(part: string, position: 'standard' | 'bottom'): Scene {
  return {
    part,
    layers: { '.q-dialog__backdrop': 'backdrop', '.shot-card': 'subject' },
    isAtBottom: position === 'bottom',
    render: (modelValue) =>
      h(QDialog, { ...popup, modelValue, position }, () => box('card', '180px', '130px')),
  };
}

export const scenes = {
  dialog: dialog('Dialog', 'standard'),
  sheet: dialog('Sheet', 'bottom'),
  menu: {
    part: 'Menu',
    layers: { '.shot-anchor': 'context', '.q-menu': 'subject' },
    render: (modelValue) =>
      h('div', { class: 'shot-anchor', style: 'position: absolute; inset: 24px 70px 184px' }, [
        h(QMenu, { ...popup, modelValue, offset: [0, 8] }, () => box('list', '160px', '140px')),
      ]),
  },
  tooltip: {
    part: 'Tooltip',
    layers: { '.shot-anchor': 'context', '.q-tooltip': 'subject' },
    render: (modelValue) =>
      h('div', { class: 'shot-anchor', style: 'position: absolute; inset: 60px 110px 140px' }, [
        h(QTooltip, { modelValue, noParentEvent: true }, () => box('text', '140px', '36px')),
      ]),
  },
  drawer: {
    part: 'Drawer',
    layers: { '.shot-page': 'context', '.q-drawer': 'subject' },
    render: (modelValue) =>
      h(QLayout, { container: true, style: 'height: 100%' }, () => [
        h(QDrawer, { modelValue, behavior: 'desktop', width: 120 }),
        h(QPageContainer, () => h('div', { style: 'padding: 20px' }, box('page', 'auto', '200px'))),
      ]),
  },
  expansion: {
    part: 'Expansion item',
    layers: {
      '.q-item': 'context',
      '.shot-next': 'context',
      '.q-expansion-item__content': 'subject',
    },
    render: (modelValue) =>
      h('div', { style: 'padding: 16px 20px' }, [
        h(QExpansionItem, { modelValue, headerStyle: 'height: 40px; min-height: 0' }, () =>
          box('answer', 'auto', '120px'),
        ),
        box('next', 'auto', '40px', { marginTop: '8px' }),
      ]),
  },
} satisfies Record<string, Scene>;

export type SceneName = keyof typeof scenes;
