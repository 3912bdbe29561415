import { batch } from '../scheduler.ts';

/** Classes and inline styles that we put on an element. */
export interface Overrides {
  classes: string[];
  styles: Record<string, string>;
  priority?: 'important';
}

const repairs = new WeakMap<Node, Set<() => void>>();
let patches: MutationObserver | undefined;
let applied = 0;

function onPatches(records: MutationRecord[]): void {
  const targets = new Set(records.map(({ target }) => target));
  // Styles must not be read until every element has its classes back.
  batch(() => {
    for (const target of targets) repairs.get(target)?.forEach((repair) => repair());
  });
}

/**
 * Puts overrides on an element, and back again when a `:class` or `:style` binding wipes them. Returns
 * the function that takes them off or, given `true`, leaves them and only stops repairing.
 */
export function applyOverrides(
  el: Element,
  { classes, styles, priority }: Overrides,
  onRepaired?: () => void,
): (leave?: boolean) => void {
  const { classList, style } = el as HTMLElement;
  const added = new Set<string>();
  const replaced = new Map<string, { ours: string; theirs: string; theirPriority: string }>();

  const apply = (): boolean => {
    let hasChanged = false;
    for (const name of classes) {
      if (classList.contains(name)) continue;
      classList.add(name);
      added.add(name);
      hasChanged = true;
    }
    for (const [property, value] of Object.entries(styles)) {
      const theirs = style.getPropertyValue(property);
      if (theirs === replaced.get(property)?.ours) continue;
      const theirPriority = style.getPropertyPriority(property);
      style.setProperty(property, value, priority);
      replaced.set(property, { theirs, theirPriority, ours: style.getPropertyValue(property) });
      hasChanged = true;
    }
    return hasChanged;
  };
  const repair = (): void => {
    if (apply()) onRepaired?.();
  };

  apply();
  const ofElement = repairs.get(el) ?? new Set();
  repairs.set(el, ofElement.add(repair));
  applied++;
  patches ??= new MutationObserver(onPatches);
  patches.observe(el, { attributeFilter: ['class', 'style'] });

  return (leave) => {
    if (!ofElement.delete(repair)) return;
    if (!--applied) patches?.disconnect();
    if (leave) return;
    classList.remove(...added);
    for (const [property, { ours, theirs, theirPriority }] of replaced) {
      if (style.getPropertyValue(property) === ours)
        style.setProperty(property, theirs, theirPriority);
    }
    for (const name of ['class', 'style']) {
      if (el.getAttribute(name) === '') el.removeAttribute(name);
    }
  };
}
