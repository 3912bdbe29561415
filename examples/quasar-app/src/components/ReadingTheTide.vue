<script setup lang="ts">
import { useAnimate } from 'quasar-app-extension-animate';

const { animateIn, sequence, stagger, whenPastQuarter } = useAnimate();

const steps = [
  ['Find high water', 'It comes about fifty minutes later each day.'],
  ['Arrive early', 'Half an hour leaves time to change and to watch the water.'],
  ['Set out against the flow', 'Then whatever current is left carries you home.'],
  ['Leave before the ebb', 'It runs hardest in the third and fourth hours.'],
];

const reveal = sequence([
  { target: '.rule', run: animateIn('grown', { duration: 'rule' }) },
  { target: 'h2', run: animateIn('fadeInDown', { duration: '800ms' }), at: 'with' },
  { target: 'ol', run: stagger(animateIn('glideInUp', { duration: '600ms' })), at: 300 },
]);
</script>

<template>
  <section id="reading" class="band measure">
    <div v-intersection.once="whenPastQuarter(reveal)" class="reading">
      <h2 data-animate>Read a tide in four steps</h2>
      <div class="rule" data-animate />
      <ol>
        <li v-for="[title, text] in steps" :key="title" data-animate>
          <h3>{{ title }}</h3>
          <p>{{ text }}</p>
        </li>
      </ol>
    </div>
  </section>
</template>

<style scoped lang="scss">
.reading {
  display: grid;
  grid-template-columns: 1fr 2px 1.2fr;
  gap: 2.5rem clamp(1.5rem, 5vw, 4rem);

  @media (width < 45rem) {
    grid-template-columns: 2px 1fr;

    h2 {
      grid-column: 1 / -1;
    }
  }
}

.rule {
  background: $accent;
  transform: scaleY(0);
  transform-origin: top;

  &.grown {
    transform: scale(1);
    transition-property: transform;
  }
}

ol {
  display: grid;
  gap: 2.25rem;
  margin: 0;
  padding: 0;
  list-style: none;
}

li::before {
  content: '0' counter(list-item);
  color: $accent;
  font-size: 0.85rem;
  font-weight: 600;
  letter-spacing: 0.08em;
}

h3 {
  font-size: 1.6rem;
  line-height: 1.4;
}

p {
  color: $muted;
}
</style>
