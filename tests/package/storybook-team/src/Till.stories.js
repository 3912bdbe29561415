import './sale.css';

import PriceTag from './PriceTag.vue';

export default { title: 'Till', parameters: { animate: { check: 'error' } } };

const markup = (template, animate) => ({ render: () => ({ template }), parameters: { animate } });
const sale = `<div class="shelf"><h2 class="sale">Half price</h2></div>`;

// The transition starts only after the play function has returned.
const priceTag = (kind) => ({
  render: () => ({ components: { PriceTag }, template: `<PriceTag kind="${kind}" />` }),
  play: ({ canvas }) => canvas.getByRole('button').click(),
});

export const Preset = markup(`<p v-animate="'teaser'">Plums</p>`, {});
export const TokensOnClick = priceTag('tokens');
export const Spinner = markup(`<p class="spinner">Wait</p>`, {});
export const Allowed = markup(sale, { allow: ['.shelf'] });
export const OnlyReported = markup(sale, { check: 'report' });

// These are meant to fail.
export const OwnOnMount = markup(sale, { allow: ['.basket'] });
export const OwnOnClick = priceTag('own');
export const OwnOnView = markup(`<p v-animate="{ preset: 'teaser', duration: 510 }">Figs</p>`, {});
export const Misspelt = markup(sale, { check: 'eror' });
