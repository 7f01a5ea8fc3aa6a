// Square matrices of BigInts from pasted text. It knows the common forms, and refuses whatever is left over:
// the command line's reader copes with more, and where both read a text they must agree.

import { weigh } from "./products.js";

export class Unreadable extends Error {
  constructor(reason, line) {
    super(line ? `At line ${line}, ${reason}.` : `${reason[0].toUpperCase()}${reason.slice(1)}.`);
  }
}

const LARGEST_ORDER = 256;
export class TooLarge extends Error {}

const FATAL = [
  [/^(<{7}|>{7})/m, "there is a conflict marker from version control"],
  [/\.\.\.|[…⋯⋮]|\\[cvld]?dots/, "entries are elided"],
];
const ASIDES = /^[ \t]*(#( .*)?|(gap>|>>) [^[\n]*|import numpy as np)$/gm;
const ASSIGNMENT = /^\s*(gap>|sage:|>>>?)?\s*[A-Za-z_]\w*\s*:?=/;
const CALL = /^(\s*(?:[Mm]atrix|(?:np\.)?array)\((?:(?:ZZ|Integers\(\)),)?)(\s*\[[^]*\])(?:,\s*dtype=[\w.]+)?\)[;\s]*$/;
const LATEX_START = /^(?:\s|\$|\\\[|\w+\s*=|\\left[([])*\\begin\{(?:[pbv]?matrix\}|smallmatrix\}|array\}\{[rcl| ]+\})/;
const LATEX_END = /\\end\{\w+\}(?:\s|[$.,]|\\\]|\\right[)\]])*$/;

// Keeps the line breaks, so that lines keep their numbers.
const blank = (text) => text.replace(/[^\n]/g, "");
const lineBreaks = (text) => text.split("\n").length - 1;

// Each is `{rows, note}`, where the note tells of a guess.
export function readMatrices(pasted) {
  const text = pasted.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n").replace(/[−–]/g, "-").replace(ASIDES, "");
  if (!text.trim()) throw new Unreadable("the text is empty");
  if (/^\s*\{\s*"/.test(text)) return [matrixOf(recordRows(text))];
  for (const [pattern, reason] of FATAL) {
    const found = text.match(pattern);
    if (found) throw new Unreadable(reason, 1 + lineBreaks(text.slice(0, found.index)));
  }
  if (!/[\d+-]/.test(text)) throw new Unreadable("there is no matrix in the text");
  if (LATEX_START.test(text)) return [matrixOf(latexRows(text))];
  const value = text.replace(ASSIGNMENT, blank).replace(CALL, (_, call, list) => blank(call) + list);
  return (/^\s*[[{]/.test(value) ? bracketedTables(value) : plainTables(value)).map(matrixOf);
}

// A table is a list of rows `{cells, line}`, with the cells still as text.

function splitRows(text, separator, cellsOf, firstLine = 1) {
  let line = firstLine;
  return text.split(separator).flatMap((part, position) => {
    const start = line + lineBreaks(part.match(/^\s*/)[0]);
    line += lineBreaks(part);
    return position % 2 === 0 && part.trim() ? { cells: cellsOf(part.trim()), line: start } : [];
  });
}

function listed(row) {
  const separator = [";", ","].find((mark) => row.includes(mark));
  return separator ? row.replace(/[;,]$/, "").split(separator) : row.split(/\s+/);
}

// The names of the columns, or the order.
function isHeading(cells, width, height) {
  const areNames = cells.length === width && cells.every((cell) => /^\s*"?[A-Za-z][\w ]*"?\s*$/.test(cell));
  return areNames || (width === height && cells.join() === String(width));
}

function plainTables(text) {
  const isSigns = /^[-+0\s]+$/.test(text) && /[-+]/.test(text);
  const rows = splitRows(text, /(\n)/, isSigns ? (row) => [...row.replace(/\s/g, "")] : listed);
  if (rows.length > 2 && isHeading(rows[0].cells, rows[1].cells.length, rows.length - 1)) rows.shift();
  const starts = rows.flatMap((row, i) => (i === 0 || row.line > rows[i - 1].line + 1 ? i : []));
  return starts.map((start, i) => rows.slice(start, starts[i + 1]));
}

function bracketedTables(value) {
  const text = value.replaceAll("{", "[").replaceAll("}", "]").replace(/^\[-[-+]*-\]$/gm, "");
  if (text.split("[").length > text.split("]").length) {
    throw new Unreadable("a bracket is never closed", 1 + lineBreaks(text.match(/^\s*/)[0]));
  }
  const parts = text.split(/\[([^[\]]*)\]/);
  const rows = [];
  let line = 1;
  parts.forEach((part, position) => {
    if (position % 2) rows.push({ cells: listed(part.replaceAll("|", " ").trim()), line });
    line += lineBreaks(part);
  });
  // What is left with • for each innermost list.
  const outline = parts.filter((_, position) => position % 2 === 0).join("•").replace(/\s/g, "").replace(/;+$/, "");
  if (outline === "•") return [splitRows(parts[1], /([;\n])/, listed, rows[0].line)];
  if (/^((•,?)+|\[(•,?)+\])$/.test(outline)) return [rows];
  if (/^\[(\[(•,?)+\],?)+\]$/.test(outline)) return outline.match(/(•,?)+/g).map((run) => rows.splice(0, run.match(/•/g).length));
  throw new Unreadable("there is more in the text than a list of rows");
}

function latexRows(text) {
  if (!text.includes("\\end")) throw new Unreadable("an environment is never closed");
  const body = text.replace(LATEX_START, blank).replace(LATEX_END, "").replaceAll("\\hline", "");
  return splitRows(body.replace(/\\(?:bar|overline)\{(\d+)\}/g, "-$1"), /(\\\\)/, (row) => row.split("&"));
}

function recordRows(text) {
  let record;
  try {
    // Numbers are put in quotes, since JSON.parse would round them.
    record = JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) => (token[0] === '"' ? token : `"${token}"`)));
  } catch {
    throw new Unreadable("the JSON is damaged, or holds several records");
  }
  const rows = record.matrix ?? record.representative;
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) throw new Unreadable("the JSON has no matrix under “matrix” or “representative”");
  return rows.map((row) => ({ cells: row.map((cell) => (typeof cell === "string" ? cell : JSON.stringify(cell))) }));
}

