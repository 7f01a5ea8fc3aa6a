// A search: which classes it matches, and whether the catalogue holds all that could match.

import { primesOf } from "./arithmetic.js";
import { openAtlas } from "./atlas.js";
import { fetchJson, once } from "./catalogue.js";
import { counted } from "./dom.js";
import { byPrime, valueOf } from "./rows.js";

export class BadQuery extends Error {}
export class NoSuchGroup extends Error {}

export const groupCounts = () => once("assets/group-counts.json", fetchJson);

// A set of integers, as ranges. The bounds are BigInts, and an open end is Infinity.
class Numbers {
  constructor(ranges) {
    this.ranges = ranges;
  }

  static parse(text, name, least = 1n) {
    if (!text) return new Numbers([[least, Infinity]]);
    if (/(^|\D)\d{1,3},(\d{3},)*\d{3}(\D|$)/.test(text)) {
      throw new BadQuery(`${name}: write a number without commas, and a list with a space after each comma.`);
    }
    const range = (item) => {
      const [, low, dash, high] = item.trim().match(/^(\d*)\s*(-|–|\.\.)?\s*(\d*)$/) ?? [];
      const bounds = [BigInt(low || least), dash ? (high ? BigInt(high) : Infinity) : BigInt(low || 0)];
      if (!(low || high) || (!dash && high) || bounds[0] < least || bounds[0] > bounds[1]) {
        throw new BadQuery(`${name}: “${item.trim()}” is neither a ${least ? "positive " : ""}number nor a range such as 4-8.`);
      }
      return bounds;
    };
    return new Numbers(text.split(",").map(range));
  }

  has(value) {
    return this.ranges.some(([low, high]) => low <= value && value <= high);
  }

  only(value) {
    return value === undefined ? this : new Numbers(this.has(value) ? [[value, value]] : []);
  }

  get isFinite() {
    return this.ranges.every(([, high]) => high !== Infinity);
  }

  // A lone number and a bound are easily taken for one another, so this says which is meant.
  get inWords() {
    const words = ([low, high]) =>
      low === high ? `exactly ${low}` : high === Infinity ? `at least ${low}` : low === 1n ? `at most ${high}` : `from ${low} to ${high}`;
    return this.ranges.map(words).join(" or ");
  }

  // The least member above `bound`, or null.
  after(bound) {
    const candidates = this.ranges.filter(([, high]) => high > bound).map(([low]) => (low > bound ? low : bound + 1n));
    return candidates.reduce((least, value) => (least === null || value < least ? value : least), null);
  }

  *[Symbol.iterator]() {
    for (let value = this.after(0n); value !== null; value = this.after(value)) yield value;
  }
}

// These say which cells are looked at, or are also set by the label and the group's ID.
const READ_AT_ONCE = ["order", "weight", "max_entry", "aut_order"];
const LARGEST_PRIME = 2 ** 31 - 1;

function primeIn(text) {
  if (!text) return null;
  if (/^\d+$/.test(text) && Number(text) <= LARGEST_PRIME && primesOf(text).length === 1) return Number(text);
  throw new BadQuery(`The prime must be one of 2, 3, 5, 7, 11, … and “${text}” is not.`);
}

function dotted(text, pattern, complaint) {
  if (text && !pattern.test(text)) throw new BadQuery(`“${text}” ${complaint}.`);
  return text.split(".").filter(Boolean).map(BigInt);
}

export class Query {
  constructor(fields) {
    const text = (name) => fields[name] ?? "";
    const label = dotted(text("label"), /^[1-9]\d*(\.[1-9]\d*){0,3}\.?$/, "is not the start of a label");
    const id = dotted(text("group_id"), /^[1-9]\d*\.[1-9]\d*$/, "is not a SmallGroup ID such as 16.3");
    this.orders = Numbers.parse(text("order"), "Order").only(label[0]);
    this.weights = Numbers.parse(text("weight"), "Weight").only(label[1]);
    this.entries = Numbers.parse(text("max_entry"), "Largest entry").only(label[2]);
    this.autOrders = Numbers.parse(text("aut_order"), "Order of Aut").only(id[0]);
    this.label = label.length === 4 ? label.join(".") : null;
    const [[order, otherOrder], [weight, otherWeight]] = [this.orders, this.weights];
    this.size = order && weight && !otherOrder && !otherWeight && order < 2 ** 53 && weight < 2 ** 53 ? [Number(order), Number(weight)] : null;
    this.groupOrder = id[0];
    this.autNumber = id.length ? String(id[1]) : null;
    this.mirror = text("antisymmetric") === "yes" ? -1 : Number(text("symmetric") === "yes");
    this.prime = primeIn(text("prime"));
    this.text = text;
  }

