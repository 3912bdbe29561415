import { computed, type ComputedRef } from 'vue';
import { counted } from '../controls/wording.ts';
import { useSelection } from '../draft/use-selection.ts';
import { usePicked } from '../pick/use-picked.ts';
import { way as editedWay } from '../preview/way.ts';
import { isOutOfReach, page } from './connection.ts';
import type { AppPlayer } from './use-app-player.ts';
import { useReach } from './use-reach.ts';

export interface PlayerNotes {
  /** Why there is no timeline, and what to do next. */
  stillness: ComputedRef<string | undefined>;
  /** Says so where the timeline has fewer elements than the editor counts. */
  caption: ComputedRef<string | undefined>;
}

export function usePlayerNotes({ runs, length, outcome, way }: AppPlayer): PlayerNotes {
  const { subject: entry, picks } = useSelection();
  const { picked } = usePicked();
  const { users, subjects, isCompiledIn } = useReach();

  const stillness = computed(() => {
    const count = subjects.value.length;
    if (isOutOfReach.value)
      return 'The frame can’t be read. The server may have stopped, the app may have gone to another site, or it may forbid frames. Mend that, and reload it.';
    if (!page.value) return 'Loading…';
    if (picked.value && !picked.value.current)
      return 'Pick something that moves to see its timeline.';
    if (count === 0 && picked.value)
      return 'That has left the page. Bring it up again in the app, then replay.';
    if (count === 0 && picks.value === 0)
      return 'Choose Pick and click anything that moves, or choose a row of what played.';
    if (count === 0 && isCompiledIn.value)
      return `This page takes ${entry.value.name} from a Sass function, which follows no scheme. Use its CSS variable there, or the mixin motion-transition.`;
    if (count === 0)
      return `Nothing on this page plays ${entry.value.name}. Choose another page, open a dialog or menu that uses it, or try it on the samples.`;
    if (outcome.value === 'hidden')
      return `${count === 1 ? 'Its element is' : `Its ${count} elements are`} hidden now. Bring one up in the app, then replay.`;
    if (runs.value.length === 0)
      return `Replay to see the timeline of ${counted(count, 'element')}, or pick another.`;
    if (length.value === 0)
      return 'Nothing moves: motion is reduced, or the elements are switched off. Turn it on, then replay.';
    return undefined;
  });

  const caption = computed(() => {
    if (stillness.value) return undefined;
    if (outcome.value === 'unseen') return 'Use it once with Pick off, and a replay will move it.';
    if (entry.value.kind === 'effect' && way.value !== editedWay.value)
      return 'Nothing here leaves. See Out on the samples.';
    const total = picked.value && !picked.value.entry ? subjects.value.length : users.value.length;
    const which = subjects.value.length < total ? 'picked' : 'in view';
    return runs.value.length < total ? `${runs.value.length} of ${total} ${which}` : undefined;
  });

  return { stillness, caption };
}
