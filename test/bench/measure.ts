type Figures = Record<string, number>;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs the contestants in turn, round after round, so that a busy spell hits them all. Gives the
 * median of each figure. A first, extra round warms up and does not count.
 */
export async function interleave(
  contestants: Record<string, () => Promise<Figures>>,
  rounds = 7,
): Promise<Record<string, Figures>> {
  const entries = Object.entries(contestants).map(([name, run]) => ({
    name,
    run,
    samples: [] as Figures[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { run, samples } of entries) {
      const figures = await run();
      if (round > 0) samples.push(figures);
    }
  }
  const medians = (samples: Figures[]) =>
    Object.fromEntries(
      Object.keys(samples[0]).map((key) => [key, +median(samples.map((s) => s[key])).toFixed(1)]),
    );
  return Object.fromEntries(entries.map(({ name, samples }) => [name, medians(samples)]));
}
