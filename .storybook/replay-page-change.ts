import type { Router } from 'vue-router';
import type { Replay } from '../src/stories/shared/replay.ts';

/** Plays the last change of page again. Before any, it goes to the first other page. */
export function replayPageChange(router: Router): Replay {
  let last: [from: string, to: string] | undefined;
  router.afterEach((to, from, failure) => {
    if (!failure && from.matched.length > 0) last = [from.fullPath, to.fullPath];
  });

  function firstChange(): [from: string, to: string] {
    const { path: from } = router.currentRoute.value;
    const other = router.options.routes.find(({ path }) => path !== from)?.path ?? from;
    return [from, other.replace(/:\w+/g, '1')];
  }

  return async (startOver) => {
    const [from, to] = last ?? firstChange();
    await router.replace(from);
    await startOver();
    await router.push(to);
  };
}
