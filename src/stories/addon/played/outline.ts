import { addons } from 'storybook/preview-api';

const ATTRIBUTE = 'data-animate-outlined';

let outlined: Element[] = [];

/** Has Storybook draw boxes over the elements. An outline of their own could start a transition. */
export function outline(elements: Element[]): void {
  const channel = addons.getChannel();
  if (outlined.length > 0) channel.emit('storybook/highlight/remove', ATTRIBUTE);
  for (const el of outlined) el.removeAttribute(ATTRIBUTE);
  outlined = elements;
  if (elements.length === 0) return;

  for (const el of elements) el.setAttribute(ATTRIBUTE, '');
  channel.emit('storybook/highlight/add', {
    id: ATTRIBUTE,
    selectors: [`[${ATTRIBUTE}]`],
    styles: { outline: '2px solid #6a4bff', outlineOffset: '2px' },
  });
}
