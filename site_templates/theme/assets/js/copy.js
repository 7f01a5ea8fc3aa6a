// The buttons that copy a matrix or a citation. A script adds them, since they would be dead without one.

import { el } from "./dom.js";
import { FORMS } from "./writing.js";

function copyBar(texts) {
  const outcome = el("output", {});
  const copy = async (text) => {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
      setTimeout(() => (outcome.value = ""), 2000);
    } catch {
      // There is no clipboard over plain HTTP, or without permission.
      const box = el("textarea", { readonly: true, rows: 6, "aria-label": "Text to copy" }, text);
      outcome.replaceChildren("Copy it from here:", box);
      box.select();
    }
  };
  const buttons = Object.entries(texts).map(([name, text]) =>
    el("button", { type: "button", "aria-label": `Copy as ${name}`, onclick: () => copy(text()) }, name),
  );
  return el("p", { class: "copy" }, "Copy", buttons, outcome);
}

function entriesOf(figure) {
  if (figure.dataset.rows) return JSON.parse(figure.dataset.rows);
  const entry = (cell) => cell.textContent.replace("−", "-");
  return [...figure.querySelector("table").rows].map((row) => [...row.cells].map(entry));
}

function bibtex(citation) {
  const subject = citation.querySelector("span")?.textContent;
  const key = ["iwcat", ...(subject?.match(/[\w.]+/g) ?? [])].join(":");
  const detail = subject ? `, {${subject.replaceAll("≤", "$\\le$")}}` : "";
  return `@misc{${key},
  author = {{The iwcat project}},
  title = {The catalogue of integer weighing matrices${detail}},
  howpublished = {\\url{${citedAddress(citation)}}},
}
`;
}

function citedAddress(citation) {
  return citation.querySelector("span") ? location.href.split("#")[0] : new URL("../", location.href).href;
}

export function addCopyButtons(scope) {
  for (const figure of scope.querySelectorAll("figure.entries")) {
    const forms = Object.entries(FORMS).map(([name, write]) => [name, () => write(entriesOf(figure))]);
    figure.insertBefore(copyBar(Object.fromEntries(forms)), figure.querySelector("figcaption"));
  }
  for (const citation of scope.querySelectorAll(".citation")) {
    const text = () => `${citation.textContent} ${citedAddress(citation)}`;
    citation.after(copyBar({ text, BibTeX: () => bibtex(citation) }));
  }
}
