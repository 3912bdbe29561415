export interface Cove {
  name: string;
  note: string;
  /** The hour of the morning's high water. */
  highWater: number;
  /** Metres between low and high water. */
  range: number;
  celsius: number;
}

export const coves: Cove[] = [
  { name: 'Gull Steps', note: 'Deep from the ladder', highWater: 6.75, range: 4.2, celsius: 14 },
  {
    name: 'Lantern Cove',
    note: 'Sheltered from the west',
    highWater: 7.5,
    range: 3.1,
    celsius: 15,
  },
  { name: 'The Saltings', note: 'Warm over the sand', highWater: 9, range: 2.2, celsius: 17 },
  { name: 'North Slip', note: 'Stay inside the buoys', highWater: 10.25, range: 4.8, celsius: 13 },
  { name: 'Kelp Garden', note: 'Clearest on a neap tide', highWater: 11, range: 2.7, celsius: 14 },
  {
    name: 'Long Strand',
    note: 'A mile along the shore',
    highWater: 11.75,
    range: 3.6,
    celsius: 16,
  },
];

export const slugOf = ({ name }: Cove): string => name.toLowerCase().replaceAll(' ', '-');

export function clockTime(hour: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${twoDigits(hour)}:${twoDigits((hour % 1) * 60)}`;
}
