import { follow, question } from "./address.js";
import { MIRRORS, inWords, kindOf, nameOf, openAtlas, pathOf } from "./atlas.js";
import { openCatalogue, root } from "./catalogue.js";
import { addCopyButtons, entitle } from "./copy.js";
import { openDirectory } from "./directory.js";
import { download, el, failure, fill, notUnderstood, onPage, valuesOf, verdict, withCommas } from "./dom.js";
import { withoutCommas } from "./notation.js";
import { around, classLink, matrixFigure } from "./parts.js";

const FIELDS = ["order", "weight", "kind"];
const TILES = { exists: "size3", none: "none", unknown: "open" };

const form = onPage("#case", HTMLFormElement);
const [answer, results, grids] = ["#answer", "#results", "#grids"].map((id) => onPage(id));
let latest;

function grid(atlas, kind, size) {
  const numbers = Array.from({ length: size }, (_, at) => at + 1);
  const heading = (scope, number) => el("th", { scope, class: number % 4 > 0 && "quiet" }, number);
  const tile = (which) => {
    const { status } = atlas.about(which);
    const title = `${inWords(which)}: ${status}`;
    const attributes = { class: TILES[status], href: new URL(pathOf(which), root), title, "aria-label": title, tabindex: -1 };
    return el("td", {}, el("a", attributes, status === "unknown" && "?"));
  };
  const row = (order) => el("tr", {}, heading("row", order), numbers.slice(0, order).map((weight) => tile([order, weight, MIRRORS[kind]])));
  const weights = () => el("tr", {}, el("th", { scope: "row" }, el("var", {}, "k")), numbers.map((weight) => heading("col", weight)));
  const parts = [el("thead", {}, weights()), el("tbody", {}, numbers.map(row)), el("tfoot", {}, weights())];
  return el("table", { class: "map atlas", "aria-labelledby": kind }, parts);
}

// Commands are set as code, and labels become links.
function linked(step, catalogue) {
  const part = (text, at) => (at % 2 === 0 ? text : text[0] === "`" ? el("code", {}, text.slice(1, -1)) : classLink(catalogue, text));
  return step.split(/(`.*?`|\d+(?:\.\d+){3})/).map(part);
}

function witnessView({ matrix, steps }, which, catalogue) {
  const name = nameOf(which).toLowerCase().match(/\w+/g).join("-");
  const save = (format, text, type) => el("button", { onclick: () => download(`${name}.${format.toLowerCase()}`, [text()], type) }, `Download as ${format}`);
  return [
    el("ol", { class: "steps" }, steps.map((step) => el("li", {}, linked(step, catalogue)))),
    matrixFigure(matrix, "Your browser has multiplied this matrix out."),
    el("p", { class: "actions" }, save("CSV", () => `${matrix.join("\n")}\n`, "text/csv"), save("JSON", () => JSON.stringify(matrix), "application/json")),
  ];
}

async function outcomeOf({ given, leftOut }, atlas, catalogue, directory) {
  if (leftOut.length) return [notUnderstood(leftOut)];
  const [order, weight] = ["order", "weight"].map((name) => Number(withoutCommas(given[name] ?? "").match(/^[1-9]\d{0,14}$/) ?? NaN));
  const kind = given.kind ?? "any";
  if (!(order <= atlas.limit && weight && Object.hasOwn(MIRRORS, kind))) {
    const wanted = `Give an order from 1 to ${withCommas(atlas.limit)} and a weight from 1, and one of the three kinds.`;
    return [verdict(false, "The question is not understood.", wanted)];
  }
  /** @type {[number, number, number]} */
  const which = [order, weight, MIRRORS[kind]];
  const { status, sentence } = atlas.about(which);
  const classes = around(directory.around(catalogue, order, weight).filter(([, path]) => !path.startsWith("atlas/")));
  entitle(`Atlas, ${inWords(which)}`);
  if (status === "none") return [verdict(true, "No.", sentence), classes];
  if (status === "exists") return [verdict(true, "Yes.", sentence), [classes, witnessView(await atlas.witness(which), which, catalogue)]];
  const command = `iwcat construct ${order} ${weight}${which[2] ? ` --${kindOf(which[2])}` : ""}`;
  return [verdict(false, "Unknown.", sentence, " Try ", el("code", {}, command), "."), classes];
}

async function answerAddress() {
  const asked = (latest = question(FIELDS));
  for (const name of FIELDS) form.elements[name].value = asked?.given[name] ?? (name === "kind" ? "any" : "");
  try {
    const [atlas, catalogue, directory] = await Promise.all([openAtlas(), openCatalogue(), openDirectory()]);
    entitle("Atlas");
    for (const holder of grids.querySelectorAll("[data-kind]:empty")) fill(holder, grid(atlas, holder.getAttribute("data-kind"), Number(grids.dataset.size)));
    const [message, details] = asked ? await outcomeOf(asked, atlas, catalogue, directory) : [];
    if (asked !== latest) return; // a later question has overtaken this one
    fill(answer, message);
    fill(results, details);
    addCopyButtons(results);
  } catch (error) {
    if (asked !== latest) return;
    fill(answer, failure(error));
    fill(results);
  }
}

const goTo = follow(answerAddress);

function visit(address) {
  goTo(address);
  form.scrollIntoView();
}

form.onsubmit = (event) => {
  event.preventDefault();
  visit(`?${new URLSearchParams(valuesOf(form))}`);
};
grids.onclick = (event) => {
  if (!(event.target instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  visit(event.target.href);
};
