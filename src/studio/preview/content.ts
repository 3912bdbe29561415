export type Content = 'hero' | 'cards' | 'list';

export const contentChoices: { label: string; value: Content }[] = [
  { label: 'Hero', value: 'hero' },
  { label: 'Cards', value: 'cards' },
  { label: 'List', value: 'list' },
];

/** The content that a preset's name suggests, such as a list for `list-compact`. */
export function contentFor(preset: string): Content | undefined {
  if (/card|media/.test(preset)) return 'cards';
  if (/list/.test(preset)) return 'list';
  return /hero|heading|text/.test(preset) ? 'hero' : undefined;
}

export const places = [
  { name: 'Sun ridge', note: '12 km, 4 h' },
  { name: 'Violet pass', note: '18 km, 6 h' },
  { name: 'Green tarn', note: '9 km, 3 h' },
  { name: 'Night fell', note: '14 km, 5 h' },
  { name: 'Amber moor', note: '21 km, 7 h' },
  { name: 'Long edge', note: '16 km, 5 h' },
];
