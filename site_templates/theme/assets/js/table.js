// A sortable table of classes, shown a page at a time. The address keeps its columns, its order and its page.

import { amend, parameters } from "./address.js";
import { columnsOf } from "./columns.js";
import { download, el, failure, fill, withCommas } from "./dom.js";
import { withoutCommas } from "./notation.js";
import { term } from "./parts.js";
import { valueOf } from "./rows.js";
import { csvLine } from "./writing.js";

// A minus before the column's name sorts it downwards. The label is always shown.
function viewInAddress(all, shownAtFirst) {
  const [, minus, name] = (parameters().get("sort") ?? "").match(/^(-?)(.*)/);
  const sorted = all.find((each) => each.name === name);
  const names = parameters().get("columns")?.split(",") ?? shownAtFirst;
  const columns = all.filter((each, at) => at === 0 || names.includes(each.name));
  return { page: Number(parameters().get("page")), columns, sorted: sorted ?? all[0], descending: Boolean(sorted) && minus === "-" };
}

function keepInAddress({ page, columns, sorted, descending }, shownAtFirst) {
  const names = columns.map((column) => column.name).join();
  const sort = (sorted.name !== "label" || descending) && `${descending ? "-" : ""}${sorted.name}`;
  amend({ columns: names !== shownAtFirst.join() && names, sort, page: page > 1 && page });
}

// `load(start, end)` gives some of the `count` rows. Only sorting and downloading need them all.
export async function classTable(catalogue, count, load, pageLength, prime) {
  const [all, pages] = [columnsOf(catalogue, prime), Math.ceil(count / pageLength)];
  const within = (page) => Math.min(Math.max(Math.trunc(page) || 1, 1), pages);
  const [head, body] = [el("tr", {}), el("tbody", {})];
  const status = el("span", { role: "status" });
  const steps = { First: () => 1, Previous: () => view.page - 1, Next: () => view.page + 1, Last: () => pages };
  const [first, previous, next, last] = Object.entries(steps).map(([name, page]) => el("button", { onclick: () => change({ page: page() }) }, name));
  const chosen = el("input", { inputmode: "numeric", size: 5, onchange: () => change({ page: Number(withoutCommas(chosen.value)) || view.page }) });
  let view = viewInAddress(all, catalogue.shownAtFirst);
  const heads = new Map(all.map((column) => [column, heading(column)]));

  function heading(column) {
    const onclick = () => change({ page: 1, sorted: column, descending: view.sorted === column && !view.descending });
    return el("th", { class: column.style }, term(column.title, column.term), el("button", { onclick, "aria-label": `Sort by ${column.title}` }));
  }

  function choice(column) {
    const onchange = ({ target }) => change({ columns: all.filter((each) => (each === column ? target.checked : view.columns.includes(each))) });
    return el("label", { title: column.meaning }, el("input", { type: "checkbox", checked: view.columns.includes(column), onchange }), column.title);
  }

  async function rowsOf(start, end, { sorted, descending }) {
    if (sorted === all[0] && !descending) return load(start, end);
    const rows = [...(await load(0, count))].sort(sorted.compare);
    return (descending ? rows.reverse() : rows).slice(start, end);
  }

  function tableRow(row) {
    const cell = (column) => el("td", { class: column.style, "data-name": column.title }, column.show(row, catalogue));
    return el("tr", {}, el("th", { scope: "row" }, all[0].show(row, catalogue)), view.columns.slice(1).map(cell));
  }

  async function show(wanted) {
    const mine = (view = { ...wanted, page: within(wanted.page) });
    const start = (view.page - 1) * pageLength;
    chosen.value = String(view.page);
    first.disabled = previous.disabled = view.page === 1;
    next.disabled = last.disabled = view.page === pages;
    fill(status, "Loading…");
    const rows = await rowsOf(start, Math.min(start + pageLength, count), view);
    if (view !== mine) return; // a later click has overtaken this one
    const shown = view.columns.map((column) => heads.get(column));
    if (shown.length !== head.children.length || shown.some((each) => !each.parentNode)) fill(head, shown); // else a button would lose the focus
    fill(body, rows.map(tableRow));
    heads.forEach((each) => each.removeAttribute("aria-sort"));
    heads.get(view.sorted).setAttribute("aria-sort", view.descending ? "descending" : "ascending");
    fill(status, `${withCommas(start + 1)} to ${withCommas(start + rows.length)} of ${withCommas(count)}`);
  }

  function change(changes) {
    show({ ...view, ...changes }).catch((error) => fill(status, failure(error)));
    keepInAddress(view, catalogue.shownAtFirst);
  }

  // All pages of it. Values for several primes come with the column that names those.
  async function save() {
    const needsPrimes = !prime && view.columns.some((column) => column.needsPrime);
    const columns = all.filter((column) => view.columns.includes(column) || (needsPrimes && column.name === "primes"));
    const lines = (await rowsOf(0, count, view)).map((row) => columns.map((column) => valueOf(column, row, prime)));
    download("iwcat-table.csv", [columns.map((column) => column.name), ...lines].map(csvLine), "text/csv");
  }

  await show(view);
  const saver = el("button", { onclick: () => save().catch((error) => fill(status, failure(error))) }, "Download this table");
  return [
    el("div", { class: "actions" }, el("details", { class: "chooser" }, el("summary", {}, "Columns"), el("div", {}, all.slice(1).map(choice))), saver),
    el("div", { class: "pager" }, pages > 1 && [first, previous, el("label", {}, "Page ", chosen, ` of ${withCommas(pages)}`), next, last], status),
    el("div", { class: "scroll" }, el("table", { class: "data classes stacked" }, el("thead", {}, head), body)),
  ];
}
