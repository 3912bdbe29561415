import type { Page } from 'playwright';

/** Runs in the preview: notes the timing of each animation whose clock a filmstrip moves. */
export function noteShotAnimations() {
  if (window.shot) return void window.shot.clear();
  window.shot = new Map();
  const clock = Object.getOwnPropertyDescriptor(Animation.prototype, 'currentTime');
  Object.defineProperty(Animation.prototype, 'currentTime', {
    ...clock,
    set(time) {
      const { effect } = this;
      const { duration, delay, easing } = effect.getComputedTiming();
      const curves = [easing, ...effect.getKeyframes().map((frame) => frame.easing)];
      if (effect.target) window.shot.set(this, { duration, end: delay + duration, curves });
      clock.set.call(this, time);
    },
  });
}

/** Runs in the preview: says where the heading differs from what the frames were taken of. */
function compareHeading() {
  const shot = [...window.shot.values()];
  const fact = (name) => document.querySelector(`[data-fact="${name}"] dd`)?.textContent.trim();
  const variable = (name) => getComputedStyle(document.body).getPropertyValue(`--motion-${name}`);
  const toMs = (time) => parseFloat(time) * (time.endsWith('ms') ? 1 : 1000);
  const samplesOf = (easing) =>
    [0.2, 0.5, 0.8].map((delay) => {
      const effect = new KeyframeEffect(null, null, { duration: 1, delay: -delay, easing });
      new Animation(effect).pause();
      return effect.getComputedTiming().progress.toFixed(3);
    });

  const faults = [];
  for (const [duration, curve] of [
    [fact('Duration'), fact('Curve')],
    [fact('Exit duration'), fact('Exit curve')],
  ]) {
    if (!duration) continue;
    const [time, token] = duration.split(' · ').toReversed();
    if (token && toMs(variable(`duration-${token}`)) !== toMs(time))
      faults.push(`${token} is not ${time}`);
    const runs = shot.filter((run) => Math.abs(run.duration - toMs(time)) < 1);
    if (runs.length === 0) faults.push(`nothing played for ${time}`);

    const [name] = curve.split(' · ');
    const easing = variable(`easing-${name}`) || name;
    const curves = runs.flatMap((run) => run.curves).map((each) => `${samplesOf(each)}`);
    const isNamed = CSS.supports('animation-timing-function', easing);
    if (isNamed && !curves.includes(`${samplesOf(easing)}`))
      faults.push(`nothing played on ${name}`);
  }

  const last = toMs(document.querySelector('.frame:last-child .moment b').textContent);
  const times = ['Exit duration', 'Delay', 'Duration'].map((name) => fact(name) ?? '0ms');
  const stated = times.reduce((sum, time) => sum + toMs(time.split(' · ').at(-1)), 0);
  // Members that take turns, or a list's glide beside its exits, make the strip longer than one run.
  const isOneRun = fact('Exit') || new Set(shot.map(({ end }) => Math.round(end))).size === 1;
  if (isOneRun ? Math.abs(last - stated) > 1 : last < stated) {
    faults.push(`the frames end at ${last}ms, and the heading at ${stated}ms`);
  }
  return faults;
}

export const faultsOfHeading = (page: Page): Promise<string[]> => page.evaluate(compareHeading);
