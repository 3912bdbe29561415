import BasketPage from './BasketPage.vue';

export default {
  title: 'Basket',
  component: BasketPage,
  parameters: { animate: { check: 'error' } },
};

export const Dialog = {
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};
export const Toggle = { play: ({ canvas }) => canvas.getByRole('switch').click() };
