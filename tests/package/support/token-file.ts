/** The text of a token file with durations, in ms, and presets. */
export const tokenFile = (durations: Record<string, number>, presets = {}) =>
  JSON.stringify({
    duration: Object.fromEntries(
      Object.entries(durations).map(([name, value]) => [
        name,
        { $type: 'duration', $value: { value, unit: 'ms' } },
      ]),
    ),
    $extensions: { 'quasar-app-extension-animate': { version: 1, presets } },
  });
