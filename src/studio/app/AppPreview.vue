<script setup lang="ts">
import type { QBtn } from 'quasar';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { own } from '../../tokens/model/json.ts';
import IconButton from '../controls/IconButton.vue';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { focusEditor } from '../editors/focus-editor.ts';
import NumberField from '../editors/NumberField.vue';
import { driverInShort, shortTitleOf } from '../pick/titles.ts';
import { isPicking, usePick } from '../pick/use-pick.ts';
import { usePicked } from '../pick/use-picked.ts';
import { motionsOf } from '../pick/what-was-clicked.ts';
import { pointedMotion } from '../played/pointed.ts';
import AdviceList from '../preview/AdviceList.vue';
import PlayerPanel from '../preview/PlayerPanel.vue';
import { source } from '../preview/source.ts';
import WayControl from '../preview/WayControl.vue';
import { shownScheme } from '../schemes/shown-scheme.ts';
import { host } from '../shell/host.ts';
import AppFrame from './AppFrame.vue';
import { animated, page, pageUrl } from './connection.ts';
import ElementOutlines from './ElementOutlines.vue';
import GhostFrames from './GhostFrames.vue';
import MakePresetDialog from './MakePresetDialog.vue';
import PageField from './PageField.vue';
import { animatedBy, isInView } from './usage.ts';
import { useAppAdvice } from './use-app-advice.ts';
import { useAppPlayer } from './use-app-player.ts';
import { useLiveDraft } from './use-live-draft.ts';
import { usePages } from './use-pages.ts';
import { usePlayerNotes } from './use-player-notes.ts';
import { showsOutlines, useReach } from './use-reach.ts';
import { useShortcuts } from './use-shortcuts.ts';
import { useReducedMotion, useScheme, useSlowMotion } from './use-viewing.ts';

const WIDTHS = { Phone: 390, Tablet: 768, Desktop: 1280, Fit: 0 };
const widths = Object.entries(WIDTHS).map(([label, value]) => ({ label, value }));

const { model, canUndo, edit } = useDraft();
const { entry, preset, picks, suggest } = useSelection();
const { showsSaved } = useLiveDraft();
const { picked, pickElement } = usePicked();
const { changed, subjects } = useReach();
const player = useAppPlayer();
const { playhead, runs, length, hasExit, way, ghosts, replay } = player;
const { stillness, caption } = usePlayerNotes(player);

const frame = useTemplateRef('frame');
const pages = usePages((url) => void nextTick(() => frame.value?.load(url)));
// A story is seldom a whole page, and on a phone a desktop's page would be too small to use.
const width = ref(host || innerWidth < 720 ? WIDTHS.Fit : WIDTHS.Desktop);
const isReduced = ref(false);
const reducedMotion = useReducedMotion(isReduced);
useScheme(shownScheme);
useSlowMotion(() => playhead.speed);

const pickButton = useTemplateRef<QBtn>('pickButton');

/** By keyboard, the focus goes into the app, where the arrow keys then choose, and comes back. */
function setPicking(isOn: boolean, isByKeyboard: boolean): void {
  if (isOn === isPicking.value || source.value !== 'app') return;
  isPicking.value = isOn;
  if (isOn && isByKeyboard) page.value?.window.focus();
  else if (!isOn && document.activeElement?.matches('iframe')) pickButton.value?.$el.focus();
}

// Ahead of Pick, which lets no key past.
useShortcuts({
  b: () => source.value === 'app' && (showsSaved.value = !showsSaved.value),
  escape(event) {
    // The app would close the dialog or the menu that has just been picked.
    if (isPicking.value) event.stopImmediatePropagation();
    setPicking(false, true);
  },
});
const pointed = usePick(pickElement);
const pointedLabel = computed(() => {
  if (!pointed.value) return '';
  const motion = motionsOf(pointed.value)[0]?.motion;
  const drives = motion ? driverInShort(motion.driver) : 'no motion';
  return `${shortTitleOf(pointed.value, motion?.part)}: ${drives}`;
});
watch([picks, picked, isReduced, shownScheme], replay);

