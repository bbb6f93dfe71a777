// Check a workbook, explain its cells, mend it, or compare it with another.
"use strict";

function placeOf(sheet, cell) {
  return `'${sheet.replaceAll("'", "''")}'!${cell.split(":")[0]}`;
}

// A workbook's sheets, with the explanation of the cell that was clicked.
function sheetViewer(file) {
  const table = el("div"), told = el("div", { "aria-live": "polite" }, el("p", {}, say("click_a_cell")));
  const sheets = field(say("sheet"), menu([])), cell = field(say("cell"), el("input", { type: "text", placeholder: "C8" }));
  const refused = (refusal) => fillWith(told, el("p", { className: "error" }, refusal.error));
  let shownSheet;
  async function show(name) {
    if (name === shownSheet) return;
    const sheet = await ask("sheet", { ticket: file.ticket, sheet: name });
    fillWith(sheets.control, sheet.sheets.map((one) => el("option", { value: one, selected: one === sheet.name }, one)));
    fillWith(table, grid(sheet, (clicked) => explain(sheet.name, clicked).catch(refused)));
    shownSheet = sheet.name;
  }
  async function explain(sheet, name) {
    await show(sheet).catch(() => {}); // an .xls file has no sheets to show, but its cells can be explained
    table.querySelector(".chosen")?.classList.remove("chosen");
    const chosen = table.querySelector(`[data-cell="${CSS.escape(name.split(":")[0].toUpperCase())}"]`);
    chosen?.classList.add("chosen");
    cell.control.value = name;
    const about = await ask("explain", { ticket: file.ticket, cell: placeOf(sheet, name) });
    const facts = ["meaning", "value", "saved", "formula", "with_numbers", "equation", "finding"].filter((fact) => (about[fact] ?? "") !== "");
    fillWith(told, el("h2", {}, `${about.sheet}!${about.cell}`),
      el("table", { className: "words" }, facts.map((fact) => el("tr", {}, el("th", { scope: "row" }, say(fact)), el("td", {}, String(about[fact]))))),
      about.precedents.length > 0 && el("h3", {}, say("precedents")),
      about.precedents.slice(0, 30).map((one) =>
        button(`${one.sheet}!${one.cell}  ${one.meaning} = ${one.value ?? ""}`, () => explain(one.sheet, one.cell), refused, "link")));
    chosen?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  sheets.control.onchange = () => show(sheets.control.value).catch(refused);
  const asked = button(say("explain"), () => explain(sheets.control.value, cell.control.value.trim()), refused);
  cell.control.onkeydown = (event) => event.key === "Enter" && !event.isComposing && asked.click();
  show("").catch(() => {});
  return { element: [el("div", { className: "row" }, sheets.element, cell.element, asked), table, told], explain, refused };
}

function checkJob() {
  const side = el("div"), found = el("div");
  let first;
  async function check(file) {
    first = file;
    fillWith(book.status, el("b", {}, file.name));
    fillWith(second.status, say("or_drop"));
    fillWith(side);
    fillWith(found, el("p", { role: "status" }, say("working")));
    const checked = await ask("check", file).finally(() => fillWith(found)), viewer = sheetViewer(file);
    const remarks = (title, all = []) => all.length > 0 && [el("h3", {}, title), all.map((one) =>
      button(one.message, () => { fillWith(side, viewer.element); return one.cell && viewer.explain(one.sheet, one.cell); }, viewer.refused, "link"))];
    fillWith(side, viewer.element);
    fillWith(found, verdictLine(checked.findings.length ? "error" : checked.suspects?.length ? "caution" : "ok", checked.summary),
      remarks(say("findings"), checked.findings), remarks(say("suspects"), checked.suspects),
      checked.verdict && [el("h3", {}, say("due_verdict")), verdictLine(checked.verdict.code, checked.verdict.message)],
      list(say("remarks"), checked.warnings.map((warning) => warning.message)),
      el("p", {}, downloadLink(checked.report)), checked.method && mending(file, checked.method));
  }
  function mending(file, name) {
    const form = optionForm(SETUP.methods.find((method) => method.name === name).options, side);
    const mend = async () => showResult(side, await ask("fill", { ticket: file.ticket, method: name, ...form.entered() }));
    return [el("details", {}, el("summary", {}, say("new_tables")), form.element), form.error, button(say("mend"), mend, form.refused, "main")];
  }
  async function compare(file) {
    if (!first) return check(file);
    fillWith(second.status, el("b", {}, file.name));
    const difference = await ask("diff", { old: first.ticket, new: file.ticket });
    fillWith(side, el("h2", {}, say("differences")), difference.tables.map(plainTable),
      !difference.tables.length && el("p", {}, say("no_difference")),
      list(say("remarks"), difference.warnings.map((warning) => warning.message)));
  }
  const book = dropField(say("workbook"), say("workbook_help"), async (files) => {
    await check(files[0]);
    if (files[1]) await compare(files[1]);
  }, true);
  const second = dropField(say("second_workbook"), "", ([file]) => compare(file));
  return job([book.element, second.element, found], side);
}
