// Stands in for Yasgui's error pane, which would show the server's problem as raw JSON.
import { sentence } from "./editor-requests.js";

export class ResultsProblem {
  priority = 20;
  hideFromSelection = true;

  constructor(yasr) {
    this.yasr = yasr;
  }

  canHandleResults() {
    return Boolean(this.yasr.results?.getError());
  }

  getIcon() {
    return document.createElement("span");
  }

  draw() {
    const { text, status } = this.yasr.results.getError();
    let cause = status ? `The server answered with status ${status}.` : "The server could not be reached.";
    try {
      cause = sentence(JSON.parse(text).detail);
    } catch {
      // it came from a proxy, or from nobody
    }
    const note = Object.assign(document.createElement("p"), { className: "note", textContent: cause });
    note.setAttribute("role", "alert");
    this.yasr.resultsEl.append(note);
  }
}
