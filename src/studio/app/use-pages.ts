import { computed, shallowReactive, shallowRef, watch, type Ref } from 'vue';
import { announce } from '../controls/announce.ts';
import { host, type PageChoice } from '../shell/host.ts';
import { project } from '../project/project.ts';
import { page, pageUrl } from './connection.ts';
import { pathsFrom, pushRoute, toAppPath } from './routes.ts';

export interface Pages {
  /** A Storybook's stories, or the app's routes as far as browsing has shown them. */
  choices: Readonly<Ref<PageChoice[]>>;
  /** What the frame shows, in words or as a path. */
  current: Readonly<Ref<string>>;
  collect(): void;
  go(address: string): void;
}

function useStories(load: (url: string) => void): Pages {
  const choices = shallowRef<PageChoice[]>([]);
  const idOf = (url: string): unknown => url && new URL(url).searchParams.get('id');

  async function collect(): Promise<void> {
    choices.value = await host!.listPages();
  }

  void collect().then(() => choices.value[0] && load(choices.value[0].url));
  return {
    choices,
    current: computed(
      () => choices.value.find(({ url }) => idOf(url) === idOf(pageUrl.value))?.label ?? '',
    ),
    collect,
    go: load,
  };
}

function useRoutes(load: (url: string) => void): Pages {
  const paths = shallowReactive(new Set<string>());
  const current = computed(() => toAppPath(pageUrl.value) ?? '');

  function collect(): void {
    const found = page.value ? [current.value, ...pathsFrom(page.value)] : [];
    for (const path of found.filter(Boolean)) paths.add(path);
  }

  // The Studio's own address names the route, so a reload or a link comes back to it.
  const asked = new URLSearchParams(location.search).get('page');
  load((asked && toAppPath(asked)) || project.value.appPath!);
  watch(current, (path) => {
    if (!path) return;
    collect();
    history.replaceState(null, '', `?${new URLSearchParams({ page: path })}${location.hash}`);
  });

  return {
    choices: computed(() => [...paths].sort().map((url) => ({ label: url, url }))),
    current,
    collect,
    go(address) {
      const path = toAppPath(address, new URL(project.value.appPath!, location.href).href);
      if (!path) announce('The Studio can frame only pages of this app.');
      else if (!page.value || !pushRoute(page.value, path)) load(path);
    },
  };
}

export const usePages = host ? useStories : useRoutes;
