import '../../ui/theme.css';
import '../../ui/base.css';
import '../shared/direction.css';
import './pages.css';

import type { Decorator, Meta } from '@storybook/vue3-vite';
import { h } from 'vue';
import { withStage } from '../shared/with-stage.ts';

/** In the built addon, the shared styles apply only inside this class. */
const withPageStyles: Decorator = (story) => {
  const content = story();
  return { render: () => h('div', { class: 'animate-pages' }, h(content)) };
};

/** Makes a meta stand by itself, whatever the Storybook around it has set. */
export function pageMeta(meta: Meta): Meta {
  return {
    ...meta,
    decorators: [withStage, withPageStyles],
    parameters: {
      layout: 'fullscreen',
      animate: { settle: false },
      // Only the filmstrips come to rest, and they opt in.
      chromatic: { disableSnapshot: true },
      ...meta.parameters,
      controls: { expanded: true, disableSaveFromUI: true, ...meta.parameters?.controls },
    },
  };
}
