const common = { gzip: true, ignore: ['vue'] };
const imports = (names) => ({ path: 'dist/index.js', import: names });

// Minified and gzipped. Each limit sits about 5% above today's size, so that growth is a decision.
// A list plays by the core's runs, which an app that has `v-animate` has paid for already.
export default [
  { name: 'vAnimate', ...imports('{ vAnimate }'), limit: '14.4 kB' },
  { name: 'vAnimateList', ...imports('{ vAnimateList }'), limit: '17.1 kB' },
  { name: 'both', ...imports('{ vAnimate, vAnimateList }'), limit: '21.5 kB' },
  { name: 'vAnimateShared', ...imports('{ vAnimateShared }'), limit: '15.5 kB' },
  { name: 'main entry', ...imports('*'), limit: '54.5 kB' },
  { name: 'when-visible', path: 'dist/when-visible.js', import: '*', limit: '3.6 kB' },
  { name: 'transitions', path: 'dist/css/transitions.css', limit: '4.9 kB' },
  { name: 'css', path: 'dist/css/index.css', limit: '4.7 kB' },
].map((check) => ({ ...common, ...check }));
