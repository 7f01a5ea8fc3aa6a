// What a square that is no weighing matrix as written may stand for. These are among the command line's guesses.

import { weigh } from "../products.js";

export const isWeighing = (matrix) => weigh(matrix).faults.length === 0;
const countUp = (numbers) => numbers.length > 1 && [0n, 1n].some((first) => numbers.every((value, at) => value === first + BigInt(at)));

// `{rows, guess}` if some habit of writing makes it a weighing matrix.
export function guessAt(written) {
  for (const [rows, ...steps] of candidates(written)) {
    if (steps.length > 0 && isWeighing(rows)) return { rows, guess: steps.join(" and ") };
  }
  return null;
}

// Each is a matrix, followed by the steps that make it.
function* candidates(rows, ...steps) {
  yield [rows, ...steps];
  const rest = rows.map((row) => row.slice(1));
  if (countUp(rest[0]) && countUp(rows.slice(1).map((row) => row[0]))) yield* candidates(rest.slice(1), ...steps, "take the first row and column for numbering");
  const isNumbered = rows.length > 2 && countUp(rows.map((row) => row[0]));
  const [signs, ...read] = withSigns(isNumbered ? rest : rows);
  if (!signs.flat().every((entry) => entry * entry <= 1n)) return;
  if (isNumbered) return yield [signs.map((row) => [1n, ...row]), ...steps, ...read, "put ones for the numbering in the first column"];
  yield [signs, ...steps, ...read];
  // The core of a Hadamard or conference matrix. Smaller ones are cores by chance.
  const corner = signs[0].reduce((lack, entry) => lack - entry, 0n);
  const edge = corner || 1n;
  if (rows.length < 4 || edge * edge > 1n) return;
  yield [[[corner, ...signs.map(() => edge)], ...signs.map((row) => [edge, ...row])], ...steps, ...read, "add a first row and column"];
}

function withSigns(rows) {
  const entries = [...new Set(rows.flat())].sort().join();
  const minus = entries === "0,1" ? 0n : rows.length > 3 && ["1,2", "0,1,2"].includes(entries) ? 2n : null;
  return minus === null ? [rows] : [rows.map((row) => row.map((entry) => (entry === minus ? -1n : entry))), `read ${minus} as -1`];
}
