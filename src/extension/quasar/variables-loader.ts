const USES_TOKENS =
  /\b(?:duration|easing(?:-fallback)?|settle|distance|stagger)\(|motion-transition/;

/**
 * A webpack loader. Quasar's gives the variables file only to a stylesheet that holds a `$`, and
 * without that file Sass would pass `duration(fast)` through as if it were CSS.
 */
export default function askForVariables(source: string): string {
  return USES_TOKENS.test(source) ? `${source}\n// $\n` : source;
}
