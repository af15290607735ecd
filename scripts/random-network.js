// Seeded, feasible networks of any size, as documents without positions, for tests and benchmarks.

/**
 * Nodes stand in columns, and arcs join near neighbours, mostly forwards, as in a supply chain.
 * @param {number} nodeCount
 * @param {number} arcCount
 */
export function randomNetwork(nodeCount, arcCount) {
  let seed = 7;
  /** @param {number} limit */
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const rows = Math.round(Math.sqrt(nodeCount));
  const nodes = Array.from({ length: nodeCount }, (_, node) => ({
    id: `${node + 1}`,
    supply: node < rows ? 10 : node >= nodeCount - rows ? -10 : 0,
  }));
  /** @type {{ from: string, to: string, cost: number, capacity: number }[]} */
  const arcs = [];
  // Each row is a dear but sure way from its source to its sink.
  for (let node = 0; node + rows < nodeCount; node += 1) {
    arcs.push({
      from: `${node + 1}`,
      to: `${node + rows + 1}`,
      cost: 10 + below(20),
      capacity: 12,
    });
  }
  const joined = new Set(arcs.map(({ from, to }) => `${from} ${to}`));
  while (arcs.length < arcCount) {
    const tail = below(nodeCount);
    const row = (tail % rows) + below(5) - 2;
    const head = (Math.floor(tail / rows) + below(3) - (below(4) ? 0 : 1)) * rows + row;
    const [from, to] = [`${tail + 1}`, `${head + 1}`];
    if (row < 0 || row >= rows || head < 0 || head >= nodeCount || head === tail) continue;
    if (joined.has(`${from} ${to}`)) continue;
    joined.add(`${from} ${to}`);
    arcs.push({ from, to, cost: 1 + below(20), capacity: 2 + below(9) });
  }
  return { title: `${nodeCount} nodes`, nodes, arcs };
}
