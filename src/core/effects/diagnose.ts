import { isInCatalog } from '../../tokens/effects/effects.ts';
import { quote, warn } from '../utils/warn.ts';
import { warnOfValue } from './timing.ts';

function readTiming(el: Element): string {
  const style = getComputedStyle(el);
  return ['animation', 'transition']
    .flatMap((kind) => ['duration', 'delay', 'timing-function'].map((part) => `${kind}-${part}`))
    .map((property) => style.getPropertyValue(property))
    .join();
}

function adviceFor(effect: string): string {
  if (isInCatalog(effect)) {
    return (
      'With the option onDemand, a computed name has to be listed, as ' +
      `onDemand: { include: [${quote(effect)}] } in quasar.extensions.json, nuxt.config or the ` +
      "Vite plugin's options. Otherwise load 'quasar-app-extension-animate/css/catalog'."
    );
  }
  return (
    "Check the name of the effect or preset, and load its CSS: 'quasar-app-extension-animate/css' " +
    "for ours, and 'quasar-app-extension-animate/css/catalog' for Quasar's."
  );
}

/** For development: explains an effect that didn't run, or a timing name that meant nothing. */
export function diagnose(el: Element, effect: string, hasRun: boolean, classes: string[]): void {
  // Nothing animates on an element that isn't rendered, and that is nobody's mistake.
  if (!el.getClientRects().length) return;
  if (!hasRun) {
    warn(`${quote(effect)} didn't animate, so the element is shown as it is. ${adviceFor(effect)}`);
    return;
  }
  for (const name of classes) {
    const [option = '', ...value] = name.split('-');
    const withClass = readTiming(el);
    // Any class such as `duration-…` turns the effect's own timing off. So the comparison is with a
    // class of that form that sets nothing, and not with no class.
    el.classList.replace(name, `${option}-`);
    const isIdle = readTiming(el) === withClass;
    el.classList.replace(`${option}-`, name);
    if (isIdle) warnOfValue(option, value.join('-'));
  }
}
