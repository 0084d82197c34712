// Keeps the note of the worker's progress current. Once that is gone, it shows the finished page,
// unless the reader is in the middle of filling in a field.
const LOOK_EVERY_MS = 4000;

async function look() {
  const note = document.getElementById("progress");
  const response = document.hidden ? null : await fetch(location.href).catch(() => null);
  if (response) {
    const latest = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("progress");
    if (latest) note.replaceChildren(...latest.childNodes);
    else if (response.status <= 500 && !document.activeElement.form) return location.reload();
  }
  setTimeout(look, LOOK_EVERY_MS);
}

setTimeout(look, LOOK_EVERY_MS);
