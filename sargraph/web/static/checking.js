// Checks without leaving the page, so that the browser keeps the files and the server need not.
import { files, showFiles } from "./drop.js";

const main = document.querySelector("main");
const form = () => main.querySelector("form.checking");
const isReport = () => "takenIn" in form().dataset;
const status = document.body.appendChild(Object.assign(document.createElement("p"), { className: "unseen", role: "status" }));
let latest;

async function check(button) {
  const body = new FormData(form(), button);
  body.delete("files");
  for (const file of files.values()) body.append("files", file);
  body.append("keeps_files", "1");
  latest?.abort();
  const request = (latest = new AbortController());
  main.ariaBusy = "true";
  try {
    const response = await fetch("/check", { method: "POST", body, headers: { Accept: "text/html" }, signal: request.signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (response.ok) show(page);
    else complain([...page.querySelectorAll("[role=alert]")].map((each) => each.textContent), response.statusText);
  } catch {
    if (request.signal.aborted) return;
    complain([], "The server could not be reached, or a file has changed since you gave it. If so, drop it again.");
  }
  main.ariaBusy = "false";
}

function show(page) {
  const wasReport = isReport();
  const focused = document.activeElement;
  const wasAsking = focused.closest(".questions");
  const ticked = [...main.querySelectorAll("input[type=checkbox]:checked")];
  const opened = [...main.querySelectorAll("details[open][id]")];
  document.title = page.title;
  main.replaceChildren(...page.querySelector("main").children);
  for (const box of main.querySelectorAll("input[type=checkbox]")) {
    box.checked = ticked.some((each) => each.name === box.name && each.value === box.value);
  }
  for (const { id } of opened) document.getElementById(id)?.setAttribute("open", "");
  for (const name of JSON.parse(form().dataset.takenIn)) files.delete(name);
  showFiles();
  status.textContent = main.querySelector(".answer")?.textContent ?? "";
  const next = wasAsking && main.querySelector(".questions :is(select, input)");
  const same = wasReport && focused.name && document.getElementsByName(focused.name)[0];
  if (next || same) (next || same).focus();
  else if (!wasReport || wasAsking) window.scrollTo(0, 0);
}

function complain(causes, otherwise) {
  for (const each of main.querySelectorAll(".problem")) each.remove();
  for (const each of main.querySelectorAll("select[name^='said:']")) each.value = "";
  const notes = (causes.length ? causes : [otherwise]).map((textContent) =>
    Object.assign(document.createElement("p"), { className: "note problem", role: "alert", textContent }),
  );
  form().before(...notes);
  notes[0].scrollIntoView({ block: "center" });
}

main.addEventListener("submit", (event) => {
  if (event.target !== form()) return;
  event.preventDefault();
  check(event.submitter);
});

// Arrow keys change a closed drop-down at each step, so a choice made with them waits for Enter or Tab.
let isStepping = false;
let stepped = null;
main.addEventListener("keydown", ({ key, target }) => {
  isStepping = !["Enter", "Tab"].includes(key);
  if (!isStepping && target === stepped) check();
});
main.addEventListener("pointerdown", () => (isStepping = false));
main.addEventListener("change", ({ target }) => {
  if (!isReport() || !target.matches("form.checking select")) return;
  stepped = isStepping ? target : null;
  if (!isStepping) check();
});
main.addEventListener("files", () => isReport() && files.size && check());
