/** The rows of the table of parts, from the text of docs/quasar.md. */
export const partsIn = (manual: string) =>
  manual
    .split('## What follows what\n')[1]
    .split('\n## ')[0]
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) => {
      const [, name, quasarTime, time, follows] = line.split('|').map((cell) => cell.trim());
      return { name, quasarTime, time, follows };
    });

/** Some times in ms, as that table writes them. */
export const rangeOf = (times: number[]) =>
  [...new Set([Math.min(...times), Math.max(...times)].map(Math.round))].join(' to ');
