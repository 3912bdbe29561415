/** The element that this one is drawn in: through a slot, and out of a shadow root. */
export function parentOf(el: Element): Element | undefined {
  return el.assignedSlot ?? el.parentElement ?? (el.parentNode as ShadowRoot | null)?.host;
}

/** The ancestors that an element is drawn in, nearest first. */
export function ancestorsOf(el: Element): Element[] {
  const parent = parentOf(el);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
