// Stands in for Yasgui's table, which parses some values as HTML while it indexes them.
const MOST_ROWS = 2000;

function cell(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export class ResultsTable {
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
    return { getData: () => this.yasr.results.asCsv(), contentType: "text/csv", filename: "results.csv" };
  }

  draw() {
    const names = this.yasr.results.getVariables();
    const rows = this.yasr.results.getBindings();
    const table = document.createElement("table");
    if (rows.length > MOST_ROWS) {
      table.createCaption().textContent = `The first ${MOST_ROWS} rows. The download has them all.`;
    }
    table.createTHead().insertRow().append(...names.map((name) => cell("th", name)));
    const body = table.createTBody();
    for (const row of rows.slice(0, MOST_ROWS)) {
      body.insertRow().append(...names.map((name) => cell("td", row[name]?.value ?? "")));
    }
    this.yasr.resultsEl.append(table);
  }
}