// The Studio opens on something that the app uses.
const opening = watch(animated, (all) => {
  const first = all.find(
    (each) => own(model.value.presets, each.preset ?? '') && isInView(each.el),
  );
  if (!first) return;
  opening.stop();
  const hasBegun = picks.value > 0 || canUndo.value;
  if (!hasBegun && animatedBy(entry.value).length === 0) suggest(first.preset!);
});

const advice = useAppAdvice(player);

const outlined = computed(() => {
  if (pointedMotion.value) return page.value?.inspector.elementsOf(pointedMotion.value) ?? [];
  if (ghosts.value.length > 0) return [];
  if (!showsOutlines.value || playhead.time !== Infinity || playhead.isPlaying) return [];
  return (picked.value && !picked.value.entry ? subjects : changed).value.map(({ el }) => el);
});
</script>

<template>
  <div>
    <div class="tools studio-row">
      <q-btn
        ref="pickButton"
        class="studio-toggle"
        icon="ads_click"
        label="Pick"
        padding="4px 12px 4px 10px"
        :aria-pressed="isPicking"
        flat
        no-caps
        no-wrap
        @click="setPicking(!isPicking, !($event as MouseEvent).detail)"
      />
      <q-btn
        class="skip studio-action"
        label="Go to the editor"
        flat
        no-caps
        no-wrap
        @click="focusEditor"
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
      <SegmentedControl
        v-if="isReduced"
        v-model="reducedMotion"
        label="With reduced motion"
        :options="[
          { label: 'Still', value: 'still' },
          { label: 'Fade', value: 'fade' },
        ]"
        @update:model-value="replay"
      />
      <IconButton
        icon="motion_photos_off"
        label="Reduced motion"
        :aria-pressed="isReduced"
        @click="isReduced = !isReduced"
      />
    </div>

    <AppFrame ref="frame" v-slot="{ scale }" class="stage" :width="width || undefined">
      <GhostFrames v-if="showsOutlines" :ghosts :scale :is-exit="way === 'exit'" />
      <ElementOutlines
        :elements="outlined"
        :picked="showsOutlines && !playhead.isPlaying ? picked?.el : undefined"
        :pointed="pointed"
        :label="pointedLabel"
        :scale="scale"
      />
      <p class="pick-hint" :class="{ shown: isPicking }" role="status">
        <template v-if="isPicking">
          Click anything, or use the arrow keys and Enter. Esc to stop.
          <span class="unseen">{{ pointedLabel }}</span>
        </template>
      </p>
    </AppFrame>

    <PlayerPanel
      :playhead="playhead"
      :runs="runs"
      :length="length"
      :stillness="stillness"
      :caption="caption"
      is-compact
      @replay="replay"
    >
      <WayControl class="q-mr-sm" :has-exit="hasExit" />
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
  position: relative;
  flex-wrap: wrap;
  gap: 6px;
}

/* It spares the keyboard a way through all of the app. */
.skip {
  position: absolute;
  z-index: 4;
  inset-inline-start: 84px;
}

.skip:not(:focus) {
  clip-path: inset(50%);
}

.page-field {
  flex: 1 1 100px;
  min-width: 0;
}

.width-field {
  width: 80px;
}

.stage {
  flex: 1 0 210px;
}

.pick-hint {
  position: absolute;
  inset: auto 0 10px;
  width: fit-content;
  max-width: 92%;
  margin: 0 auto;
  border-radius: 14px;
  background: #1a1725;
  color: white;
  font-size: 12px;
  text-align: center;
  pointer-events: none;
}

.pick-hint.shown {
  padding: 4px 12px;
  box-shadow: 0 0 0 1px rgb(255 255 255 / 25%);
}

.unseen {
  position: absolute;
  clip-path: inset(50%);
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
