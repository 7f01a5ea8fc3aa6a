// From pasted text to a class, a notable matrix or a lift. The answer is plain data, with `outcome` naming its kind.

import { fetchJson, openCatalogue } from "./catalogue.js";
import { openDirectory } from "./directory.js";
import { compareRows, minimum, OutOfReach } from "./minimum.js";
import { weigh } from "./products.js";
import { readMatrices, TooLarge, Unreadable } from "./reader.js";

const MOST_CHARACTERS = 2_000_000;
const MOST_STEPS = 300_000;

export async function identify(text) {
  try {
    if (text.length > MOST_CHARACTERS) throw new TooLarge();
    const [{ rows, written, ...reading }, ...others] = readMatrices(text);
    if (others.length) throw new Unreadable(`the text holds ${others.length + 1} matrices; paste one at a time`);
    return { ...reading, faultsAsWritten: written && weigh(written).faults, ...(await classOf(rows)) };
  } catch (error) {
    if (error instanceof Unreadable) return { outcome: "unreadable", reason: error.message };
    if (error instanceof TooLarge || error instanceof OutOfReach) return { outcome: "too large" };
    throw error;
  }
}

async function classOf(rows) {
  const { weight, faults } = weigh(rows);
  if (faults.length) return { outcome: "no IW", faults, incidence: rows.flat().every((entry) => entry === 0n || entry === 1n) && rows.length };

  const catalogue = await openCatalogue();
  const order = rows.length;
  const entry = rows.flat().reduce((largest, value) => (value ** 2n > largest ** 2n ? value : largest));
  const size = { order, weight, entry: entry < 0n ? -entry : entry };
  const cell = catalogue.cell(order, weight);
  if (!cell || (cell.bound !== null && size.entry > cell.bound)) return { ...size, ...(await beyondTheCells(rows, size)) };

  // The weight is one of the catalogue's, so every entry is far below 2^53.
  const matrix = rows.map((row) => row.map(Number));
  const { representative, witness } = minimum(matrix, MOST_STEPS);
  const record = await lookUp(catalogue, catalogue.part(order, weight, Number(size.entry)), representative);
  return record ? { outcome: "found", matrix, witness, record } : { outcome: "missing", ...size };
}

async function beyondTheCells(rows, { order, weight, entry }) {
  const directory = await openDirectory();
  if (entry !== 1n || !directory.hasMinima(order, weight)) return { outcome: "not catalogued" };
  const matrix = rows.map((row) => row.map(Number));
  try {
    const { representative, witness } = (await storedMinimum(matrix, directory)) ?? minimum(matrix, MOST_STEPS);
    const facts = await directory.factsOfMinimum(representative, weight);
    return facts ? { outcome: "known", matrix, witness, representative, facts } : { outcome: "not catalogued", compared: true };
  } catch (error) {
    if (error instanceof OutOfReach) return { outcome: "undecided" };
    throw error;
  }
}

// A notable matrix that is pasted as the site shows it needs no search, however large it is.
async function storedMinimum(matrix, directory) {
  const identity = matrix.map((_, index) => index + 1);
  for (const { name } of directory.notable.filter(({ signed, order }) => signed && order === matrix.length)) {
    const record = await fetchJson(`notable/${name}.json`);
    if (record.representative && String(record.matrix) === String(matrix)) return record;
    if (String(record.representative) === String(matrix)) return { ...record, witness: { rows: identity, columns: identity } };
  }
  return null;
}

// The primitive classes come first and the direct sums after them, each sorted by representative.
async function lookUp(catalogue, part, representative) {
  if (!part) return null;
  const entries = representative.flat();
  const sums = part.first + part.primitive;
  for (let [start, end] of [[part.first, sums], [sums, part.first + part.classes]]) {
    while (start < end) {
      const middle = Math.floor((start + end) / 2);
      const record = await catalogue.record(middle);
      const comparison = compareRows(entries, record.representative.flat());
      if (comparison === 0) return record;
      if (comparison < 0) end = middle;
      else start = middle + 1;
    }
  }
  return null;
}
