export interface Trail {
  name: string;
  km: number;
  ground: string;
}

export const trails: Trail[] = [
  { name: 'North cove', km: 6, ground: 'Sand and shingle' },
  { name: 'Seal point', km: 11, ground: 'Cliff path' },
  { name: 'Salt marsh', km: 4, ground: 'Boardwalk' },
  { name: 'Old lighthouse', km: 9, ground: 'Causeway' },
  { name: 'Heron creek', km: 3, ground: 'Towpath' },
  { name: 'Long dunes', km: 14, ground: 'Soft sand' },
  { name: 'Chapel rock', km: 7, ground: 'Steps and turf' },
  { name: 'Ferry lane', km: 2, ground: 'Paved' },
];
