import { nextTick } from 'vue';

export const EDITOR_HEADING_ID = 'studio-editor-heading';

/** For when the control that had the focus has gone, or the editor has opened on something new. */
export async function focusEditor(): Promise<void> {
  await nextTick();
  // What is picked may have nothing to edit, and then its own heading is the only one.
  const heading =
    document.getElementById(EDITOR_HEADING_ID) ?? document.querySelector<HTMLElement>('.editor h2');
  heading?.focus();
}