  // A test for each of the catalogue's other filters that is asked for.
  #readFilters({ filters, columns }) {
    const asked = filters.filter(({ name, kind }) => this.text(name) && kind !== "text" && !READ_AT_ONCE.includes(name));
    this.tests = asked.map(({ name, kind, title, column: columnName }) => {
      const [column, text] = [columns.find((each) => each.name === columnName), this.text(name)];
      if (column.needsPrime && !this.prime) throw new BadQuery(`${title}: that is over a field, so it needs a prime.`);
      if (kind === "flag" && !["yes", "no"].includes(text)) throw new BadQuery(`${name}: “${text}” is neither yes nor no.`);
      const numbers = kind === "numbers" && Numbers.parse(text, title, 0n);
      return (row) => {
        const value = valueOf(column, row, this.prime);
        if (value == null) return name === "minimum_weight" && this.#lacksMinimumWeight(row);
        return numbers ? numbers.has(BigInt(value)) : Boolean(value) === (text === "yes");
      };
    });
    // Whether a matrix of the right order, weight and symmetry is a match, whatever its class.
    this.asksForAny = !this.label && !this.text("aut_order") && !this.autNumber && asked.length === Math.abs(this.mirror) && this.entries.has(1n);
  }

  // It is asked for, and out of reach.
  #lacksMinimumWeight(row) {
    const at = (field) => byPrime(row, field).find(([prime]) => prime === this.prime)?.[1];
    return Boolean(this.text("minimum_weight") && row.ranks) && at("ranks") > 0 && at("minimum_weights") === null;
  }

  // Why it cannot be told whether a class matches, if it may.
  #doubt(row) {
    if (this.autNumber && row.aut_number === null) return `The group of ${row.label} has that order, but GAP gives no ID there.`;
    return this.#lacksMinimumWeight(row) ? `The minimum weight of ${row.label} is out of reach.` : null;
  }

  // The matching rows; those that match `beyond` the cells; `gap`, why more might exist, or null if no
  // more do; and `told`, what the atlas says of the cell where the gap is, or else of the first that only it covers.
  // questions/query.py gives the same, apart from `beyond` and `whyEmpty`.
  async run(catalogue, directory) {
    this.#readFilters(catalogue);
    const groupGap = this.autNumber && (await this.#checkGroup());
    const parts = catalogue.cells
      .filter((cell) => this.orders.has(cell.order) && this.weights.has(cell.weight))
      .flatMap((cell) => cell.parts.filter((part) => this.entries.has(part.entry)));
    const loaded = await Promise.all(parts.map((part) => catalogue.rows(part.first, part.first + part.classes)));
    const candidates = [].concat(...loaded).filter((row) => this.#mayMatch(row));
    const rows = candidates.filter((row) => !this.#doubt(row));
    const fits = (row) => this.orders.has(row.order) && this.weights.has(row.weight) && this.entries.has(row.max_entry);
    const others = [...directory.notable.filter((row) => row.signed), ...directory.lifts];
    const beyond = others.filter((row) => fits(row) && this.#mayMatch(row) && !this.#doubt(row));
    const doubt = candidates.map((row) => this.#doubt(row)).find(Boolean);
    const { gap, told, isCounted } = await this.#coverage(catalogue);
    return { rows, beyond, isCounted, gap: gap ?? doubt ?? (rows.length ? null : groupGap), told, whyEmpty: told || rows.length || gap ? null : await this.#whyEmpty() };
  }

  // Throws if there is no such group. Past the table it cannot tell, and returns a sentence that says so.
  async #checkGroup() {
    const [counts, id] = [await groupCounts(), `${this.groupOrder}.${this.autNumber}`];
    const count = counts[Number(this.groupOrder) - 1];
    if (!count) return `Past order ${counts.length} the site cannot tell whether there is a group ${id}.`;
    if (BigInt(this.autNumber) <= count) return null;
    throw new NoSuchGroup(`There is no group ${id}.`, { cause: `GAP’s library has ${counted(count, "group", "groups")} of order ${this.groupOrder}.` });
  }

  // The atlas's reason, if the query is about one order and one weight.
  async #whyEmpty() {
    const told = this.size && (await this.#askAtlas(...this.size));
    return told?.status === "none" ? told : null;
  }

  #mayMatch(row) {
    return (
      (!this.label || row.label === this.label) &&
      this.autOrders.has(BigInt(row.aut_order)) &&
      (!this.autNumber || row.aut_number === null || String(row.aut_number) === this.autNumber) &&
      this.tests.every((test) => test(row))
    );
  }

  async #coverage(catalogue) {
    if (!this.orders.isFinite || !this.weights.isFinite) {
      return { gap: "The query does not bound both the order and the weight, and the catalogue is finite." };
    }
    let excluded;
    // This ends soon, since each step needs another cell of the catalogue or of the atlas.
    for (const order of this.weights.after(0n) === null ? [] : this.orders) {
      for (const weight of this.weights) {
        const cell = catalogue.cell(order, weight);
        if (cell && !this.#asksBeyond(cell.provedBound, weight)) continue;
        const told = await this.#askAtlas(Number(order), Number(weight));
        if (told?.status !== "none") {
          const count = catalogue.aboutCount(order, weight, this.entries.after(BigInt(cell?.provedBound ?? 0)) ?? 1);
          const name = `IW(${order},${weight})`;
          const gap = cell ? `${name}: ${cell.verdict.toLowerCase()}.${count}` : count.trim() || `${name} was not computed.`;
          return { gap, told, isCounted: Boolean(count) };
        }
        excluded ??= told;
      }
    }
    return { told: excluded };
  }

  #asksBeyond(bound, weight) {
    const entry = this.entries.after(BigInt(bound));
    return entry !== null && entry ** 2n <= weight;
  }

  async #askAtlas(order, weight) {
    const atlas = await openAtlas();
    if (Math.max(order, weight) > atlas.limit) return null;
    const which = [order, weight, this.mirror];
    const classical = atlas.about(which);
    const matches = this.asksForAny && classical.status === "exists";
    if (matches || !this.#asksBeyond(1, weight)) return { ...classical, which, matches };
    const told = atlas.aboutIntegers(order, weight);
    const takesEveryEntry = this.entries.ranges.some(([low, high]) => low === 1n && high === Infinity);
    return { ...told, matches: this.asksForAny && !this.mirror && takesEveryEntry && told.status === "exists" };
  }
}
