import type { StoryContext } from '@storybook/vue3-vite';
import { NAVIGATE_URL, STORY_INDEX_INVALIDATED } from 'storybook/internal/core-events';
import type { StoryIndex } from 'storybook/internal/types';
import { addons } from 'storybook/preview-api';
import { h, onUnmounted, type ComponentOptions } from 'vue';
import type { PageChoice, StudioHost } from '../../studio/shell/host.ts';

/** With no play function, which would test for the saved motion, and no accessibility check. */
const STORY_ALONE = 'viewMode=story&embed=true&globals=a11y.manual:!true';

const sectionOf = (title: string): string | undefined => title.split('/')[0];

/** Every other story, with the team's own before those of the Studio's section. */
async function listStories(studio: StoryContext): Promise<PageChoice[]> {
  const { entries }: StoryIndex = await (await fetch('./index.json')).json();
  const rank = (title: string): number => Number(sectionOf(title) === sectionOf(studio.title));
  return Object.values(entries)
    .filter(({ type, id, tags }) => type === 'story' && id !== studio.id && tags?.includes('dev'))
    .sort((a, b) => rank(a.title) - rank(b.title))
    .map(({ id, title, name }) => ({
      label: `${title}/${name}`,
      url: new URL(`./iframe.html?id=${id}&${STORY_ALONE}`, location.href).href,
    }));
}

function createHost(context: StoryContext): StudioHost {
  // `frameElement` is null where another site embeds the page, whose address can't be read.
  const shown = frameElement ? parent : window;
  return {
    window: shown,
    address: new URL(`./?path=/story/${context.id}`, location.href).href,
    // The manager's router remembers the fragment, and would put it back at its next step.
    removeFragment() {
      if (shown === window) return;
      addons.getChannel().emit(NAVIGATE_URL, shown.location.search, { replace: true });
    },
    listPages: () => listStories(context),
  };
}

/**
 * A save changes the generated stories, and their update would remount this one and lose its undo
 * history. So the update waits until the designer has left.
 */
function postponeUpdates(): void {
  const left = new Promise<void>((resolve) => onUnmounted(resolve));
  // Vite awaits its listeners.
  import.meta.hot?.on('vite:beforeUpdate', () => left);
  import.meta.hot?.on('vite:beforeFullReload', () => left);

  const channel = addons.getChannel();
  for (const listener of channel.listeners(STORY_INDEX_INVALIDATED) ?? []) {
    channel.off(STORY_INDEX_INVALIDATED, listener);
    onUnmounted(() => channel.on(STORY_INDEX_INVALIDATED, listener));
  }
}

/** The prebuilt Studio, in a frame, so that it shares neither styles nor Vue with the Storybook. */
export function studioFrame(context: StoryContext): ComponentOptions {
  return {
    setup() {
      const host = createHost(context);
      postponeUpdates();
      return () =>
        h('iframe', {
          title: 'Preset Studio',
          src: './__animate/',
          '.studioHost': host,
          'data-theme': context.globals.theme,
          'data-motion': context.globals.motion,
          'data-direction': context.globals.direction,
          style: { display: 'block', width: '100%', height: '100dvh', border: 0 },
        });
    },
  };
}
