// Gathers the files that are dropped or chosen, in one go or several. Without this, the file input still works.
export const files = new Map();

const input = () => document.querySelector(".drop input");
const announce = () => input()?.dispatchEvent(new Event("files", { bubbles: true }));

export function showFiles() {
  if (!input()) return;
  const chosen = new DataTransfer();
  const rows = [...files.values()].map((file) => {
    chosen.items.add(file);
    const [row, remove] = ["li", "button"].map((tag) => document.createElement(tag));
    Object.assign(remove, { type: "button", className: "plain", textContent: "Remove", ariaLabel: `Remove ${file.name}` });
    remove.addEventListener("click", () => {
      files.delete(file.name);
      showFiles();
      input().focus();
      announce();
    });
    row.append(file.name, " ", remove);
    return row;
  });
  input().files = chosen.files;
  document.querySelector(".files").replaceChildren(...rows);
}

function add(more) {
  for (const file of [...more]) files.set(file.name, file);
  showFiles();
  announce();
}

const highlight = (on) => document.querySelector(".drop")?.classList.toggle("ready", on);

document.addEventListener("change", ({ target }) => target === input() && add(target.files));
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  highlight(true);
});
document.addEventListener("dragleave", () => highlight(false));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  highlight(false);
  add(event.dataTransfer.files);
});
if (input()) add(input().files);
