import { ref } from 'vue';

/** What the draft is previewed on: the framed app or story, or the Studio's own scenes. */
export const source = ref<'app' | 'samples'>('samples');
