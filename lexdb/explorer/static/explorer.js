// Every page works without this script. It adds completion, lighting, stepping and shortcuts.
// A lexicon's text only ever goes into the page through textContent and value.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function centre(item, pane) {
  pane.scrollTop = item.offsetTop - pane.clientHeight / 2;
}

function completeAsTyped(input) {
  const list = document.createElement("ul");
  Object.assign(list, { id: `${input.id}-options`, role: "listbox", hidden: true });
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  let chosen = -1;

  function choose(index) {
    chosen = index;
    all("li", list).forEach((option, i) => (option.ariaSelected = String(i === index)));
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  function offer(words) {
    list.replaceChildren(...words.map((word, i) => Object.assign(
      document.createElement("li"), { id: `${list.id}-${i}`, role: "option", textContent: word })));
    list.hidden = !words.length;
    input.ariaExpanded = String(!list.hidden);
    choose(-1);
  }

  input.addEventListener("input", async () => {
    const prefix = input.value;
    const query = new URLSearchParams({ kind: input.dataset.complete, prefix });
    const response = prefix && (await fetch(`/complete?${query}`));
    const words = response?.ok ? await response.json() : [];
    if (input.value === prefix && document.activeElement === input) offer(words);
  });
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (!count) return;
    if (event.key === "ArrowDown") choose((chosen + 1) % count);
    else if (event.key === "ArrowUp") choose((chosen < 1 ? count : chosen) - 1);
    else if (event.key === "Escape") offer([]);
    else {
      if (["Enter", "Tab"].includes(event.key) && chosen >= 0) {
        input.value = list.children[chosen].textContent;
      }
      return;
    }
    event.preventDefault();
  });
  input.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    if (event.target === list) return;
    input.value = event.target.textContent;
    input.form.requestSubmit();
  });
}

function lightSharedValues(matrix) {
  const places = (tag) => all("[data-tag]", matrix).filter((node) => node.dataset.tag === tag);

  function light(event) {
    all(".lit", matrix).forEach((node) => node.classList.remove("lit"));
    const tag = event.target.closest(".avm-tag") ?? document.activeElement.closest(".avm-tag");
    places(tag?.dataset.tag).forEach((node) => node.classList.add("lit"));
  }

  function visitNext(tag) {
    const tags = places(tag.dataset.tag).filter((node) => node.matches(".avm-tag"));
    const next = tags[(tags.indexOf(tag) + 1) % tags.length];
    for (let node = next; node; node = node.parentElement) {
      if (node.matches("details")) node.open = true;
    }
    next.focus();
  }

  for (const tag of all(".avm-tag", matrix)) {
    Object.assign(tag, { tabIndex: 0, role: "button", title: "Go to the next place of this value" });
    tag.addEventListener("click", () => visitNext(tag));
    tag.addEventListener("keydown", (event) => event.key === "Enter" && visitNext(tag));
  }
  matrix.addEventListener("mouseover", light);
  matrix.addEventListener("focusin", light);
}

function foldAll(button) {
  button.hidden = false;
  button.addEventListener("click", () => {
    all(".avm details").forEach((graph) => (graph.open = button.dataset.fold === "open"));
  });
}

function stepThrough(agenda) {
  const rows = all("tbody tr", agenda);
  const pane = agenda.closest(".steps");
  let current = rows.findIndex((row) => row.ariaCurrent);

  function show(index) {
    current = Math.max(0, Math.min(rows.length - 1, index));
    const row = rows[current];
    const found = new Set(rows.slice(0, current + 1).map((each) => each.dataset.node));
    rows.forEach((each, i) => {
      each.ariaCurrent = i === current ? "step" : null;
      each.classList.toggle("later", i > current);
    });
    for (const node of all(".derivation [data-node]")) {
      node.classList.toggle("later", !found.has(node.dataset.node));
      node.classList.toggle("now", node.dataset.node === row.dataset.node);
    }
    centre(row, pane);
  }

  function go(index) {
    show(index);
    history.replaceState(null, "", rows[current].querySelector("a").href);
  }

  rows.forEach((row, i) => row.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(i);
  }));
  for (const button of all("[data-move]")) {
    button.hidden = false;
    button.addEventListener("click", () => go(current + Number(button.dataset.move)));
  }
  show(current);
}

// A key activates the element that names it in aria-keyshortcuts; j and k move through rows.
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  if (event.target.matches("input, select")) {
    if (event.key === "Escape") event.target.blur();
    return;
  }
  const target = all("[aria-keyshortcuts]").find((node) => node.ariaKeyShortcuts === event.key);
  const move = { j: 1, k: -1 }[event.key];
  if (target?.matches("input")) target.select(), target.focus();
  else if (target) target.click();
  else if (move) {
    const links = all("[data-row]");
    links[Math.max(0, links.indexOf(document.activeElement) + move)]?.focus();
  } else return;
  event.preventDefault();
});

all("input[data-complete]").forEach(completeAsTyped);
all(".avm").forEach(lightSharedValues);
all("[data-fold]").forEach(foldAll);
all(".agenda").forEach(stepThrough);
all(".tall [aria-current]").forEach((item) => centre(item, item.closest(".tall")));
