import { computed, reactive, watchEffect } from 'vue';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** The toolbar's choices, and the system's. */
const state = reactive({ theme: 'auto', direction: 'ltr', prefersDark: prefersDark.matches });
prefersDark.addEventListener('change', ({ matches }) => (state.prefersDark = matches));

export const isDark = computed(() =>
  state.theme === 'auto' ? state.prefersDark : state.theme === 'dark',
);
export const isRtl = computed(() => state.direction === 'rtl');

// The classes are Quasar's, for the pages that don't load it.
watchEffect(
  () => {
    document.body.classList.toggle('body--dark', isDark.value);
    document.body.classList.toggle('body--light', !isDark.value);
    document.documentElement.dir = state.direction;
  },
  { flush: 'sync' },
);

export function applyAppearance({ theme, direction }: Record<string, string>): void {
  Object.assign(state, { theme, direction });
}
