export default { title: 'Shop' };

// It takes longer than Storybook waits, and its second card waits far below.
export const Offers = {
  render: () => ({
    template: `
      <p class="ui-card slow" v-animate="{ preset: 'teaser', duration: '60s', easing: 'linear' }">Apples</p>
      <p class="ui-card below" v-animate="'teaser'" style="margin-top: 3000px">Pears</p>`,
  }),
};

export const Teaser = {
  render: () => ({ template: `<p class="ui-card" v-animate="'teaser'">Plums</p>` }),
};
