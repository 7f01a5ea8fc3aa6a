import { follow, parameters, question } from "./address.js";
import { pathOf } from "./atlas.js";
import { root } from "./catalogue.js";
import { openAll } from "./directory.js";
import { counted, download, el, failure, fill, notUnderstood, onPage, quoted, valuesOf, verdict, withCommas } from "./dom.js";
import { plainValue } from "./notation.js";
import { around, classLink, link, structure } from "./parts.js";
import { findDefinition, findPassages } from "./passages.js";
import { BadQuery, groupCounts, NoSuchGroup, Query } from "./query.js";
import { readingsOf } from "./readings.js";
import { classTable } from "./table.js";
import { csvLine } from "./writing.js";

const PAGE_LENGTH = 100;
const MOST_LISTED = 20;

const PLACES = ["readings", "answer", "results", "passages"];
const form = onPage("#query", HTMLFormElement);
const box = onPage("[name=q]", HTMLInputElement);
const FIELDS = valuesOf(form).map(([name]) => name);
let latest;

const fromAtlas = ({ sentence, which }) => [` ${sentence}`, which && [" ", link(pathOf(which), "See it in the atlas"), "."]];

function conclusion({ rows, beyond, gap, told, whyEmpty, isCounted }, found, remarks) {
  const atlas = [told, whyEmpty].filter(Boolean).map(fromAtlas);
  const covered = [`Every cell in the range of the query is proved complete for the entries asked${told ? ", or empty" : ""}.`, atlas];
  if (rows.length === 0 && !gap) return verdict(true, "No match, and this proves that none exists.", covered, remarks);
  const exists = told?.matches || beyond.length > 0;
  const unlisted = isCounted ? "It exists, and is counted but not listed." : "It exists, but is not classified.";
  if (rows.length === 0) return verdict(false, exists ? unlisted : "No match, but this proves nothing.", gap, atlas, remarks);
  return gap ? verdict(false, `${found} in the catalogue.`, `More may exist. ${gap}`, remarks) : verdict(true, `Exactly ${found}.`, covered, remarks);
}

function entryRemark({ entries }, fields) {
  if (entries.ranges.length === 0 || entries.inWords === "at least 1") return null;
  const entry = entries.inWords.match(/^exactly (\d+)$/)?.[1];
  const atMost = `search/?${new URLSearchParams({ ...fields, max_entry: `1-${entry}` })}`;
  return [` The largest entry asked for is ${entries.inWords}.`, entry > 1 && !fields.label && [" ", link(atMost, `Ask for at most ${entry}`), "."]];
}

function subclassesIn(rows, mirror) {
  const [column, kind] = mirror > 0 ? ["symmetric_subclasses", "symmetric"] : ["antisymmetric_subclasses", "anti-symmetric"];
  return counted(rows.reduce((sum, row) => sum + row[column], 0), `${kind} subclass`, `${kind} subclasses`);
}

function downloads(rows, catalogue) {
  const status = el("span", { role: "status" });
  const save = (format, type, text) => {
    const onclick = async () => {
      fill(status, "Gathering the matrices…");
      try {
        download(`iwcat-search.${format.toLowerCase()}`, text(await catalogue.representatives(rows.map((row) => row.label))), type);
        fill(status);
      } catch (error) {
        fill(status, failure(error));
      }
    };
    return el("button", { onclick }, `Download as ${format}`);
  };
  const csv = (matrices) => [[...catalogue.fields, "representative"], ...rows.map((row, at) => [...Object.values(row), matrices[at]])].map(csvLine);
  const json = (matrices) => ["[", rows.map((row, at) => `${JSON.stringify(row).slice(0, -1)},"representative":${matrices[at]}}`).join(",\n"), "]\n"];
  return el("div", { class: "actions" }, save("CSV", "text/csv", csv), save("JSON", "application/json", json), status);
}

function beyondView(rows, catalogue) {
  const item = (row) =>
    el(
      "li",
      {},
      link(row.url, row.title),
      `: a W(${row.order},${row.weight}) with |Aut| = ${withCommas(row.aut_order)}`,
      row.aut_structure && `, ${structure(row.aut_structure)}`,
      row.label && [", in the class ", classLink(catalogue, row.label)],
    );
  const rest = el("details", {}, el("summary", {}, `${withCommas(rows.length - MOST_LISTED)} more`));
  rest.addEventListener("toggle", () => rest.append(el("ul", { class: "hits" }, rows.slice(MOST_LISTED).map(item))), { once: true });
  const heading = el("h2", {}, `${counted(rows.length, "match", "matches")} among the notable matrices and the lifts`);
  return el("section", { id: "beyond" }, heading, el("ul", { class: "hits" }, rows.slice(0, MOST_LISTED).map(item)), rows.length > MOST_LISTED && rest);
}

