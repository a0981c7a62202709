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

  async function ask() {
    const prefix = input.value;
    const query = new URLSearchParams({ kind: input.dataset.complete, prefix });
    const response = await fetch(`${document.body.dataset.completions}?${query}`).catch(() => null);
    const words = response?.ok ? await response.json() : [];
    if (input.value === prefix && document.activeElement === input) offer(words);
  }

  // A form is only sent if it has no other field to fill in. A path goes on to its values.
  function accept(option) {
    input.value = option.textContent;
    offer([]);
    if (input.form.matches("[data-go]")) input.form.requestSubmit();
    else if (input.value.endsWith("=")) ask();
  }

  input.addEventListener("input", ask);
  input.addEventListener("focus", () => input.value || ask());
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (!count) return;
    if (event.key === "ArrowDown") choose((chosen + 1) % count);
    else if (event.key === "ArrowUp") choose((chosen < 1 ? count : chosen) - 1);
    else if (event.key === "Escape") offer([]);
    else if (["Enter", "Tab"].includes(event.key) && chosen >= 0) accept(list.children[chosen]);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    if (event.target !== list) accept(event.target);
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
    tag.addEventListener("keydown", (event) => {
      if (!["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      visitNext(tag);
    });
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

// A drawing that is too wide starts at its root, and can be shrunk to fit.
function scrollOrFit(figure) {
  const pane = figure.querySelector(".scroll");
  const button = figure.querySelector("[data-fit]");
  const root = pane.querySelector("rect:not(.paper)").getBoundingClientRect();
  pane.scrollLeft = root.x + root.width / 2 - pane.getBoundingClientRect().x - pane.clientWidth / 2;
  new ResizeObserver(() => {
    button.hidden = pane.querySelector("svg").width.baseVal.value <= pane.clientWidth;
  }).observe(pane);
  button.addEventListener("click", () => {
    button.ariaPressed = String(pane.classList.toggle("fitted"));
  });
}

// Such a link renews only its own section, so that the focus and the place stay.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-swap]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const section = link.closest("section");
  const response = await fetch(link.href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const renewed = page.getElementById(section.id);
  if (!renewed) return location.assign(link.href);
  section.replaceWith(renewed);
  history.replaceState(null, "", link.href);
  const links = all("[data-swap]", renewed);
  const same = links.find((each) => each.dataset.swap === link.dataset.swap);
  (same ?? links[0]).focus({ preventScroll: true });
});

// An entry that is opened from a search keeps that search, so that Next is the next result.
function keepSearch(link) {
  link.search = location.search || "?page=1";
}

function chooseStretch(group) {
  const words = all("button", group);
  let first = null;
  group.hidden = false;
  words.forEach((word, i) => word.addEventListener("click", () => {
    const chosen = words.slice(Math.min(first ?? i, i), Math.max(first ?? i, i) + 1);
    first = first === null ? i : null;
    words.forEach((each) => (each.ariaPressed = String(chosen.includes(each))));
    group.closest("form").elements.words.value = chosen.map((each) => each.textContent).join(" ");
  }));
}

function postIfLong(form) {
  form.addEventListener("submit", () => {
    const length = String(new URLSearchParams(new FormData(form))).length;
    form.method = length > form.dataset.longest * 0.9 ? "post" : "get";
  });
}

function pointAtError(excerpt) {
  const field = document.querySelector("[aria-invalid]");
  const offset = Number(excerpt.dataset.offset);
  field.focus();
  field.setSelectionRange(offset, offset + 1);
}

// On a small screen the form would push its answer out of sight.
function showResult(result) {
  const isFresh = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  const isAnswer = location.search && !location.hash;
  const isLow = result.offsetTop > innerHeight * (innerWidth > 600 ? 0.85 : 0.5);
  if (isFresh && isAnswer && isLow) result.scrollIntoView();
}

// A key activates the element that names it in aria-keyshortcuts; j and k move through rows.
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  if (event.target.matches("input, select, textarea")) {
    if (event.key === "Escape") event.target.blur();
    return;
  }
  if (event.key.startsWith("Arrow") && event.target.closest(".scroll")) return;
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
all(".figure").forEach(scrollOrFit);
all("[data-results] [data-row]").forEach(keepSearch);
all(".stretch").forEach(chooseStretch);
all("form[data-longest]").forEach(postIfLong);
all("[data-offset]").forEach(pointAtError);
all("#result").forEach(showResult);
