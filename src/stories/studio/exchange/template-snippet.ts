import type { PresetValues } from '../../../tokens/model.ts';
import { expression } from '../../shared/snippet.ts';

/** A selector may hold quotes, which must not end the attribute. */
const attributeValue = (value: unknown): string =>
  expression(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** How to use a preset in a template: by name, or spelled out where the file is not in the app. */
export function templateSnippet(name: string, options: PresetValues): string {
  return `<!-- With the token file in the app -->
<div v-animate="${attributeValue(name)}">…</div>

<ul v-animate-group="${attributeValue(name)}">
  <li v-for="item in items" :key="item.id">…</li>
</ul>

<!-- With only the Sass block or the CSS variables -->
<ul v-animate-group="${attributeValue(options)}">…</ul>
`;
}
