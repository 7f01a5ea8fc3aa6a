// The row-lex minimum of a class, with a move that leads to it.
//
// Rows are chosen one at a time, each with a sign, and the columns follow: they are sorted within the blocks
// on which the chosen rows agree. Only choices that give the least next row are pursued. Two ways to the same
// matrix reveal an automorphism, which spares the search every choice that it maps to one already tried.
// A signed row or column is a number from 1, negative if it is negated. Entries are compared, never added.

export class OutOfReach extends Error {}

export function compareRows(a, b) {
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return a[j] < b[j] ? -1 : 1;
  return 0;
}

export function minimum(matrix, mostSteps) {
  const order = matrix.length;
  const indices = matrix.map((_, index) => index + 1);
  const entry = (row, column) => Math.sign(row * column) * matrix[Math.abs(row) - 1][Math.abs(column) - 1] || 0;
  const automorphisms = [];
  const least = []; // the rows of the least matrix so far
  let witness = null; // a move to `least`, once that is whole
  let steps = 0;

  // `free` holds the columns that have been zero so far. They come last, and their signs are still open.
  function place(row, { blocks, free }) {
    const fixed = free.filter((column) => entry(row, column) !== 0);
    const signedColumns = fixed.map((column) => (entry(row, column) > 0 ? -column : column));
    const finer = [];
    for (const block of [...blocks, signedColumns]) {
      const sorted = block.length > 1 ? [...block].sort((a, b) => entry(row, a) - entry(row, b)) : block;
      sorted.forEach((column, position) => {
        if (position === 0 || entry(row, column) !== entry(row, sorted[position - 1])) finer.push([]);
        finer.at(-1).push(column);
      });
    }
    const stillFree = free.filter((column) => entry(row, column) === 0);
    const columns = [].concat(...finer, stillFree);
    return { row, blocks: finer, free: stillFree, columns, image: columns.map((column) => entry(row, column)) };
  }

  function orbit(rows, chosen) {
    const stabilizing = automorphisms.filter((map) => chosen.every((row) => map.get(row) === row));
    const reached = new Set(rows);
    for (const row of reached) for (const map of stabilizing) reached.add(map.get(row));
    return reached;
  }

  // Returns the depth at which the search goes on.
  function extend(chosen, state) {
    const depth = chosen.length;
    if (depth === order) return finish(chosen, state.columns);
    if (++steps > mostSteps) throw new OutOfReach();
    const unused = indices.filter((row) => !chosen.includes(row) && !chosen.includes(-row));
    const options = unused.flatMap((row) => [place(row, state), place(-row, state)]);
    const image = options.map((option) => option.image).reduce((a, b) => (compareRows(a, b) <= 0 ? a : b));
    const comparison = depth < least.length ? compareRows(image, least[depth]) : -1;
    if (comparison > 0) return depth;
    if (comparison < 0) {
      least.splice(depth, order, image);
      witness = null;
    }
    const tried = [];
    for (const option of options) {
      if (compareRows(option.image, image) !== 0 || (tried.length && orbit(tried, chosen).has(option.row))) continue;
      const resumeAt = extend([...chosen, option.row], option);
      if (resumeAt < depth) return resumeAt;
      tried.push(option.row);
    }
    return depth;
  }

  function finish(rows, columns) {
    if (!witness) {
      witness = { rows, columns };
      return order;
    }
    automorphisms.push(new Map(rows.flatMap((row, i) => [[row, witness.rows[i]], [-row, -witness.rows[i]]])));
    // Below the point where the two ways part, this branch mirrors one that is finished.
    return rows.findIndex((row, i) => row !== witness.rows[i]);
  }

  extend([], { blocks: [], free: indices });
  return { representative: least, witness };
}
