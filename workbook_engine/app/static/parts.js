// Every part of the page is made of these. Text from files only ever becomes a text node.
"use strict";

const SLOW = 200; // milliseconds after which a button says that it is at work
const LONGEST_ON_A_LINE = 24; // characters in a table's cell

function el(tag, properties, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    const isAttribute = name === "role" || name.includes("-");
    if (isAttribute) element.setAttribute(name, value);
    else element[name] = value;
  }
  return fillWith(element, children);
}

// Replace an element's children. Lists are flattened, and whatever is false or empty is left out.
function fillWith(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

function div(className, ...children) {
  return el("div", { className }, children);
}

function hint(...children) {
  return el("p", { className: "hint" }, children);
}

function card(title, ...children) {
  return el("section", { className: "card" }, title && el("h2", {}, title), children);
}

function folded(title, ...children) {
  return el("details", {}, el("summary", {}, title), children);
}

function bullets(lines) {
  return el("ul", {}, lines.map((line) => el("li", {}, line)));
}

function titledList(title, lines) {
  return lines.length > 0 && [el("h3", {}, title), bullets(lines)];
}

function errorLine() {
  return el("p", { className: "error", role: "alert" });
}

// Return a function that shows a refusal, or a fault of a script, in an error line.
function shownIn(line) {
  return (refusal) => fillWith(line, refusal.error || String(refusal));
}

function verdictLine(code, message) {
  return el("p", { className: `verdict is-${code}`, role: "status", tabIndex: -1 }, message);
}

function badge(code, words) {
  return el("span", { className: `badge is-${code}` }, words);
}

function waiting(words) {
  return div("waiting", el("progress", {}), el("p", { role: "status" }, words));
}

// Make a button that rests while its job runs. `refused` gets what went wrong.
function button(label, job, refused, className = "") {
  const element = el("button", { type: "button", className }, label);
  element.onclick = async () => {
    if (element.ariaBusy === "true") return;
    element.ariaBusy = "true";
    const slow = setTimeout(() => fillWith(element, say("working")), SLOW);
    try {
      await job();
    } catch (refusal) {
      refused(refusal.error ? refusal : { error: String(refusal) });
    } finally {
      clearTimeout(slow);
      fillWith(element, label);
      element.ariaBusy = "false";
    }
  };
  return element;
}

// Make a button for what is done at once and cannot fail.
function plainButton(label, onclick, className = "") {
  return el("button", { type: "button", className, onclick }, label);
}

// Have Enter in a text box press a button, unless it only confirms Japanese input.
function pressOnEnter(control, pressed) {
  control.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) pressed.click();
  };
}

let fieldCount = 0;

// Return a labelled control with its help and a place for its error.
function field(label, control, help) {
  const error = errorLine();
  fieldCount += 1;
  control.id = `field-${fieldCount}`;
  error.id = `${control.id}-error`;
  control.setAttribute("aria-describedby", error.id);
  const labelled = control.type === "checkbox"
    ? el("label", {}, control, " ", label)
    : [el("label", { htmlFor: control.id }, label), control];
  const element = div("field", labelled, help && el("small", {}, help), error);
  return { element, control, error };
}

// Show a message beside its field, and bring the field into view.
function pointAt(one, message) {
  fillWith(one.error, message);
  one.element.hidden = false;
  for (let fold = one.element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  one.control.focus();
  one.error.scrollIntoView({ block: "center" });
}

function textBox(value = "", placeholder = "") {
  return el("input", { type: "text", value, placeholder });
}

function checkBox(checked) {
  return el("input", { type: "checkbox", checked });
}

// `choices` are pairs of a value and its words. Unless `chosen` is one of them, the first is shown.
function menu(choices, chosen) {
  return fillMenu(el("select", {}), choices, chosen);
}

function fillMenu(control, choices, chosen) {
  fillWith(control, choices.map(([value, words]) => el("option", { value }, words)));
  control.selectedIndex = Math.max(choices.findIndex(([value]) => value === chosen), 0);
  return control;
}

function hasFolder(transfer) {
  return [...transfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory);
}

// Return a field for up to `most` files, by button, keyboard or dropping. `received` gets their tickets.
function dropField(label, help, received, most = 1) {
  const error = errorLine();
  const status = el("span", {}, say("or_drop"));
  const control = el("input", { type: "file", multiple: most > 1, "aria-label": label });
  const zone = div("drop row", el("label", { className: "button" }, control, say("choose_file")), status);

  async function take(files) {
    if (!files.length) return;
    fillWith(error);
    try {
      if (files.length > most) throw { error: say("too_many_files") };
      await received(await Promise.all([...files].map(upload)));
    } catch (refusal) {
      shownIn(error)(refusal);
    }
    control.value = "";
  }

  control.onchange = () => take(control.files);
  zone.ondragover = () => zone.classList.add("over");
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondrop = (event) => {
    zone.classList.remove("over");
    if (hasFolder(event.dataTransfer)) fillWith(error, say("dropped_folder"));
    else take(event.dataTransfer.files);
  };
  const element = div("field", el("b", {}, label), zone, help && el("small", {}, help), error);
  return { element, control, error, status };
}

function downloadLink(file, label, className = "button") {
  return el("a", { href: address(`files/${file.ticket}`), download: file.name, className }, label);
}

function isFigure(cell) {
  return typeof cell === "string" && /^[-+±]?[\d,.]+(E[-+]\d+)?%?$/.test(cell);
}

// Return a table with figures to the right and words to the left. A cell may be an element.
function plainTable({ caption, headings, rows, more }) {
  const head = el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)));
  const cell = (content) => {
    const isLong = typeof content === "string" && content.length > LONGEST_ON_A_LINE;
    const element = el("td", {}, content);
    element.classList.toggle("number", isFigure(content));
    element.classList.toggle("long", isLong);
    return element;
  };
  const body = rows.map((row) => el("tr", {}, row.map(cell)));
  const table = el("table", {}, head, body);
  return div("table", caption && el("h3", {}, caption), table, more > 0 && hint(say("and_more", more)));
}

// Return a job that has its controls on the left, and what they give on the right.
function twoPanes(controls, side) {
  return el("main", { className: "panes" }, div("controls", controls), side);
}
