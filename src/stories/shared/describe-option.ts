import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import api from 'virtual:api';

/** The `parameters` that caption a story with an option's doc comment. */
export function describeOption(option: keyof AnimateGroupOptions, docs: object = {}): object {
  const member = api.interfaces.AnimateGroupOptions?.members.find(({ name }) => name === option);
  return { docs: { description: { story: member?.description }, ...docs } };
}
