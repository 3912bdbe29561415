<script setup lang="ts">
import CodeBlock from '../../ui/CodeBlock.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import PromiseCards from './PromiseCards.vue';

const promises = [
  {
    icon: 'motion_photos_off',
    title: 'Reduced motion',
    text: 'Nothing moves and nothing waits. Entrances end shown, exits end hidden, and callbacks still fire. Try it from the toolbar.',
  },
  {
    icon: 'keyboard_tab',
    title: 'Keyboard',
    text: 'What waits is in the tab order, and shows at once when focus reaches it. What an exit has hidden takes no focus.',
  },
  {
    icon: 'record_voice_over',
    title: 'Screen readers',
    text: 'Waiting content is hidden by opacity alone, so it stays in the accessibility tree.',
  },
  {
    icon: 'format_textdirection_r_to_l',
    title: 'Right to left',
    text: '`glideInStart`, `glideInEnd`, the wipes and the grid patterns mirror with the text.',
  },
];

const setting = `import { setMotion } from 'quasar-app-extension-animate';

watchEffect(() => setMotion(settings.lessMotion ? 'reduce' : 'user'));`;

const mixin = `.menu {
  @include motion-transition(opacity transform, simple-fade-in, decelerate);
}`;
</script>

<template>
  <ManualPage
    eyebrow="Accessibility"
    title="Motion is optional"
    lead="Everyone gets the content, whether or not they get the motion."
  >
    <ManualSection title="With no work from you"><PromiseCards :promises /></ManualSection>

    <ManualSection
      title="A setting in your app"
      text="`user` follows the system. `reduce` stops the motion whatever the system says, and `off` also stops waiting for triggers, which suits tests and screenshots."
    >
      <CodeBlock :code="setting" language="javascript" />
    </ManualSection>

    <ManualSection
      title="Fades in place of jumps"
      text="With `reducedMotion: 'fade'`, entrances, exits, pages and rows fade briefly under reduced motion, and nothing travels. The toolbar can show it."
    >
      <CodeBlock code="app.use(AnimatePlugin, { reducedMotion: 'fade' });" language="javascript" />
    </ManualSection>

    <ManualSection
      title="Your own transitions"
      text="The mixin writes a transition from tokens, and leaves it out when the system or `setMotion` asks for reduced motion."
    >
      <CodeBlock :code="mixin" language="scss" />
    </ManualSection>

    <ManualSection
      title="Choosing with care"
      text="Large zooms, spins and long slides can make people unwell, and `flash` should never repeat quickly. The presets travel a short way and play once. Keep the livelier effects for small things."
    />
  </ManualPage>
</template>
