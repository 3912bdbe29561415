<script setup lang="ts">
import { computed } from 'vue';
import { effectClasses } from '../../tokens/effects/effect-names.ts';
import type { Pose } from '../../tokens/model/model.ts';
import { visiblePartOf } from '../app/ghosts.ts';
import { animatedBy } from '../app/usage.ts';
import { mirrorWayOut, projectEffects } from '../draft/effect-edits.ts';
import { setOptions, type Edit } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { presetsUsing } from '../draft/uses.ts';
import ChoiceField from '../editors/ChoiceField.vue';
import { tokenChoices } from '../editors/choices.ts';
import EditorHeading from '../editors/EditorHeading.vue';
import FieldNote from '../editors/FieldNote.vue';
import { focusEditor } from '../editors/focus-editor.ts';
import UsedBy from '../editors/UsedBy.vue';
import WayControl from '../preview/WayControl.vue';
import FadeSection from './FadeSection.vue';
import { scalesOf } from './pose-numbers.ts';
import PoseFields from './PoseFields.vue';
import PosePad from './PosePad.vue';
import { usePose } from './use-pose.ts';

/** Edits the effect of this name, which doesn't change while it is mounted. */
const { name } = defineProps<{ name: string }>();

const { model, edit } = useDraft();
const { effect, isExit, pose, offsets, pick, tune } = usePose(name);

const entry = { kind: 'effect', name } as const;
const classes = effectClasses(name);
const isBuiltIn = !projectEffects(model.value).includes(name);

const isOnDialog = computed(() => animatedBy(entry).some(({ el }) => visiblePartOf(el) !== el));
const ownKeys = computed(() => Object.keys(effect.value.out ?? {}));
const distances = computed(() =>
  tokenChoices(model.value, 'distance').flatMap((each) => [each, { value: `-${each.value}` }]),
);
/** The presets whose `distance` wins over the length of the offset. */
const overruling = computed(() =>
  offsets.value.some(({ amount }) => amount !== 0) && !isBuiltIn
    ? presetsUsing(model.value, entry).filter(
        (preset) => model.value.presets[preset]!.options.distance !== undefined,
      )
    : [],
);

/** For a button that goes once it has done its work. */
function editOnce(change: Edit): void {
  edit(change);
  void focusEditor();
}

function clearDistances(): void {
  const edits = overruling.value.map((preset) => setOptions(preset, { distance: undefined }));
  editOnce((...models) => edits.forEach((each) => each(...models)));
}
</script>

<template>
  <EditorHeading :entry />

  <div class="studio-section" role="group" aria-label="Shape">
    <div class="studio-row justify-between">
      <h3 class="studio-label">{{ isExit ? 'It goes to' : 'It comes from' }}</h3>
      <WayControl label="Way to shape" :has-exit="!!classes.exit" />
    </div>
    <p v-if="isBuiltIn" class="studio-hint" role="note">
      Every app has this effect as it is. Duplicate it to shape your own.
    </p>
    <div class="controls" :inert="isBuiltIn">
      <PosePad :pose :offsets @tune="tune" />
      <PoseFields :pose :offsets @tune="tune" />
    </div>
    <p v-if="pose.origin && isOnDialog" class="studio-hint" role="note">
      Quasar moves a dialog by a box as large as the screen, so there the origin is a point of the
      screen.
    </p>
    <div v-if="isExit && !isBuiltIn" class="studio-row justify-between">
      <p class="studio-hint" data-testid="way-out">
        {{
          ownKeys.length
            ? `Out has its own ${ownKeys.join(', ')}.`
            : 'Out is In backwards, until you change it.'
        }}
      </p>
      <q-btn
        v-if="ownKeys.length"
        class="studio-action"
        label="Mirror In"
        padding="4px 10px"
        flat
        no-caps
        no-wrap
        @click="editOnce(mirrorWayOut(name))"
      />
    </div>
    <template v-if="overruling.length">
      <FieldNote>
        The Distance of {{ overruling.join(', ') }} sets how far it travels there, in place of the
        offset’s length.
      </FieldNote>
      <q-btn
        class="studio-action"
        label="Travel by the offset"
        padding="4px 10px"
        flat
        no-caps
        @click="clearDistances"
      />
    </template>
  </div>

  <template v-if="!isBuiltIn">
    <FadeSection
      :pose
      :is-exit
      :unset="isExit && effect.fadeEasing ? 'As on the way in' : 'As it moves'"
      @tune="tune"
      @pick="pick"
    />

    <div class="studio-section">
      <h3 class="studio-label">Offset by a token</h3>
      <div v-for="(key, axis) in ['x', 'y'] as const" :key class="studio-field">
        <span>Offset {{ key }}</span>
        <ChoiceField
          :model-value="offsets[axis]!.token && pose[key]"
          :label="`Offset ${key} token`"
          unset="None"
          :choices="distances"
          @update:model-value="pick({ [key]: $event ?? offsets[axis]!.amount })"
        />
      </div>
    </div>

    <div class="studio-section">
      <h3 class="studio-label">Size</h3>
      <div class="studio-field">
        <span>Collapse</span>
        <ChoiceField
          :model-value="pose.collapse === 'none' ? undefined : pose.collapse"
          label="Collapse"
          unset="None"
          :choices="[{ value: 'height' }, { value: 'width' }]"
          @update:model-value="pick({ collapse: ($event ?? 'none') as Pose['collapse'] })"
        />
      </div>
      <q-toggle
        :model-value="Array.isArray(pose.scale)"
        label="Scale each axis on its own"
        size="sm"
        dense
        @update:model-value="pick({ scale: $event ? scalesOf(pose) : scalesOf(pose)[0] })"
      />
    </div>
  </template>

  <UsedBy :entry>
    In a template:<br /><code dir="ltr">v-animate="'{{ classes.entrance }}'"</code>
  </UsedBy>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}

.controls[inert] > :not(.pose-pad),
.controls[inert] :deep(.dot) {
  opacity: 0.5;
}
</style>
