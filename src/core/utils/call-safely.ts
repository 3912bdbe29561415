/** Reports an error as uncaught, without unwinding the work on other elements. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Calls a function, if there is one, and reports what it throws. */
export function callSafely<Target>(
  callback: ((target: Target) => unknown) | null | undefined,
  target?: Target,
): void {
  try {
    callback?.(target as Target);
  } catch (error) {
    report(error);
  }
}
