import type { PresetValues } from '../../tokens/model/model.ts';
import { expression } from '../../ui/expression.ts';

/** How to use a preset in a template: by name, or spelled out where the file is not in the app. */
export function templateSnippet(name: string, options: PresetValues): string {
  return `<!-- With the token file in the app -->
<div v-animate="${expression(name)}">…</div>

<ul v-animate-group="${expression(name)}">
  <li v-for="item in items" :key="item.id">…</li>
</ul>

<!-- With only the Sass block or the CSS variables -->
<ul v-animate-group="${expression(options)}">…</ul>
`;
}
