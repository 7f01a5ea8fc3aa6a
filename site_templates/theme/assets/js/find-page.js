import { openCatalogue } from "./catalogue.js";
import { addCopyButtons } from "./copy.js";
import { counted, el, failure, fill, verdict } from "./dom.js";
import { classLink, facts, link, matrixFigure, move, term } from "./parts.js";
import { takesTo } from "./products.js";
import { plainText } from "./writing.js";

const MOST_FAULTS = 8;

const [form, input, example, stop, answer, results] = ["finder", "matrix", "example", "stop", "answer", "results"].map((id) =>
  document.getElementById(id),
);
let worker;

const advice = () => ["Save it as matrix.txt and run ", el("code", {}, "iwcat identify matrix.txt"), " for its group and its subclasses."];
const described = ({ order, weight, entry }) => `This is an IW(${order},${weight}) with largest entry ${entry}.`;

// For each outcome, the message and the details below it.
const VIEWS = {
  failed: (error) => [failure(error)],
  unreadable: ({ reason }) => [
    verdict(false, "This could not be read as one square matrix.", reason, " The command line reads ", link("manual/", "more forms"), "."),
  ],
  "too large": () => [verdict(false, "Too large for the browser.", advice())],
  "not catalogued": (size) => [
    verdict(false, "Its cell is not catalogued.", described(size), " Such matrices have not been classified here. ", advice()),
  ],
  missing: (size) => [
    verdict(false, "Its class is missing.", described(size), " The catalogue should hold it, and does not. Please report this matrix."),
  ],
  "no IW": ({ faults }) => [
    verdict(false, "This is not an integer weighing matrix."),
    el("ul", {}, faults.slice(0, MOST_FAULTS).map((fault) => el("li", {}, fault))),
    faults.length > MOST_FAULTS && el("p", {}, `And ${counted(faults.length - MOST_FAULTS, "more fault", "more faults")}.`),
  ],
  async found({ matrix, witness, record }) {
    if (!takesTo(witness, matrix, record.representative)) throw new Error("The witness failed its check.");
    const catalogue = await openCatalogue();
    const headline = ["Your matrix is in class ", classLink(catalogue, record.label), "."];
    return [
      verdict(true, headline, "The witness below was checked by multiplication."),
      el("h2", {}, "Witness"),
      el("p", {}, "This ", term("move", "moves"), " takes your matrix to the representative."),
      el("p", { class: "moves", id: "witness" }, move(witness)),
      el(
        "div",
        { class: "split" },
        matrixFigure(matrix, "Your matrix, as it was read"),
        matrixFigure(record.representative, `The representative of ${record.label}`),
        facts(catalogue, record, catalogue.locate(record.label).url),
      ),
    ];
  },
};

function show(message, ...details) {
  stop.hidden = !worker;
  fill(answer, message);
  fill(results, details);
  addCopyButtons(results);
}

function stopWorker() {
  worker?.terminate();
  worker = null;
}

function find() {
  stopWorker();
  const mine = (worker = new Worker(new URL("find-worker.js", import.meta.url), { type: "module" }));
  const finish = async (found) => {
    const view = await Promise.resolve(found).then(VIEWS[found.outcome]).catch(VIEWS.failed);
    if (worker !== mine) return;
    stopWorker();
    const [message, ...details] = view;
    show([message, found.note && el("p", { class: "note" }, found.note)], details);
  };
  mine.onmessage = ({ data }) => finish(data);
  mine.onerror = () => finish({ outcome: "failed", message: "The search could not be started." });
  mine.postMessage(input.value);
  show("Searching…");
}

function scrambled(matrix) {
  const shuffle = () =>
    matrix
      .map((_, index) => ({ index, sign: Math.random() < 0.5 ? -1 : 1, rank: Math.random() }))
      .sort((a, b) => a.rank - b.rank);
  const columns = shuffle();
  return shuffle().map((row) => columns.map((column) => row.sign * column.sign * matrix[row.index][column.index]));
}

form.onsubmit = (event) => {
  event.preventDefault();
  find();
};
stop.onclick = () => {
  stopWorker();
  show(verdict(false, "Stopped.", advice()));
};
example?.addEventListener("click", () => {
  input.value = plainText(scrambled(JSON.parse(example.dataset.rows)));
  find();
});
