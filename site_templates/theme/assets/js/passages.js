// Words looked up in the manual, through the index that mkdocs writes: one passage for each heading.

import { fetchFile, fetchJson, root } from "./catalogue.js";

const MOST_PASSAGES = 8;
const EXCERPT = 220;
const FILLERS = new Set("a an and are be can do does for how i in is it many me my no of on or that the there this to what when which why with".split(" "));

// Where the manual defines a term: in bold, by a heading, or in its table of names.
const DEFINED = { "manual/definitions/": "#content :is(strong, h2, table:first-of-type td)", "manual/lifts/": "#content h1 + p strong" };

const stem = (word) => (word.length > 3 ? word.replace(/(?<=...)(ation|ices|ing|ix|es|ed|e|(?<!s)s)$/, "") : word);
const termsOf = (text) => (text.toLowerCase().match(/\p{L}+\(\d+,\d+\)|\d+(?:[.,]\d+)*|\p{L}+/gu) ?? []).map(stem);
const textOf = (markup) => new DOMParser().parseFromString(markup.replaceAll("<", " <"), "text/html").body.textContent.replace(/\s+/g, " ").trim();

const keywordsOf = (text) => [...new Set(termsOf(text.toLowerCase().replace(/\p{L}+\b(?!\(\d)/gu, (word) => (FILLERS.has(word) ? "" : word))))];

// The paragraph or the row that defines the term: the shortest that has all the words, and of those one in bold.
export async function findDefinition(typed) {
  const nameOf = (text) => keywordsOf(text.replace(/H-class(es)?/gi, "H-equivalent").replace(/\b(defin(e|ition)|mean(s|ing)?|matri(x|ces))\b/gi, ""));
  const wanted = nameOf(typed);
  const candidates = Object.entries(DEFINED).map(async ([path, selector]) => {
    const page = new DOMParser().parseFromString(await (await fetchFile(path)).text(), "text/html");
    return [...page.querySelectorAll(selector)].map((place) => ({ path, place, name: nameOf(place.textContent) }));
  });
  const rank = ({ name, place }) => 2 * name.length + (place.matches("strong") ? 0 : 1);
  const fitting = (await Promise.all(candidates)).flat().filter(({ name }) => wanted.length > 0 && wanted.every((word) => name.includes(word)));
  if (fitting.length === 0) return null;
  const [{ path, place }] = fitting.sort((a, b) => rank(a) - rank(b));
  const block = place.closest("p, tr") ?? place.nextElementSibling;
  let heading = block.closest("#content > *");
  while (!heading.matches("h1, h2")) heading = heading.previousElementSibling;
  for (const link of block.querySelectorAll("a")) link.href = new URL(link.getAttribute("href"), new URL(path, root)).href;
  const table = block.closest("table");
  table?.tBodies[0].replaceChildren(block);
  return { path: `${path}#${heading.id}`, title: heading.firstChild.textContent, content: table ?? block };
}

async function passages() {
  const { docs } = await fetchJson("search/search_index.json");
  const titles = new Map(docs.map(({ location, title }) => [location, textOf(title)]));
  return docs.map(({ location, text }) => {
    const title = [...new Set([location.split("#")[0], location].map((each) => titles.get(each)))].join(" › ");
    return { path: location, title, heading: termsOf(titles.get(location)), text: textOf(text) };
  });
}

// The passages that have the most of the words, best first. A rare word counts for more, and one in a heading most.
export async function findPassages(typed) {
  const terms = keywordsOf(typed);
  const all = (await passages()).map((passage) => ({ ...passage, terms: [...passage.heading, ...termsOf(passage.text)] }));
  const rarity = new Map(terms.map((term) => [term, Math.log(1 + all.length / all.filter((each) => each.terms.includes(term)).length)]));
  const scored = all.map((passage) => {
    const found = terms.filter((term) => passage.terms.includes(term)).sort((a, b) => rarity.get(b) - rarity.get(a));
    const times = (term) => Math.log(1 + passage.terms.filter((each) => each === term).length) + 3 * passage.heading.includes(term);
    const start = Math.max(0, passage.text.lastIndexOf(" ", passage.text.toLowerCase().indexOf(found[0]) - EXCERPT / 3));
    const excerpt = `${start ? "…" : ""}${passage.text.slice(start, start + EXCERPT)}${passage.text.length > start + EXCERPT ? "…" : ""}`;
    return { ...passage, excerpt, found: found.length, score: found.reduce((sum, term) => sum + rarity.get(term) * times(term), 0) };
  });
  const most = Math.max(1, Math.ceil(terms.length / 2), ...scored.map(({ found }) => found));
  return scored.filter(({ found }) => found === most).sort((a, b) => b.score - a.score).slice(0, MOST_PASSAGES);
}
