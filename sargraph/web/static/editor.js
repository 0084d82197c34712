// Starts Yasgui on this server's endpoint, with nothing that would reach the internet.
import { ResultsTable } from "./results-table.js";

const saved = document.getElementById("saved");
const chosenText = () => saved.selectedOptions[0].dataset.text;

Yasgui.Yasqe.defaults.autocompleters = ["variables"]; // the others ask public services
Yasgui.Yasqe.defaults.extraKeys.Tab = false;
Yasgui.Yasqe.defaults.extraKeys["Shift-Tab"] = false;
Yasgui.Yasqe.defaults.screenReaderLabel = "SPARQL query";

Yasgui.Yasr.registerPlugin("table", ResultsTable);

const yasgui = new Yasgui(document.getElementById("yasgui"), {
  requestConfig: { endpoint: new URL("/sparql", location).href },
  persistenceId: null, // results may hold personal data, which must not outlast signing out
  yasqe: { value: chosenText(), persistenceId: null },
  yasr: { persistenceId: null },
  autofocus: false,
});

saved.addEventListener("change", () => yasgui.getTab().setQuery(chosenText()));
// Yasgui shows a failure in its results pane.
document.getElementById("run").addEventListener("click", () => yasgui.getTab().query().catch(() => {}));
