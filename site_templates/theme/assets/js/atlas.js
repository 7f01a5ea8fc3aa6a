// The atlas as the browser sees it. It answers as `iwcat exists` does. A case is [order, weight, mirror].

import { fetchJson, fetchUnzipped, FRESH, once } from "./catalogue.js";
import { directSum, inBlocks, isWeighingMatrix, kronecker, unpacked, weave } from "./constructions.js";
import { repeats } from "./parts.js";

export const MIRRORS = { any: 0, symmetric: 1, antisymmetric: -1 };

export const kindOf = (mirror) => Object.keys(MIRRORS).at(mirror);
export const nameOf = ([order, weight, mirror]) => `${["W", "SW", "AW"].at(mirror)}(${order},${weight})`;
export const inWords = ([order, weight, mirror]) => `${["", "symmetric ", "anti-symmetric "].at(mirror)}W(${order},${weight})`;
export const pathOf = ([order, weight, mirror]) => `atlas/?order=${order}&weight=${weight}&kind=${kindOf(mirror)}`;
const withArticle = (which) => `${which[2] < 0 ? "an" : "a"} ${inWords(which)}`;

export const openAtlas = () => once("data/atlas.json.gz", async (path) => new Atlas(await fetchJson(path, FRESH)));
const fetchBytes = async (path) => new Uint8Array(await (await fetchUnzipped(path, FRESH)).arrayBuffer());

class Atlas {
  #data;
  #largestSummands = new Map();

  constructor(data) {
    this.#data = data;
    this.limit = data.recipes[0].length;
  }

  // The status and a sentence, for the matrices with any integer entries.
  aboutIntegers(order, weight) {
    const reason = this.#obstruction([order, weight, 0], true);
    if (reason) return { status: "none", sentence: `There is no IW(${order},${weight}). ${reason}` };
    return { status: "exists", sentence: `There is an IW(${order},${weight}): ${this.#data.words.integers}.` };
  }

  about(which) {
    const fromCell = this.#data.fromCells[nameOf(which)];
    const reason = this.#obstruction(which, false) ?? fromCell?.reason;
    if (reason) return { status: "none", sentence: `There is no ${inWords(which)}. ${reason}` };
    if (fromCell?.matrix || this.#summands(which)) return { status: "exists", sentence: `There is ${withArticle(which)}.` };
    return { status: "unknown", sentence: `Whether there is ${withArticle(which)} is unknown to iwcat.` };
  }

  // For a case that exists: the matrix, which has been multiplied out, and the steps of its derivation.
  async witness(which) {
    const fromCell = this.#data.fromCells[nameOf(which)];
    const matrix = fromCell?.matrix ?? (await this.#matrix(which)).map((row) => [...row]);
    if (!isWeighingMatrix(matrix, which)) throw new Error(`What was to be ${withArticle(which)} does not multiply out.`);
    return { matrix, steps: fromCell ? [fromCell.construction] : this.#steps(which) };
  }

  #obstruction([order, weight, mirror], integers) {
    const excludes = ({ orders, mirror: needed, forIntegers }) => {
      const [start, stop, step] = orders[weight - 1] ?? [];
      return (!needed || needed === mirror) && (forIntegers || !integers) && start <= order && order < stop && (order - start) % step === 0;
    };
    // The first obstruction is that the weight is above the order, which needs no table.
    const { obstructions } = this.#data;
    const found = !integers && weight > order ? obstructions[0] : obstructions.find(excludes);
    return found?.reason.replaceAll("{n}", order).replaceAll("{k}", weight);
  }

  // Descending, and each as small as it can be; or null if the order is no such sum.
  #summands([order, weight, mirror]) {
    const key = `${weight} ${mirror}`;
    if (!this.#largestSummands.has(key)) {
      const largest = [];
      for (const summand of Object.keys(this.#data.recipes[mirror][weight - 1]).map(Number)) {
        for (let sum = summand; sum <= this.limit; sum++) if (sum === summand || largest[sum - summand]) largest[sum] ??= summand;
      }
      this.#largestSummands.set(key, largest);
    }
    const [largest, summands] = [this.#largestSummands.get(key), []];
    for (let rest = order; largest[rest]; rest -= largest[rest]) summands.push(largest[rest]);
    return summands.length ? summands : null;
  }

  #recipe(which) {
    const [order, weight, mirror] = which;
    const sum = () => ["sum", this.#summands(which).map((summand) => [summand, weight, mirror]), []];
    return this.#data.recipes[mirror][weight - 1][order] ?? sum();
  }

  async #matrix(which) {
    const [rule, parts, numbers] = this.#recipe(which);
    if (rule === "file") return unpacked(await once(`data/atlas/${numbers[0]}.gz`, fetchBytes), which[0]);
    // A sum may have hundreds of copies of one part.
    const built = {};
    const matrices = await Promise.all(parts.map((part) => (built[nameOf(part)] ??= this.#matrix(part))));
    const [first, second] = matrices;
    if (rule === "sum") return directSum(matrices);
    if (rule === "weave") return weave(first, second, this.#summands(parts[0]), this.#summands(parts[1]), numbers[0]);
    return rule === "kronecker" ? kronecker(first, second) : inBlocks(this.#data.blocks[rule], first);
  }

  #steps(which) {
    const [rule, parts, numbers] = this.#recipe(which);
    const counted = repeats(parts.map(nameOf)).map(([name, times]) => (times > 1 ? `${times} copies of ${name}` : name));
    const listed = [counted.slice(0, -1).join(", "), counted.at(-1)].filter(Boolean).join(" and ");
    const values = rule === "sum" ? [listed] : [...parts.map(nameOf), ...numbers];
    const words = rule === "file" ? this.#data.wordsOfFiles[numbers[0]] : this.#data.words[rule].replace(/\{(\d)\}/g, (_, at) => values[at]);
    const different = new Map(parts.map((part) => [nameOf(part), part])).values();
    return [...new Set([...different].flatMap((part) => this.#steps(part))), `${nameOf(which)} is ${words}.`];
  }
}
