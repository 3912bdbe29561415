/** Reports an error as uncaught, without unwinding the work on other elements. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Calls a user's callback, if there is one. */
export function callSafely<Target>(
  callback: ((target: Target) => unknown) | null | undefined,
  target: Target,
): void {
  try {
    callback?.(target);
  } catch (error) {
    report(error);
  }
}
