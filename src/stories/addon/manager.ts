import { createElement } from 'react';
import { addons, types } from 'storybook/manager-api';
import { PANEL_ID } from './played/messages.ts';
import { Panel, PanelTitle } from './played/panel.ts';

// A page of the manual has no use for controls. A project's own `layoutCustomisations` replace these.
addons.setConfig({
  layoutCustomisations: {
    showPanel({ index, storyId }, shown) {
      const tags = index?.[storyId]?.tags ?? [];
      return shown && !(tags.includes('motion-manual') && tags.includes('page'));
    },
  },
});

addons.register('animate/played', () => {
  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: () => createElement(PanelTitle),
    paramKey: 'animate',
    render: ({ active }) => createElement(Panel, { isActive: !!active }),
  });
});
