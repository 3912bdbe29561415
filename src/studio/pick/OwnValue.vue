<script setup lang="ts">
import { computed } from 'vue';
import { textOf } from '../../inspect/names.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import { appStyles } from '../app/connection.ts';
import { offeredElement } from '../app/loose-elements.ts';
import { popupPlayOf } from '../app/transitions.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { inMs } from '../controls/wording.ts';
import { findEntry, setEntry } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { focusEditor } from '../editors/focus-editor.ts';
import { declarationsOf, holderOf, lineToPaste, type OwnDriver } from './connect-advice.ts';
import SourceLink from './SourceLink.vue';
import { usePicked } from './use-picked.ts';
import type { Found } from './what-was-clicked.ts';

/** A motion that no token drives: what it is, where it is written and how to connect it. */
const { found, driver } = defineProps<{ found: Found; driver: OwnDriver }>();

const { edit } = useDraft();
const { open } = usePicked();
const { effectiveModel, effectiveSaved } = useLiveDraft();
const motion = computed(() => found.motion);
const first = computed(() => found.movers[0]);
const isOurs = computed(() => !!first.value?.animated || !!first.value?.readings[0]?.isOurs);
const holder = computed(() => holderOf(motion.value, driver, isOurs.value));
const advice = computed(() => {
  const reading = first.value?.readings[0];
  const declarations = reading && declarationsOf(reading);
  const own = { holder: holder.value, motion: motion.value, driver, declarations };
  return lineToPaste(own, effectiveModel.value, effectiveSaved.value);
});
const paste = computed(() => ({ code: advice.value.code, language: advice.value.language }));
/** The preset of a popup whose time alone is the app's. */
const popupPreset = computed(() => {
  const target = first.value?.animated?.el ?? first.value?.readings[0]?.target;
  const playing = target && popupPlayOf(target);
  return playing?.own.duration === undefined ? undefined : playing.preset;
});
const isAdoptable = computed(() => !['quasar', 'library', 'script'].includes(holder.value));

const facts = computed(() => {
  const { duration, easing, delay } = motion.value;
  const tokenOf = (kind: string): string | undefined =>
    driver.tokens.find((token) => token.kind === kind)?.name;
  return [
    ['Time', (!driver.values.duration && tokenOf('duration')) || inMs(duration)],
    ['Curve', (!driver.values.easing && tokenOf('easing')) || easing.replace(/(?<=^.{48}).+/, '…')],
    ...(driver.values.delay ? [['Delay', inMs(parseFloat(driver.values.delay) || delay)]] : []),
  ];
});

const missing = computed(() => advice.value.tokens.filter(({ isMissing }) => isMissing));
const isUnsaved = computed(() =>
  advice.value.tokens.some((id) => !findEntry(effectiveSaved.value, id)),
);

function addTokens(): void {
  const tokens = missing.value;
  edit((model) => tokens.forEach(({ value, ...id }) => setEntry(model, id, { value })));
  void focusEditor();
}
</script>

<template>
  <div class="studio-section" data-testid="own-value">
    <h3 class="studio-label">A value of its own</h3>
    <dl>
      <template v-for="[term, value] in facts" :key="term">
        <dt>{{ term }}</dt>
        <dd dir="ltr">{{ value }}</dd>
      </template>
      <dt>File</dt>
      <dd>
        <SourceLink
          v-if="driver.source.file"
          :source="driver.source"
          :value="Object.values(driver.values)[0]!"
          :text="first ? textOf(first.el).replace(/…$/, '') : ''"
        />
        <template v-else>Not known</template>
      </dd>
      <template v-if="driver.source.selector">
        <dt>Rule</dt>
        <dd class="ellipsis-2-lines" dir="ltr">{{ driver.source.selector }}</dd>
      </template>
    </dl>
  </div>

  <div class="studio-section" data-testid="connect">
    <h3 class="studio-label">Connect it to the tokens</h3>
    <p v-if="motion.isLoop" class="studio-hint">
      It repeats for ever, as a spinner does, so it may well keep its own pace. It counts in no
      share.
    </p>
    <template v-if="popupPreset">
      <p class="studio-hint">
        The app gives it this time, by <code>transition-duration</code> or by a default for that
        prop. Remove that, and the preset times it.
      </p>
      <q-btn
        class="studio-toggle"
        :label="`Open the preset ${popupPreset}`"
        flat
        no-caps
        @click="open(found, { kind: 'preset', name: popupPreset })"
      />
    </template>
    <template v-else-if="holder === 'quasar'">
      <p v-if="appStyles.drivesQuasar && !motion.isLoop" class="studio-hint">
        The <code>quasar</code> option is on, but leaves this alone. Take the component out of its
        <code>except</code>, or remove the duration that the app gives it, as a prop or a default.
      </p>
      <template v-else-if="!motion.isLoop">
        <p class="studio-hint">
          This is Quasar’s own motion. Turn on the <code>quasar</code> option, and all of Quasar
          follows the tokens:
        </p>
        <CodeBlock v-bind="paste" />
        <p class="studio-hint">
          It goes under <code>animate</code> in <code>quasar.extensions.json</code> or
          <code>nuxt.config</code>, or into <code>animateTokens()</code>. Then restart the dev
          server.
        </p>
      </template>
    </template>
    <template v-else>
      <template v-if="isAdoptable">
        <p class="studio-hint">To move all such values in the app at once, run:</p>
        <CodeBlock code="npx animate-tokens adopt --write" language="bash" />
      </template>
      <p class="studio-hint">
        <template v-if="holder === 'library'">
          A library holds it. Put this in a stylesheet of yours{{
            driver.source.file ? ' that loads later' : ''
          }}:
        </template>
        <template v-else-if="holder === 'aos'">
          AOS plays it. By hand, write this in place of the element’s <code>data-aos</code>:
        </template>
        <template v-else-if="holder === 'tailwind'">
          Or import <code>quasar-app-extension-animate/tailwind</code> after Tailwind 4, and time
          the element by these classes:
        </template>
        <template v-else-if="holder === 'script'">
          A script plays it. Time that call of <code>animate()</code> like this:
        </template>
        <template v-else-if="holder === 'options'">
          Or write this in the element’s options, in that file:
        </template>
        <template v-else>Or paste this in place of what times it, in that file:</template>
      </p>
      <CodeBlock v-bind="paste" />
      <p v-if="isUnsaved" class="studio-hint" role="status">
        <template v-if="missing.length">
          No token has just this timing, so the line names
          {{ missing.map(({ name }) => name).join(' and ') }}, to keep the motion as it is.
        </template>
        <template v-else>Save, and the app has the tokens that this line names.</template>
      </p>
      <q-btn
        v-if="missing.length"
        class="studio-action"
        :label="missing.length > 1 ? 'Add these tokens' : 'Add this token'"
        padding="4px 10px"
        flat
        no-caps
        @click="addTokens"
      />
      <q-btn
        v-if="first?.animated"
        class="studio-toggle"
        label="Make a preset of it"
        flat
        no-caps
        @click="offeredElement = first.animated"
      />
    </template>
  </div>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 48px minmax(0, 1fr);
  align-items: baseline;
  gap: 6px 8px;
  margin: 0;
}

dt {
  color: var(--ui-muted);
}

dd {
  margin: 0;
  font: 12px / 1.5 var(--ui-font-code);
  overflow-wrap: anywhere;
}

.code-block {
  background: var(--ui-page);
}

.code-block :deep(pre) {
  padding-inline-start: 12px;
  font-size: 12px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
