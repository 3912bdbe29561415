import { Notify } from 'quasar';

/** Says what has just happened, in a toast that screen readers also hear. */
export function announce(message: string): void {
  Notify.create({ message, position: 'bottom', timeout: 3500 });
}