// No query is run while words are left out of it.
async function queryView({ fields, leftOut, countsSubclasses = false }) {
  const [catalogue, directory] = await openAll();
  if (leftOut.length) return { answer: notUnderstood(leftOut), isPartial: true };
  const query = new Query(fields);
  const outcome = await query.run(catalogue, directory);
  const { rows, beyond } = outcome;
  const [classes, subclasses] = [counted(rows.length, "class", "classes"), query.mirror !== 0 && rows.length > 0 && subclassesIn(rows, query.mirror)];
  const remarks = [subclasses && (countsSubclasses ? ` They lie in ${classes}, listed below.` : ` That makes ${subclasses} in all.`), entryRemark(query, fields)];
  const table = rows.length > 0 && (await classTable(catalogue, rows.length, (start, end) => rows.slice(start, end), PAGE_LENGTH, query.prime));
  const pages = query.size && around(directory.around(catalogue, ...query.size));
  return {
    answer: conclusion(outcome, countsSubclasses ? subclasses : classes, remarks),
    results: [pages, table && [downloads(rows, catalogue), table], beyond.length > 0 && beyondView(beyond, catalogue)],
  };
}

function refusal(error) {
  if (error instanceof NoSuchGroup) return { answer: verdict(true, error.message, error.cause) };
  return { answer: error instanceof BadQuery ? verdict(false, "The query is not understood.", error.message) : failure(error) };
}

function meaningsView(text, readings, run) {
  const item = (reading) => el("li", {}, reading === run ? [reading.text, readings.length > 1 && ", as answered below"] : link(reading.path, reading.text));
  const isWhole = readings.some((reading) => reading.fields || reading.isAllOfIt);
  const verb = !isWhole ? "leads to" : readings.length > 1 ? "may be read as" : "is read as";
  return readings.length > 0 && [el("p", {}, `“${text}” ${verb}:`), el("ul", { class: "hits" }, readings.map(item))];
}

// What was typed into the box. A name with one meaning opens its page. Else at most one reading is run, and the others are links.
async function typedView(text) {
  const readings = readingsOf(text, ...(await openAll()), await groupCounts());
  if (readings.length === 1 && readings[0].isAllOfIt) location.replace(new URL(readings[0].path, root));
  // Bare numbers that the paper has for a name are first of all that.
  const run = /[a-z]/i.test(text) || readings[0]?.fields ? readings.find((reading) => reading.fields) : null;
  const isPartial = run?.leftOut.length > 0;
  const [definition, found] = await Promise.all([!run && findDefinition(text), findPassages(isPartial ? run.leftOut.join(" ") : run?.size ? run.size.replace("I", "") : text)]);
  const passage = ({ path, title, excerpt }) => el("li", {}, link(path, title), el("p", {}, excerpt));
  const inManual = found.length > 0 && [el("h2", {}, "In the manual"), el("ul", { class: "hits" }, found.map(passage))];
  const defined = definition && el("section", { id: "definition" }, el("p", {}, link(definition.path, definition.title)), definition.content);
  const meanings = meaningsView(text, readings.filter((reading) => !reading.leftOut?.length), run);
  if (run) return { ...(await queryView(run).catch(refusal)), fields: run.fields, readings: [meanings], passages: inManual };
  const nothing = verdict(false, "Nothing was found.", `“${text}” is no name or number that the box knows, and is not in the manual.`);
  return { readings: defined || meanings || inManual ? [defined, meanings, inManual] : nothing };
}

async function formView({ given, leftOut }) {
  const fields = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, plainValue(name, value)]));
  const view = await queryView({ fields, leftOut }).catch(refusal);
  // A comma may also part a list.
  const joined = Object.keys(given).filter((name) => name !== "group_id" && fields[name] !== given[name]).map((name) => given[name]);
  const note = joined.length > 0 && el("p", { class: "note" }, `The commas of thousands in ${quoted(joined)} were dropped. A list has a space after each comma.`);
  return { ...view, fields, answer: [view.answer, note] };
}

const viewOf = (text, asked) => (asked ? formView({ ...asked, leftOut: [...asked.leftOut, text].filter(Boolean) }) : typedView(text));

function show(view) {
  for (const place of PLACES) fill(onPage(`#${place}`), view[place]);
  for (const name of FIELDS) form.elements[name].value = view.fields?.[name] ?? "";
  // The answer to the box comes first, and the answer to the form below the form. A form that is to be sent follows the reason.
  const place = view.isPartial ? "results" : view.readings ? "end" : "answer";
  const [hints, next] = [onPage("#hints"), onPage(`#${place}`)];
  if (form.nextElementSibling !== next) next.before(hints, form);
  hints.hidden = Boolean(view.isPartial);
}

async function searchAddress() {
  const mine = (latest = parameters());
  const [text, asked] = [mine.get("q")?.trim() ?? "", question(FIELDS)];
  box.value = text;
  show({ answer: text || asked ? "Searching…" : null, fields: asked?.given });
  if (!text && !asked) return;
  const view = await viewOf(text, asked).catch(refusal);
  if (mine === latest) show(view);
}

const visit = follow(searchAddress);
form.onsubmit = (event) => {
  event.preventDefault();
  const filled = valuesOf(form).filter(([, value]) => value.trim());
  visit(`?${new URLSearchParams(filled.length ? filled : { order: "1-" })}`);
};
