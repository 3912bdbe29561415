import { drawLandscape, type Palette } from './draw-landscape.ts';

export interface Place {
  id: string;
  name: string;
  when: string;
  facts: Record<string, string>;
  story: string;
  picture: string;
}

const PLACES: [name: string, when: string, km: number, story: string, palette: Palette][] = [
  [
    'Ember Ridge',
    'At sunset',
    9,
    'The path climbs through heather to a long crest, and the lake below keeps the light after the valley has lost it.',
    { sky: ['#5b3a8c', '#ff9a6b'], sun: '#ffe3a3', far: '#c8607f', near: '#2a1b4d' },
  ],
  [
    'Glass Tarn',
    'Before the wind',
    6,
    'Come early. For an hour the water is so still that the far shore stands twice, once on its head.',
    { sky: ['#4fb3d9', '#e6f6ef'], sun: '#ffffff', far: '#7cc0c4', near: '#0f4c5c' },
  ],
  [
    'Owl Water',
    'By full moon',
    4,
    'A level walk on pale gravel that needs no lamp. The owls call from the pines on the northern bank.',
    { sky: ['#0b1340', '#4756b0'], sun: '#f3f1dd', far: '#3a468f', near: '#0a0f2e' },
  ],
  [
    'Saffron Pass',
    'In late summer',
    14,
    'Dry grass turns the whole saddle gold. There is no shade, and no water until the lake on the other side.',
    { sky: ['#f08a4b', '#ffe6a8'], sun: '#fffaf0', far: '#e8a05a', near: '#6b2d1f' },
  ],
  [
    'Fern Hollow',
    'After rain',
    7,
    'Mist lifts off the slopes one ridge at a time, and every stream that was silent yesterday has a voice.',
    { sky: ['#7cc4a4', '#f4f7d9'], sun: '#fffde8', far: '#8fc79a', near: '#143f35' },
  ],
  [
    'First Light',
    'At dawn',
    11,
    'Start in the dark and take the eastern spur. The summits turn pink a quarter of an hour before the sun shows.',
    { sky: ['#8f8ce0', '#ffd6dc'], sun: '#fff4e0', far: '#c9a0d8', near: '#3b3478' },
  ],
];

export const places: Place[] = PLACES.map(([name, when, km, story, palette], index) => ({
  id: name.toLowerCase().replace(' ', '-'),
  name,
  when,
  facts: { Length: `${km} km`, Ascent: `${km * 45} m`, Time: `${Math.round(km / 3.2)} h` },
  story,
  picture: drawLandscape(palette, index + 1),
}));
