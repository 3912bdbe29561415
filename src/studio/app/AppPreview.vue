<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { own } from '../../tokens/model/json.ts';
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import NumberField from '../editors/NumberField.vue';
import IconButton from '../controls/IconButton.vue';
import AdviceList from '../preview/AdviceList.vue';
import PlayerPanel from '../preview/PlayerPanel.vue';
import { source } from '../preview/source.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import AppFrame from './AppFrame.vue';
import { animated, isOutOfReach, page, pageUrl } from './connection.ts';
import ElementOutlines from './ElementOutlines.vue';
import { offeredElement } from './loose-elements.ts';
import MakePresetDialog from './MakePresetDialog.vue';
import PageField from './PageField.vue';
import { animatedBy, isInView } from './usage.ts';
import { useAppAdvice } from './use-app-advice.ts';
import { useAppPlayer } from './use-app-player.ts';
import { useLiveDraft } from './use-live-draft.ts';
import { usePages } from './use-pages.ts';
import { usePick } from './use-pick.ts';
import { showsOutlines, useReach } from './use-reach.ts';
import { useShortcuts } from './use-shortcuts.ts';
import { useReducedMotion, useSlowMotion } from './use-viewing.ts';

const FULL = 0;
const widths = [
  { label: 'Phone', value: 390 },
  { label: 'Tablet', value: 768 },
  { label: 'Full', value: FULL },
];

const { model, canUndo, edit } = useDraft();
const { entry, preset, picks, select, suggest } = useSelection();
const { showsSaved } = useLiveDraft();
const { playhead, runs, length, replay } = useAppPlayer();
const reach = useReach();

const frame = useTemplateRef('frame');
const pages = usePages((url) => void nextTick(() => frame.value?.load(url)));
const width = ref(FULL);
const isReduced = ref(false);
useReducedMotion(isReduced);
useSlowMotion(() => playhead.speed);

const isTunable = (element: AnimatedElement): boolean =>
  !!own(model.value.presets, element.preset ?? '');

const { isOn: isPicking, hovered } = usePick((element) => {
  if (isTunable(element)) select({ kind: 'preset', name: element.preset! });
  else offeredElement.value = element;
});
useShortcuts({
  b: () => source.value === 'app' && (showsSaved.value = !showsSaved.value),
  escape: () => (isPicking.value = false),
});
watch([picks, isReduced], replay);

// The Studio opens on something that the app uses.
const opening = watch(animated, (all) => {
  const first = all.find((each) => isTunable(each) && isInView(each.el));
  if (!first) return;
  opening.stop();
  const hasBegun = picks.value > 0 || canUndo.value;
  if (!hasBegun && animatedBy(entry.value).length === 0) suggest(first.preset!);
});

const advice = useAppAdvice(runs);

const stillness = computed(() => {
  if (isOutOfReach.value)
    return 'The frame can’t be read. The server may have stopped, the app may have gone to another site, or it may forbid frames.';
  if (!page.value) return 'Loading…';
  if (animatedBy(entry.value).length === 0)
    return `Nothing on this page plays ${entry.value.name}. Choose another page, open a dialog or menu that uses it, or try it on the samples.`;
  if (runs.value.length === 0) return 'Replay, or pick an element, to see its timeline.';
  if (length.value === 0)
    return 'Nothing moves: motion is reduced, or the elements are switched off.';
  return undefined;
});
</script>

<template>
  <div>
    <div class="tools studio-row">
      <q-btn
        class="studio-toggle"
        icon="ads_click"
        label="Pick"
        padding="4px 12px 4px 10px"
        :aria-pressed="isPicking"
        flat
        no-caps
        no-wrap
        @click="isPicking = !isPicking"
      />
      <PageField class="page-field" :pages="pages" />
      <IconButton
        icon="refresh"
        label="Reload the app"
        @click="page ? page.window.location.reload() : frame?.load(pageUrl)"
      />
      <SegmentedControl v-model="width" label="Width" :options="widths" />
      <NumberField
        class="width-field"
        :model-value="width || undefined"
        label="Width in px"
        unit="px"
        :min="240"
        :max="3840"
        @update:model-value="width = $event!"
      />
      <IconButton
        icon="motion_photos_off"
        label="Reduced motion"
        :aria-pressed="isReduced"
        @click="isReduced = !isReduced"
      />
    </div>

    <AppFrame ref="frame" v-slot="{ scale }" class="stage" :width="width || undefined">
      <ElementOutlines
        :elements="showsOutlines && playhead.time === Infinity && !playhead.isPlaying ? reach : []"
        :hovered="hovered"
        :scale="scale"
      />
    </AppFrame>

    <PlayerPanel
      :playhead="playhead"
      :runs="runs"
      :length="length"
      :stillness="stillness"
      is-compact
      @replay="replay"
    >
      <SegmentedControl
        :model-value="showsSaved ? 'saved' : 'draft'"
        label="Motion on show"
        title="Press B to flip"
        aria-keyshortcuts="B"
        :options="[
          { label: 'Saved', value: 'saved' },
          { label: 'Draft', value: 'draft' },
        ]"
        @update:model-value="showsSaved = $event === 'saved'"
      />
      <kbd aria-hidden="true">B</kbd>
    </PlayerPanel>
    <AdviceList
      v-if="advice.length"
      :advice="advice"
      has-motion
      @fix="edit(setOptions(preset, $event))"
    />
    <MakePresetDialog />
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: wrap;
  gap: 6px;
}

.page-field {
  flex: 1 1 140px;
}

.width-field {
  width: 80px;
}

.stage {
  flex: 1 0 210px;
}

kbd {
  margin-inline: 2px 12px;
  padding: 0 6px;
  border: 1px solid var(--ui-line);
  border-radius: 5px;
  color: var(--ui-muted);
  font-size: 11px;
}

@media (width < 720px) {
  .stage {
    height: 36dvh;
  }

  kbd {
    display: none;
  }
}
</style>