function matrixOf(table) {
  if (table.length === 0) throw new Unreadable("there is no matrix in the text");
  if (table.length > LARGEST_ORDER) throw new TooLarge();
  const cells = table.flatMap((row) => row.cells.map((cell) => cell.trim()));
  const hasLoneSigns = cells.every((cell) => /^[-+01]$/.test(cell));
  const rows = table.map(({ cells, line }) => cells.map((cell) => integer(cell.trim(), hasLoneSigns, line)));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) {
    const reason = `the rows are ragged: row ${ragged + 1} has length ${rows[ragged].length}, and row 1 has length ${rows[0].length}`;
    throw new Unreadable(reason, table[ragged].line);
  }
  if (rows.length !== rows[0].length) throw new Unreadable(`the matrix is ${rows.length} × ${rows[0].length}, and an IW is square`);
  const isWeighing = (matrix) => weigh(matrix).faults.length === 0;
  if (cells.includes("1") && cells.includes("-")) return { rows, note: "The page read a minus that stands alone as -1." };
  if (rows.length > 1 && rows.flat().every((entry) => entry === 0n || entry === 1n) && !isWeighing(rows)) {
    const signs = rows.map((row) => row.map((entry) => 2n * entry - 1n));
    if (isWeighing(signs)) return { rows: signs, note: "The page read 0 as -1, which makes this a Hadamard matrix." };
  }
  const counts = (numbers) => [0n, 1n].some((first) => numbers.slice(1).every((value, i) => value === first + BigInt(i)));
  if (rows.length > 2 && counts(rows[0]) && counts(rows.map((row) => row[0])) && !isWeighing(rows)) {
    throw new Unreadable("the first row and column may be numbering; leave them out if they are");
  }
  return { rows };
}

// Also 3.0 and 3.00e+00. But 1.000 may be a thousand, and 1.2E+11 may have been rounded.
function integer(cell, hasLoneSigns, line) {
  if (hasLoneSigns && /^[-+]$/.test(cell)) return BigInt(`${cell}1`);
  const [, whole, decimals = "", exponent] = cell.match(/^([-+]?(?:0|[1-9]\d*))(?:\.(\d*))?(?:[eE]\+?(\d+))?$/) ?? [];
  const shift = Number(exponent ?? 0);
  if (!whole || shift > decimals.length || /[^0]/.test(decimals.slice(shift)) || (decimals.length === 3 && !exponent)) {
    throw new Unreadable(cell ? `'${cell.slice(0, 40)}' is not an integer` : "an entry is empty", line);
  }
  return BigInt(whole + decimals.slice(0, shift));
}
