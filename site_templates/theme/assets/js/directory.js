// What lies beyond the cells: notable matrices, lifts, and the names that classes go by.

import { fetchJson, FRESH, once, openCatalogue } from "./catalogue.js";

export const openDirectory = () => once("data/directory.json.gz", async (path) => new Directory(await fetchJson(path, FRESH)));
export const openAll = () => Promise.all([openCatalogue(), openDirectory()]);

// A link is [text, path], and facts are links under headings.
class Directory {
  constructor(data) {
    this.byLabel = data.byLabel;
    this.bySize = data.bySize;
    this.minima = data.minima;
    this.largestOrder = data.largestOrder;
    this.paper = data.paper;
    this.notable = data.notable;
    this.lifts = data.lifts;
  }

  factsOf(label) {
    return this.byLabel[label] ?? {};
  }

  // The pages about this order and weight, as in site/relatives.py.
  around(catalogue, order, weight) {
    const cell = catalogue.cell(order, weight);
    const inAtlas = [`W(${order},${weight}) in the atlas`, `atlas/?order=${order}&weight=${weight}`];
    return [cell && [`the cell ${cell.name}`, cell.url], ...(this.bySize[`${order}-${weight}`] ?? []), weight <= order && order <= this.largestOrder && inAtlas].filter(Boolean);
  }

  // Whether it has classical matrices of this size that have no label.
  hasMinima(order, weight) {
    return this.minima.includes(`${order}-${weight}`);
  }

  async factsOfMinimum(rows, weight) {
    const bySigns = await fetchJson(`data/minima/${rows.length}-${weight}.json.gz`, FRESH);
    return bySigns[rows.flat().map((entry) => "-0+"[entry + 1]).join("")];
  }
}
