import { ref, watchPostEffect, type Ref } from 'vue';

/** Turns true once the element is within half a screen of the view, and stays so. */
export function useHasComeNear(element: Readonly<Ref<Element | null>>): Ref<boolean> {
  const hasComeNear = ref(false);
  watchPostEffect((onCleanup) => {
    if (!element.value || hasComeNear.value) return;
    const observer = new IntersectionObserver(
      (entries) => (hasComeNear.value ||= entries.some((entry) => entry.isIntersecting)),
      // With no root, the margin would be around the manager, and not around the story's frame.
      { root: document, rootMargin: '50%' },
    );
    observer.observe(element.value);
    onCleanup(() => observer.disconnect());
  });
  return hasComeNear;
}
