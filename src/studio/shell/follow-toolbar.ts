import { Dark, Lang } from 'quasar';
import { setMotion } from 'quasar-app-extension-animate';

/** Takes the colour scheme, direction and motion from the frame of a Storybook, or the system. */
export function followToolbar(): void {
  function apply(): void {
    const { theme, direction, motion } = (frameElement as HTMLElement | null)?.dataset ?? {};
    Dark.set(theme === 'light' || theme === 'dark' ? theme === 'dark' : 'auto');
    Lang.set({ ...Lang.props, rtl: direction === 'rtl' });
    setMotion(motion === 'reduce' ? 'reduce' : 'user');
  }

  apply();
  if (frameElement) new MutationObserver(apply).observe(frameElement, { attributes: true });
}
