// This job checks a workbook, explains its cells, updates or mends it, and compares it with another.
"use strict";

const FACTS = ["meaning", "value", "saved", "formula", "with_numbers", "equation", "finding"];
const MOST_PRECEDENTS = 30;

// Return a workbook's sheets, with the explanation of the cell that was clicked.
function sheetViewer(file) {
  const table = div("");
  const told = el("div", { "aria-live": "polite" }, hint(say("click_a_cell")));
  const sheets = field(say("sheet"), menu([]));
  const cell = field(say("cell"), textBox("", "C8"));
  const refused = (refusal) => fillWith(told, el("p", { className: "error" }, refusal.error));
  let shownSheet;

  async function show(name) {
    if (name === shownSheet) return;
    const sheet = await ask("sheet", { ticket: file.ticket, sheet: name });
    fillMenu(sheets.control, sheet.sheets.map((one) => [one, one]), sheet.name);
    fillWith(table, grid(sheet, (clicked) => explain(sheet.name, clicked).catch(refused)));
    shownSheet = sheet.name;
  }

  async function explain(sheet, range) {
    const [name] = range.toUpperCase().split(":");
    await show(sheet).catch(() => {}); // an .xls file has no sheets to show, but its cells can be explained
    table.querySelector(".chosen")?.classList.remove("chosen");
    const chosen = table.querySelector(`[data-cell="${CSS.escape(name)}"]`);
    chosen?.classList.add("chosen");
    cell.control.value = range;
    const place = `'${sheet.replaceAll("'", "''")}'!${name}`;
    fillWith(told, explanation(await ask("explain", { ticket: file.ticket, cell: place })));
    chosen?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function explanation(about) {
    const facts = FACTS.filter((fact) => (about[fact] ?? "") !== "");
    const rows = facts.map((fact) => el("tr", {}, el("th", { scope: "row" }, say(fact)), el("td", {}, String(about[fact]))));
    const precedents = about.precedents.slice(0, MOST_PRECEDENTS).map((one) => {
      const label = `${one.sheet}!${one.cell}  ${one.meaning} = ${one.value ?? ""}`;
      return button(label, () => explain(one.sheet, one.cell), refused, "line");
    });
    return [
      el("h2", {}, `${about.sheet}!${about.cell}`),
      el("table", { className: "facts" }, rows),
      precedents.length > 0 && [el("h3", {}, say("precedents")), precedents],
    ];
  }

  sheets.control.onchange = () => show(sheets.control.value).catch(refused);
  const asked = button(say("explain"), () => explain(sheets.control.value, cell.control.value.trim()), refused);
  pressOnEnter(cell.control, asked);
  show("").catch(() => {});
  return { element: [div("row ends", sheets.element, cell.element, asked), table, told], explain, refused };
}

// Return the ways to make a new workbook from one of our own: with more records, or mended if it is damaged.
function renewal(file, checked, side) {
  const form = optionForm(methodCalled(checked.method).options, side, say("as_it_is"));
  const fill = async (more) => showResult(side, await ask("fill", { ticket: file.ticket, method: checked.method, ...more }));
  const error = errorLine();
  const mend = button(say("mend"), () => fill({ is_mending: true }), shownIn(error), "main");
  const update = formWithButton(form, say("update"), () => fill(form.entered()));
  return [checked.findings.length > 0 && [mend, error], folded(say("new_tables"), hint(say("new_tables_help")), update)];
}

// Return what the check of one workbook found. A click on a remark explains its cell in `side`.
function findingsView(file, checked, viewer, side) {
  function remarkButton(remark) {
    function explain() {
      fillWith(side, viewer.element);
      return remark.cell && viewer.explain(remark.sheet, remark.cell);
    }
    return button(remark.message, explain, viewer.refused, "line");
  }

  const remarks = (kind) => checked[kind]?.length > 0 && [el("h3", {}, say(kind)), checked[kind].map(remarkButton)];
  let code = checked.suspects?.length ? "caution" : "ok";
  if (checked.findings.length) code = "error";
  const notes = checked.warnings.map((warning) => warning.message);
  return [
    verdictLine(code, checked.summary),
    ["findings", "suspects", "changed_inputs"].map(remarks),
    checked.verdict && [el("h3", {}, say("due_verdict")), verdictLine(checked.verdict.code, checked.verdict.message)],
    checked.method && renewal(file, checked, side),
    titledList(say("remarks"), notes.filter((note) => !checked.verdict?.message.includes(note))),
    el("p", {}, downloadLink(checked.report, say("save_findings"))),
  ];
}

function checkJob() {
  const side = div("side", hint(say("check_hint")));
  const found = div("");
  let older;

  async function check(file) {
    fillWith(side);
    fillWith(found, waiting(say("working")));
    const checked = await ask("check", file).finally(() => fillWith(found));
    const viewer = sheetViewer(file);
    fillWith(side, viewer.element);
    fillWith(found, findingsView(file, checked, viewer, side));
  }

  async function receive([file, newer]) {
    older = file;
    fillWith(first.status, el("b", {}, file.name));
    fillWith(second.status, say("or_drop"));
    await (newer ? compare([newer]) : check(file));
  }

  // The verdict beside a comparison is the newer workbook's, since that is the one to be used.
  async function compare([newer]) {
    if (!older) return receive([newer]);
    fillWith(second.status, el("b", {}, newer.name));
    await check(newer);
    const difference = await ask("diff", { old: older.ticket, new: newer.ticket });
    fillWith(side,
      el("h2", {}, say("differences", older.name, newer.name)),
      difference.tables.length ? difference.tables.map(plainTable) : el("p", {}, say("no_difference")),
      titledList(say("remarks"), difference.warnings));
  }

  const first = dropField(say("workbook"), say("workbook_help"), receive, 2);
  const second = dropField(say("second_workbook"), "", compare);
  return twoPanes([first.element, second.element, found], side);
}
