/** The text of a token file with durations, in ms, presets, and what else format version 4 has. */
export const tokenFile = (durations: Record<string, number>, presets = {}, more?: object) =>
  JSON.stringify({
    duration: Object.fromEntries(
      Object.entries(durations).map(([name, value]) => [
        name,
        { $type: 'duration', $value: { value, unit: 'ms' } },
      ]),
    ),
    $extensions: { 'quasar-app-extension-animate': { version: more ? 4 : 1, presets, ...more } },
  });
