// Lets files be dropped anywhere on a page that has a drop zone. Without this, the file input still works.
const zone = document.querySelector(".drop");

if (zone) {
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("ready");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("ready"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("ready");
    zone.querySelector("input").files = event.dataTransfer.files;
  });
}
