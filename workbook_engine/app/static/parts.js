// What every part of the page uses. Text from files only ever becomes a text node.
"use strict";

const TOKEN = new URLSearchParams(location.search).get("token");
const LANG = document.documentElement.lang;
let SETUP;

function el(tag, properties, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties || {})) {
    if (name === "role" || name.includes("-")) element.setAttribute(name, value);
    else element[name] = value;
  }
  return fillWith(element, children);
}

function fillWith(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

function say(name, ...values) {
  return SETUP.words[name].replace(/\{\}/g, () => values.shift());
}

function address(path, more = {}) {
  return `api/${path}?${new URLSearchParams({ token: TOKEN, lang: LANG, ...more })}`;
}

// A refusal is thrown as {error, field}.
async function ask(path, body, more) {
  const isFile = body instanceof File;
  const post = { method: "POST", body: isFile ? body : JSON.stringify(body) };
  post.headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  let response, answer;
  try {
    response = await fetch(address(path, more), body === undefined ? {} : post);
    answer = await response.json();
  } catch {
    throw { error: say("no_answer") };
  }
  if (!response.ok) throw answer;
  return answer;
}

async function upload(file) {
  if (file.size > SETUP.largest) throw { error: say("too_large") };
  return ask("files", file, { name: file.name });
}

function errorLine() {
  return el("p", { className: "error", role: "alert" });
}

// A button that rests while its job runs. `refused` gets what went wrong.
function button(label, job, refused, className = "") {
  const element = el("button", { type: "button", className }, label);
  element.onclick = async () => {
    if (element.ariaBusy === "true") return;
    element.ariaBusy = "true";
    const slow = setTimeout(() => fillWith(element, say("working")), 200);
    try {
      await job();
    } catch (refusal) {
      refused(refusal.error ? refusal : { error: String(refusal) });
    } finally {
      clearTimeout(slow);
      fillWith(element, label).ariaBusy = "false";
    }
  };
  return element;
}

let fields = 0;

// A labelled control with its help and a place for its error.
function field(label, control, help) {
  const error = errorLine();
  control.id = `field-${++fields}`;
  error.id = `${control.id}-error`;
  control.setAttribute("aria-describedby", error.id);
  const named = control.type === "checkbox"
    ? el("label", {}, control, " ", label)
    : [el("label", { htmlFor: control.id }, label), control];
  const element = el("div", { className: "field" }, named, help && el("small", {}, help), error);
  return { element, control, error };
}

function menu(choices, chosen) {
  return el("select", {}, choices.map(([value, label]) => el("option", { value, selected: value === chosen }, label)));
}

// A field for files, by button, keyboard or dropping.
function dropField(label, help, received, multiple = false) {
  const error = errorLine(), status = el("span", {}, say("or_drop"));
  const control = el("input", { type: "file", multiple, "aria-label": label });
  const zone = el("div", { className: "drop row" }, el("label", { className: "button" }, control, say("choose_file")), status);
  async function take(files) {
    if (!files.length) return;
    fillWith(error);
    try {
      await received(await Promise.all([...files].slice(0, multiple ? 2 : 1).map(upload)));
    } catch (refusal) {
      fillWith(error, refusal.error || String(refusal));
    }
    control.value = "";
  }
  control.onchange = () => take(control.files);
  zone.ondragover = (event) => { event.preventDefault(); zone.classList.add("over"); };
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondrop = (event) => { event.preventDefault(); zone.ondragleave(); take(event.dataTransfer.files); };
  const element = el("div", { className: "field" }, el("b", {}, label), zone, help && el("small", {}, help), error);
  return { element, control, error, status };
}

function downloadLink(file, className = "button") {
  return el("a", { href: address(`files/${file.ticket}`), download: file.name, className }, say("download", file.name));
}

function plainTable({ caption, headings, rows, more }) {
  const head = el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)));
  const body = rows.map((row) => el("tr", {}, row.map((cell) => el("td", {}, cell))));
  return el("div", {}, el("table", {}, caption && el("caption", {}, caption), head, body), more > 0 && say("and_more", more));
}

function columnLetters(column) {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

// A sheet from A1, with the margins of a spreadsheet.
function grid(sheet, clicked) {
  const width = Math.max(0, ...sheet.cells.map((row) => row.length));
  const head = el("tr", {}, el("th"), Array.from({ length: width }, (_, column) => el("th", {}, columnLetters(column))));
  const rows = sheet.cells.map((texts, row) => el("tr", {}, el("th", {}, row + 1), texts.map((text, column) => {
    // A sentence alone in its row runs on over the empty cells, as it does in the workbook.
    const alone = texts.filter(Boolean).length === 1 ? texts.findIndex((one) => one.length > 12 && isNaN(one)) : -1;
    if (alone >= 0 && column > alone) return null;
    const colSpan = column === alone ? texts.length - alone : 1;
    const name = columnLetters(column) + (row + 1), taken = sheet.taken?.[row][column];
    const className = `${taken ? `as-${taken}` : ""} ${isNaN(text.replaceAll(",", "")) ? "text" : ""}`;
    return el("td", { className, colSpan, title: text, "data-cell": name, onclick: clicked && (() => clicked(name)) }, text);
  })));
  const table = el("div", { className: clicked ? "grid live" : "grid", tabIndex: 0 }, el("table", {}, head, rows));
  return [table, sheet.rows > rows.length && el("small", {}, say("first_rows", rows.length))];
}

function verdictLine(code, message) {
  return el("p", { className: `verdict ${code === "error" ? "unusable" : code}`, role: "status", tabIndex: -1 }, message);
}

function list(title, lines) {
  return lines.length > 0 && [el("h3", {}, title), el("ul", {}, lines.map((line) => el("li", {}, line)))];
}

function job(controls, side) {
  return el("main", {}, el("div", {}, controls), side);
}
