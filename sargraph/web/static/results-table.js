// Stands in for Yasgui's table, which parses some values as HTML while it indexes them.
import { resultsCsv } from "./results-csv.js";

const MOST_ROWS = 2000;
const BASE = "https://w3id.org/sargraph/";

function element(tag, text, more = {}) {
  return Object.assign(document.createElement(tag), { textContent: text, ...more });
}

// Only the project's own IRIs have a page here. Any other came from a record, and stays text.
function pageOf(iri) {
  const team = iri.match(/^https:\/\/w3id\.org\/sargraph\/team\/([^/]+)/);
  if (team) return `/teams/${team[1]}`;
  const hasPage = iri.startsWith(BASE) && !iri.startsWith(`${BASE}graph/`);
  return hasPage ? `/terms/?${new URLSearchParams({ iri })}` : null;
}

function cell(term) {
  const href = term?.type === "uri" && pageOf(term.value);
  const td = element("td", href ? "" : (term?.value ?? ""));
  if (href) td.append(element("a", term.value, { href, target: "_blank" })); // the query is kept in no history
  return td;
}

export class ResultsTable {
  static hints = async () => [];
  priority = 10;
  label = "Table";

  constructor(yasr) {
    this.yasr = yasr;
  }

  canHandleResults() {
    return Boolean(this.yasr.results?.getVariables()?.length);
  }

  getIcon() {
    return document.createElement("span");
  }

  download() {
    const { results } = this.yasr;
    const getData = () => resultsCsv(results.getVariables(), results.getBindings());
    return { getData, contentType: "text/csv", filename: "results.csv", title: "Download as CSV" };
  }

  draw() {
    const names = this.yasr.results.getVariables();
    const rows = this.yasr.results.getBindings();
    const table = document.createElement("table");
    if (rows.length > MOST_ROWS) {
      table.createCaption().textContent = `The first ${MOST_ROWS} rows. The download has them all.`;
    }
    table.createTHead().insertRow().append(...names.map((name) => element("th", name)));
    const body = table.createTBody();
    for (const row of rows.slice(0, MOST_ROWS)) {
      body.insertRow().append(...names.map((name) => cell(row[name])));
    }
    const scroller = element("section", "", { className: "scroll", tabIndex: 0, ariaLabel: "Results" });
    scroller.append(table);
    this.yasr.resultsEl.append(scroller);
    if (rows.length <= 1 && rows.flatMap(Object.values).every((term) => term.value === "0")) {
      const show = (hints) => scroller.after(...hints.map((hint) => element("p", hint, { className: "note" })));
      ResultsTable.hints().then(show, () => {});
    }
  }
}
