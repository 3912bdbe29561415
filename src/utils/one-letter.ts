/** Whether one letter added, dropped or changed, or two swapped, turns one name into the other. */
export function isOneLetterFrom(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  const [restA, restB] = [a, b].map((name) => name.slice(at < 0 ? a.length : at)) as [
    string,
    string,
  ];
  const swapped = restA.slice(1, 2) + restA.slice(0, 1) + restA.slice(2);
  return (
    a !== b &&
    (restA.slice(1) === restB.slice(1) ||
      [restA.slice(1), swapped].includes(restB) ||
      restA === restB.slice(1))
  );
}
