const common = { gzip: true, ignore: ['vue'] };

// Minified and gzipped. Each limit sits just above today's size, so that growth is a decision.
export default [
  { name: 'vAnimate', path: 'dist/index.js', import: '{ vAnimate }', limit: '12.4 kB' },
  { name: 'vAnimateList', path: 'dist/index.js', import: '{ vAnimateList }', limit: '4 kB' },
  { name: 'vAnimateShared', path: 'dist/index.js', import: '{ vAnimateShared }', limit: '14.8 kB' },
  { name: 'main entry', path: 'dist/index.js', import: '*', limit: '29.5 kB' },
  { name: 'when-visible', path: 'dist/when-visible.js', import: '*', limit: '3.5 kB' },
  { name: 'transitions', path: 'dist/css/transitions.css', limit: '2 kB' },
  { name: 'css', path: 'dist/css/index.css', limit: '2.7 kB' },
].map((check) => ({ ...common, ...check }));
