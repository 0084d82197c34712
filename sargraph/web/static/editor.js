// Starts Yasgui on this server's endpoint, with nothing that would reach the internet.
import { ask } from "./editor-requests.js";
import { fieldsFor } from "./editor-fields.js";
import { ResultsProblem } from "./results-problem.js";
import { ResultsTable } from "./results-table.js";

const [form, saved, parameters, run, locked, refusal] =
  ["asking", "saved", "parameters", "run", "locked", "refusal"].map((id) => document.getElementById(id));
const chosen = () => saved.selectedOptions[0];

Yasgui.Yasqe.defaults.autocompleters = ["variables"]; // the others ask public services
Yasgui.Yasqe.defaults.extraKeys.Tab = false;
Yasgui.Yasqe.defaults.extraKeys["Shift-Tab"] = false;
Yasgui.Yasqe.defaults.screenReaderLabel = "SPARQL query";
Yasgui.Yasqe.defaults.lineWrapping = true;
Yasgui.Yasqe.defaults.syntaxErrorCheck = false; // it would mark the prefixes that the server knows

ResultsTable.hints = () => ask("/query/hints", { text: tab.getQuery() });
Yasgui.Yasr.registerPlugin("table", ResultsTable);
Yasgui.Yasr.registerPlugin("error", ResultsProblem);

const tab = new Yasgui(document.getElementById("yasgui"), {
  requestConfig: { endpoint: new URL("/sparql", location).href },
  persistenceId: null, // results may hold personal data, which must not outlast signing out
  yasqe: { value: chosen().dataset.text, persistenceId: null },
  yasr: { persistenceId: null },
  autofocus: false,
}).getTab();
Object.assign(tab.getYasqe().getScrollerElement(), { tabIndex: 0, role: "group", ariaLabel: "Query text" });

// Each change waits for the one before it, and running waits for them all.
let ready = Promise.resolve();

function change(step) {
  ready = ready.then(step).then(
    () => (refusal.hidden = true),
    (error) => Object.assign(refusal, { hidden: false, textContent: error.message }),
  );
}

async function writeValuesIn() {
  const text = tab.getQuery();
  if (parameters.childElementCount) {
    const filled = await ask("/query/filled", { text, arguments: Object.fromEntries(new FormData(form)) });
    if (tab.getQuery() === text) tab.setQuery(filled);
  }
}

function showSaved() {
  const option = chosen();
  locked.hidden = !(run.disabled = "locked" in option.dataset);
  tab.setQuery(option.dataset.text);
  change(async () => {
    parameters.replaceChildren(await fieldsFor(option.value));
    await writeValuesIn();
  });
}

saved.addEventListener("change", showSaved);
parameters.addEventListener("change", () => change(writeValuesIn));
tab.getYasqe().on("change", (_, edit) => {
  if (edit.origin !== "setValue") run.disabled = false; // it is now the user's own query
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await ready;
  // A value that was refused is not in the text, unless the user has since written another query.
  const isStale = !refusal.hidden && tab.getQuery().includes("# Parameter ?");
  if (!isStale) tab.query().catch(() => {}); // Yasgui shows a failure in its results pane
});
