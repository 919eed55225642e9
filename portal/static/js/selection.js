// Keeps the ticked records from page to page, in this browser alone. Without it, ticks last one page.

const MOST = 100;
const link = document.querySelector("[data-selection-link]");
const key = `nuskha-selection:${link.pathname}`;
const boxes = document.querySelectorAll('input[type="checkbox"][form="selection"]');

const load = () => new Set(JSON.parse(localStorage.getItem(key) ?? "[]"));

function change(edit) {
  const ids = load();
  edit(ids);
  localStorage.setItem(key, JSON.stringify([...ids].slice(-MOST)));
  draw();
}

function draw() {
  const ids = load();
  const address = new URL(link.href);
  address.searchParams.delete("id");
  ids.forEach((id) => address.searchParams.append("id", id));
  link.href = address;
  link.hidden = !ids.size;
  link.querySelector(".badge").textContent = ids.size.toLocaleString(document.documentElement.dataset.numerals);
  boxes.forEach((box) => (box.checked = ids.has(box.value)));
}

function start() {
  draw();
  document.querySelectorAll("[data-needs-selection]").forEach((part) => (part.hidden = false));
  for (const box of boxes) {
    box.addEventListener("change", () => change((ids) => (box.checked ? ids.add(box.value) : ids.delete(box.value))));
  }
  for (const remover of document.querySelectorAll("[data-deselect]")) {
    const id = remover.dataset.deselect;
    remover.addEventListener("click", () => change((ids) => (id ? ids.delete(id) : ids.clear())));
  }
  document.querySelector("form#selection")?.addEventListener("submit", (event) => {
    event.preventDefault();
    location.assign(link.href);
  });
  addEventListener("storage", draw);
  addEventListener("pageshow", draw);
}

try {
  start();
} catch {
  // Storage is forbidden: the plain form still works.
}
