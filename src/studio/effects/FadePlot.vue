<script setup lang="ts">
import { computed } from 'vue';
import DragHandle from '../controls/DragHandle.vue';
import { roundWithin, toPercent, type Pair } from './pose-numbers.ts';

/** Opacity and travel over the run's time. The handles are where the fade starts and ends. */
const { opacities, easing, runEasing } = defineProps<{
  /** At the run's start and end. */
  opacities: Pair;
  /** The fade's curve and the run's, as CSS. */
  easing: string;
  runEasing: string;
  isExit: boolean;
}>();
const fade = defineModel<Pair>({ required: true });

const SAMPLES = Array.from({ length: 61 }, (_, index) => index / 60);
const SHORTEST = 0.01;

/** The browser knows every form of easing. */
function sample(css: string): Pair[] {
  const isKnown = CSS.supports('animation-timing-function', css);
  const timing = { duration: 1, fill: 'both', easing: isKnown ? css : 'ease' } as const;
  const animation = new Animation(new KeyframeEffect(null, null, timing), null);
  return SAMPLES.map((time) => {
    animation.currentTime = time;
    return [time, animation.effect!.getComputedTiming().progress ?? time];
  });
}

const toPath = (points: Pair[]): string => `M${points.map(([x, y]) => `${x},${1 - y}`).join(' L')}`;

const travel = computed(() => sample(runEasing));
const curve = computed(() => sample(easing));
const opacityPath = computed(() => {
  const [[start, end], [from, to]] = [fade.value, opacities];
  const changing = curve.value.map(([time, progress]): Pair => [
    start + time * (end - start),
    Math.min(Math.max(from + progress * (to - from), 0), 1),
  ]);
  return toPath([[0, from], ...changing, [1, to]]);
});

function moveHandle(index: number, time: number): void {
  const [start, end] = fade.value;
  const room = index ? { min: start + SHORTEST, max: 1 } : { min: 0, max: end - SHORTEST };
  fade.value = fade.value.with(index, roundWithin(time, room, 2)) as Pair;
}

const drag = (index: number, [x]: Pair, { target }: PointerEvent): void =>
  moveHandle(index, x / (target as Element).parentElement!.clientWidth);
</script>

<template>
  <div class="fade-plot ui-dots" dir="ltr">
    <div class="run">
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <rect class="box" width="1" height="1" />
        <rect class="part" :x="fade[0]" :width="fade[1] - fade[0]" height="1" />
        <path
          class="travel"
          :d="toPath(travel.map(([time, progress]) => [time, isExit ? 1 - progress : progress]))"
        />
        <path class="opacity" :d="opacityPath" />
      </svg>
      <DragHandle
        v-for="(label, index) in ['Fade start handle', 'Fade end handle']"
        :key="label"
        :style="{ left: `${fade[index]! * 100}%`, top: `${(1 - opacities[index]!) * 100}%` }"
        :aria-label="label"
        :aria-valuenow="toPercent(fade[index]!)"
        :aria-valuetext="`${toPercent(fade[index]!)}% into the run`"
        @drag="(at, event) => drag(index, at, event)"
        @nudge="moveHandle(index, fade[index]! + ($event[0] + $event[1]) / 100)"
      />
    </div>
    <p class="legend studio-hint" aria-hidden="true"><i />Opacity <i class="dashed" />Motion</p>
  </div>
</template>

<style scoped>
.fade-plot {
  padding: 18px 22px 6px;
  overflow: clip;
  border-radius: 12px;
  box-shadow: inset 0 0 0 1px var(--ui-line);
}

.run {
  position: relative;
  height: 60px;
}

svg {
  display: block;
  width: 100%;
  height: 100%;
  overflow: visible;
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}

svg * {
  vector-effect: non-scaling-stroke;
}

.box {
  fill: var(--ui-surface);
  stroke: var(--ui-line);
}

.part {
  fill: var(--ui-accent);
  opacity: 0.12;
}

.travel {
  stroke: var(--ui-muted);
  stroke-dasharray: 3 4;
}

.opacity {
  stroke: var(--ui-accent);
  stroke-width: 3;
}

.legend {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  margin-top: 8px;
  font-size: 11px;
}

.legend i {
  width: 14px;
  border-top: 3px solid var(--ui-accent);
}

.legend .dashed {
  margin-left: 10px;
  border-top: 1px dashed;
}
</style>
