/** Takes turns, starting each round with another contender, so that drift hits all alike. */
export async function interleave<Id, Result>(
  runs: number,
  among: Id[],
  measure: (id: Id) => Promise<Result>,
): Promise<Map<Id, Result[]>> {
  const results = new Map(among.map((id) => [id, [] as Result[]]));
  for (let run = 0; run < runs; run++) {
    for (const turn of among.keys()) {
      const id = among[(turn + run) % among.length]!;
      results.get(id)!.push(await measure(id));
    }
  }
  return results;
}
