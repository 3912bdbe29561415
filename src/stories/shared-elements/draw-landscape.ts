export interface Palette {
  /** From the top down. */
  sky: [string, string];
  sun: string;
  /** The furthest ridge and the nearest; those between are mixed. */
  far: string;
  near: string;
}

const [WIDTH, HEIGHT, SHORE] = [1200, 750, 520];

/** From 0 to 1, and always the same for one input. */
const scatter = (input: number): number => Math.abs(Math.sin(input * 12.9898) * 43758.5453) % 1;

function ridge(seed: number, depth: number): string {
  const peaks = 9 + depth * 4;
  const [base, height] = [SHORE - 130 + depth * 55, 190 - depth * 50];
  const points = Array.from({ length: peaks + 1 }, (_, at) => {
    const rise = (at % 2 ? 0.55 : 0.05) + 0.45 * scatter(seed * 31 + depth * 7 + at);
    return `${Math.round((at * WIDTH) / peaks)},${Math.round(base - rise * height)}`;
  });
  return `M0,${SHORE} ${points.join(' ')} ${WIDTH},${SHORE}Z`;
}

function pines(seed: number): string {
  return Array.from({ length: 14 }, (_, at) => {
    const fromEdge = (at >> 1) * 38 + scatter(seed + at) * 20;
    const x = at % 2 ? WIDTH - fromEdge : fromEdge;
    const height = 250 - fromEdge * 0.6 - scatter(seed * 3 + at) * 60;
    return `M${x - height / 6},${HEIGHT} ${x},${HEIGHT - height} ${x + height / 6},${HEIGHT}Z`;
  }).join('');
}

/** Mountains over a lake, as the address of an image. */
export function drawLandscape({ sky, sun, far, near }: Palette, seed: number): string {
  const sunX = 380 + scatter(seed) * 440;
  const ridges = [0, 1, 2].map((depth) => {
    const shape = `d="${ridge(seed, depth)}"`;
    return `<path ${shape} fill="${far}"/><path ${shape} fill="${near}" opacity="${depth * 0.36}"/>`;
  });
  const glints = [0, 1, 2, 3, 4].map((at) => {
    const [width, x] = [170 - at * 28, sunX + (scatter(seed + at) - 0.5) * 50];
    return `<rect x="${x - width / 2}" y="${SHORE + 26 + at * 26}" width="${width}" height="5" rx="2.5"/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="${sky[0]}"/><stop offset=".75" stop-color="${sky[1]}"/></linearGradient>
    <g id="land">
      <rect width="${WIDTH}" height="${SHORE}" fill="url(#sky)"/>
      <g fill="${sun}">${[150, 105, 64].map((r, at) => `<circle cx="${sunX}" cy="235" r="${r}" opacity="${at === 2 ? 1 : 0.14}"/>`).join('')}</g>
      ${ridges.join('')}
    </g>
    <use href="#land" transform="matrix(1 0 0 -.6 0 ${SHORE * 1.6 - 1})"/>
    <rect y="${SHORE}" width="${WIDTH}" height="${HEIGHT - SHORE}" fill="${sky[1]}" opacity=".38"/>
    <g fill="${sun}" opacity=".7">${glints.join('')}</g>
    <path d="${pines(seed)}" fill="${near}"/>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
