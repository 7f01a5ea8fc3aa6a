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

// Adds a value to the sorted end of a list, which begins at `start`.
function insertSorted(list, start, value) {
  let position = list.length;
  for (; position > start && list[position - 1] > value; position--) list[position] = list[position - 1];
  list[position] = value;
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
    return { blocks: finer, free: free.filter((column) => entry(row, column) === 0) };
  }

  // The entries of a row once it is placed, or null if they come after `bound`. The first blocks mostly tell.
  function imageOf(row, { blocks, free }, bound) {
    const image = [];
    const isBeaten = () => bound && compareRows(image, bound) > 0;
    for (const block of blocks) {
      const start = image.length;
      for (const column of block) insertSorted(image, start, entry(row, column));
      if (isBeaten()) return null;
    }
    const start = image.length;
    for (const column of free) insertSorted(image, start, -Math.abs(entry(row, column)) || 0);
    return isBeaten() ? null : image;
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
    if (depth === order) return finish(chosen, [].concat(...state.blocks, state.free));
    if (++steps > mostSteps) throw new OutOfReach();
    const unused = indices.filter((row) => !chosen.includes(row) && !chosen.includes(-row));
    let options = [];
    for (const row of unused.flatMap((each) => [each, -each])) {
      const image = imageOf(row, state, least[depth]);
      if (!image) continue;
      if (depth === least.length || compareRows(image, least[depth]) < 0) {
        least.splice(depth, order, image);
        [witness, options] = [null, []];
      }
      options.push(row);
    }
    const tried = [];
    for (const row of options) {
      if (tried.length && orbit(tried, chosen).has(row)) continue;
      const resumeAt = extend([...chosen, row], place(row, state));
      if (resumeAt < depth) return resumeAt;
      tried.push(row);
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
