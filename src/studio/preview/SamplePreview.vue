<script setup lang="ts">
import { computed, onMounted, ref, shallowReactive, watch } from 'vue';
import { cssVariables } from '../../tokens/write/css.ts';
import { posesOf, useLiveDraft } from '../app/use-live-draft.ts';
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { inScheme } from '../schemes/scheme-tokens.ts';
import { shownScheme } from '../schemes/shown-scheme.ts';
import AdviceList from './AdviceList.vue';
import { advise } from './advise.ts';
import { contentChoices, contentFor, type Content } from './content.ts';
import HeldScene from './HeldScene.vue';
import {
  optionsToFade,
  optionsToPlay,
  optionsToScroll,
  optionsWithoutMotion,
} from './preview-options.ts';
import PlayerPanel from './PlayerPanel.vue';
import { endOf, lengthOf, type Run } from './runs.ts';
import SceneFrame from './SceneFrame.vue';
import ScrollTrial from './ScrollTrial.vue';
import { usePlayhead } from './use-playhead.ts';
import { useSubjects } from './use-subjects.ts';
import { way as editedWay, ways, type Way } from './way.ts';
import WayControl from './WayControl.vue';

const neighbours = [
  { label: 'Alone', value: 'none' },
  { label: 'Saved', value: 'default' },
  { label: 'Reduced', value: 'reduced' },
  { label: 'Faded', value: 'faded' },
  { label: 'Scroll', value: 'scroll' },
];

const { edit } = useDraft();
const { effectiveModel, effectiveSaved } = useLiveDraft();
const model = computed(() => inScheme(effectiveModel.value, shownScheme.value));
const savedModel = computed(() => inScheme(effectiveSaved.value, shownScheme.value));
const { preset } = useSelection();
const { draft, saved, isTrial } = useSubjects();

const content = ref<Content>('cards');
const neighbour = ref('default');
const way = computed(() => (draft.value.preset.exit ? editedWay.value : 'entrance'));
watch(preset, (name) => (content.value = contentFor(name) ?? content.value), { immediate: true });

const variables = computed(() => cssVariables(model.value));
const savedVariables = computed(() => cssVariables(savedModel.value));
const runs = shallowReactive<Record<Way | 'default' | 'faded', Run[]>>({
  entrance: [],
  exit: [],
  default: [],
  faded: [],
});
const baseline = computed(() => (neighbour.value === 'default' ? runs.default : []));
const length = computed(() => {
  const beside = neighbour.value === 'faded' ? runs.faded : baseline.value;
  return lengthOf([...runs[way.value], ...beside]);
});

const playhead = usePlayhead(length);
/** Once an exit has played, the content comes back, as it does in the app. */
const time = computed(() => {
  const isOver = way.value === 'exit' && playhead.time === Infinity && !playhead.isPlaying;
  return isOver ? 0 : Math.min(playhead.time, length.value);
});
const attempt = ref(0);
const poses = computed(() => JSON.stringify(posesOf(model.value)));
const scene = computed(() => ({ content: content.value, attempt: attempt.value + poses.value }));

/** Starts the scenes anew, since the motion preference may have changed. */
function replay(): void {
  attempt.value++;
  playhead.replay();
}

onMounted(playhead.replay);
watch([content, way, neighbour, preset], playhead.replay);
watch(
  () => JSON.stringify([draft.value.preset, poses.value, variables.value]),
  playhead.followEdit,
);

const advice = computed(() => {
  const all = advise({ ...runs, model: model.value, options: draft.value.preset });
  // A token on trial is no fault of the preset's, so there is nothing to fix in it.
  return isTrial.value ? all.map(({ title, text }) => ({ title, text })) : all;
});
</script>

<template>
  <div>
    <div class="choices studio-row">
      <SegmentedControl v-model="content" label="Content" :options="contentChoices" />
      <WayControl :has-exit="!!draft.preset.exit" />
      <SegmentedControl v-model="neighbour" label="Beside the draft" :options="neighbours" />
    </div>

    <div class="stage">
      <SceneFrame :caption="draft.caption" is-draft data-testid="draft">
        <!-- Both ways are always played, since the advice compares them. -->
        <HeldScene
          v-for="each in ways"
          :key="each"
          v-bind="scene"
          :class="{ unseen: each !== way }"
          :options="optionsToPlay(model, draft.preset, each)"
          :variables="variables"
          :time="each === way ? time : 0"
          @measured="runs[each] = $event"
        />
      </SceneFrame>
      <SceneFrame v-if="neighbour === 'default'" :caption="saved.caption" data-testid="default">
        <HeldScene
          v-bind="scene"
          :options="optionsToPlay(savedModel, saved.preset, way)"
          :variables="savedVariables"
          :time="time"
          @measured="runs.default = $event"
        />
      </SceneFrame>
      <SceneFrame
        v-else-if="neighbour === 'reduced'"
        caption="Reduced motion"
        data-testid="reduced"
      >
        <HeldScene
          v-bind="scene"
          :options="optionsWithoutMotion(model, draft.preset, way)"
          :time="time"
        />
      </SceneFrame>
      <SceneFrame
        v-else-if="neighbour === 'faded'"
        caption="Reduced motion, with fades"
        data-testid="faded"
      >
        <HeldScene
          v-bind="scene"
          :options="optionsToFade(way)"
          :variables="variables"
          :time="time"
          @measured="runs.faded = $event"
        />
      </SceneFrame>
      <SceneFrame v-else-if="neighbour === 'scroll'" caption="Draft on scroll" data-testid="scroll">
        <ScrollTrial
          :key="content"
          :content="content"
          :options="optionsToScroll(model, draft.preset)"
          :style="variables"
        />
      </SceneFrame>
    </div>

    <PlayerPanel
      :playhead="playhead"
      :runs="runs[way]"
      :baseline="baseline"
      :length="length"
      @replay="replay"
    />

    <AdviceList
      :advice="advice"
      :has-motion="endOf(runs.entrance) > 0"
      @fix="edit(setOptions(preset, $event))"
    />
  </div>
</template>

<style scoped>
.choices {
  flex-wrap: wrap;
}

.choices > :nth-child(2) {
  margin-inline-end: auto;
}

.stage {
  display: flex;
  flex: 1 0 210px;
  gap: 12px;
}

.unseen {
  opacity: 0;
}

@media (width < 720px) {
  .stage {
    height: min(46vw, 34dvh);
  }
}
</style>
