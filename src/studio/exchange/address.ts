import { host } from '../shell/host.ts';

/** The window whose address the designer sees. */
export const addressWindow = host?.window ?? window;

/** A fragment reaches no server, and has room for any draft. */
export function studioAddress(fragment: string): string {
  return new URL(fragment, host?.address ?? location.href).href;
}

export function removeFragment(): void {
  const { history, location } = addressWindow;
  history.replaceState(history.state, '', location.pathname + location.search);
  host?.removeFragment();
}
