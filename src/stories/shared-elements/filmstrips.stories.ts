import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h } from 'vue';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import { codeFrom } from '../shared/snippet.ts';
import { flightControls, sharedAttribute, type FlightOptions } from './flight-options.ts';
import FlightStrip from './FlightStrip.vue';

type Story = StoryObj<FlightOptions>;

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 });
const snippet = (args: FlightOptions): string => `<q-card ${sharedAttribute("'card'", args)} />`;

export default {
  title: 'Filmstrips/Shared',
  tags: ['filmstrip'],
  args: { preset: 'shared' },
  argTypes: flightControls,
  globals,
  parameters: { ...parameters, docs: codeFrom(snippet) },
  play: play as Story['play'],
} satisfies Meta<FlightOptions>;

function flight(startsOpen: boolean): Story['render'] {
  return (args, { name }) => ({
    render: () =>
      h(FlightStrip, { key: JSON.stringify(args), name, options: { ...args }, startsOpen }),
  });
}

export const Open: Story = { name: 'shared-open', render: flight(false) };
export const Close: Story = { name: 'shared-close', render: flight(true) };
