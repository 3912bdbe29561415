import { pathToFileURL } from 'node:url';
import { fromRoot } from '../../../scripts/from-root.ts';

export const SCSS = 'quasar-app-extension-animate/scss';
export const CSS = 'quasar-app-extension-animate/css';

const sources = {
  [SCSS]: 'src/scss/_index.scss',
  [CSS]: 'src/scss/css.scss',
  '~quasar-app-extension-animate/dist/animations': 'src/scss/_index.scss',
};

/** Lets Sass find the package's source by the names that an app uses. */
export const importer = {
  findFileUrl: (url) => (sources[url] ? pathToFileURL(fromRoot(sources[url])) : null),
};
