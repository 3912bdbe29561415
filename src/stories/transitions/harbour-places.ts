export const places = [
  { name: 'North cove', lowWater: '09:40' },
  { name: 'Shell bay', lowWater: '09:55' },
  { name: 'The narrows', lowWater: '10:10' },
  { name: 'Gull island', lowWater: '10:25' },
  { name: 'Seal rock', lowWater: '10:30' },
  { name: 'Long sand', lowWater: '10:50' },
  { name: 'Lantern point', lowWater: '11:05' },
  { name: 'Red head', lowWater: '11:15' },
  { name: 'Far ness', lowWater: '11:40' },
];
