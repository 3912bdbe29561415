/** What a story, a component or the preview may set as `parameters.animate`. */
export interface AnimateParameters {
  /**
   * With `'error'`, a story that plays motion which is not on the tokens fails its test.
   * With `'report'` the Motion panel only lists it, and with `'off'` nothing is recorded.
   * @default 'report'
   */
  check?: 'error' | 'report' | 'off';
  /**
   * Selectors of the elements that may move by values of their own, with all that is inside them.
   * @default []
   */
  allow?: string[];
  /**
   * Whether tests and screenshot tools get the story at its end.
   * @default true
   */
  settle?: boolean;
}

export type CheckParameters = Required<Pick<AnimateParameters, 'check' | 'allow'>>;

function isSelector(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  try {
    document.documentElement.matches(value);
    return true;
  } catch {
    return false;
  }
}

function reject(name: string, expected: string, value: unknown): never {
  throw new Error(`parameters.animate.${name} must be ${expected}, not ${JSON.stringify(value)}.`);
}

/** A misspelt value would turn a check off with no word, so it throws. */
export function readCheckParameters(given?: AnimateParameters): CheckParameters {
  const { check = 'report', allow = [] } = given ?? {};
  if (!['error', 'report', 'off'].includes(check)) {
    reject('check', `'error', 'report' or 'off'`, check);
  }
  if (!Array.isArray(allow)) reject('allow', `a list such as ['.carousel']`, allow);
  for (const [index, selector] of allow.entries()) {
    if (!isSelector(selector)) reject(`allow[${index}]`, 'a CSS selector', selector);
  }
  return { check, allow };
}
