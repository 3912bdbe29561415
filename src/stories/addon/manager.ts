import { addons } from 'storybook/manager-api';

// A page of the manual has no use for controls. A project's own `layoutCustomisations` replace these.
addons.setConfig({
  layoutCustomisations: {
    showPanel({ index, storyId }, shown) {
      const tags = index?.[storyId]?.tags ?? [];
      return shown && !(tags.includes('motion-manual') && tags.includes('page'));
    },
  },
});
