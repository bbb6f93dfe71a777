// The year's third step shows the prefecture's table and each workbook, and opens them where they are.
"use strict";

const MOST_LISTED = 300;

// `runAgain` takes what to add to the request. `back` leads to the files and settings.
function resultsStep(results, runAgain, back) {
  const side = div("side");
  const tabs = new Map(); // by the workbook's name; the overview has the empty one
  const sheets = new Map(); // each workbook's first sheet, once it has been asked for
  let shownName;

  function select(name, content) {
    shownName = name;
    for (const [other, tab] of tabs) tab.ariaCurrent = String(other === name);
    fillWith(side, content);
    side.scrollTop = 0;
  }

  function sheetOf(name) {
    if (!sheets.has(name)) sheets.set(name, ask("report", { output: results.output.ticket, name }));
    return sheets.get(name).catch((refusal) => {
      sheets.delete(name);
      throw refusal;
    });
  }

  // Return a row of buttons, each of which opens a workbook, or the folder for the empty name.
  function openers(...wanted) {
    const told = el("span", { role: "status" });
    const buttons = wanted.filter(Boolean).map(([label, name], number) => {
      async function open() {
        await ask("open", { output: results.output.ticket, name });
        fillWith(told, say("opened"));
      }
      return button(say(label), open, shownIn(told), number ? "" : "main");
    });
    return div("toolbar", buttons, told);
  }

  async function showWorkbook(workbook) {
    if (workbook.is_failed) {
      const toSettings = plainButton(say("back_to_survey"), back);
      select(workbook.name, [el("h2", {}, workbook.title), verdictLine("error", workbook.message), toSettings]);
      return;
    }
    const holder = div("", waiting(say("working")));
    select(workbook.name, [
      openers(["open_workbook", workbook.name], ["open_output", ""]),
      workbook.message && verdictLine(workbook.verdict, workbook.message),
      workbook.is_edited && hint(say("is_edited")),
      holder,
    ]);
    try {
      const sheet = await sheetOf(workbook.name);
      if (shownName === workbook.name) fillWith(holder, sheetView(sheet.parts, sheet.verdict));
    } catch (refusal) {
      fillWith(holder, verdictLine("error", refusal.error || String(refusal)));
    }
  }

  function tabOf(workbook) {
    const label = [el("span", {}, workbook.title), badge(workbook.verdict, say(`verdict_${workbook.verdict}`))];
    tabs.set(workbook.name, plainButton(label, () => showWorkbook(workbook), "tab"));
    return tabs.get(workbook.name);
  }

  function tabGroup(title, workbooks) {
    const more = workbooks.length - MOST_LISTED;
    const listed = workbooks.slice(0, MOST_LISTED).map(tabOf);
    return listed.length > 0 && [el("h3", {}, say(title)), listed, more > 0 && hint(say("and_more", more))];
  }

  const reports = results.workbooks.filter((workbook) => workbook.is_report);
  const overview = [
    openers(results.summary && ["open_summary", results.summary], ["open_output", ""]),
    verdictLine(results.verdict, say(`run_${results.verdict}`)),
    results.edited.length > 0 && editedCard(results.edited, runAgain),
    results.table.length > 0 && stocksTable(results.table, reports, showWorkbook),
    results.warnings.length > 0 && problemsCard(results, runAgain, back),
    results.moves.length > 0 && movesCard(results.moves),
    results.cautions.length > 0 && cautionsCard(results.cautions, runAgain),
    results.figures_moved > 0 && hint(say("figures_moved", results.figures_moved.toLocaleString("en"))),
    hint(say("output", results.output.path)),
  ];
  tabs.set("", plainButton(say("overview"), () => select("", overview), "tab"));
  const others = results.workbooks.filter((workbook) => !workbook.is_report);
  const list = el("nav", { className: "controls" }, tabs.get(""), tabGroup("reports", reports), tabGroup("workbooks", others));
  select("", overview);
  if (reports.length) sheetOf(reports[0].name).catch(() => {}); // it is read while the table is looked at
  return div("panes results", list, side);
}

// Return the prefecture's table, in which a stock's name leads to its report.
function stocksTable([table, ...footnotes], reports, showWorkbook) {
  function linked([name, ...cells]) {
    const report = reports.find((workbook) => workbook.title === name);
    return [report ? plainButton(name, () => showWorkbook(report), "quiet") : name, ...cells];
  }
  const shown = plainTable({ headings: table.headings, rows: table.rows.map(linked) });
  shown.classList.add("stocks");
  return card(say("overview_title"), shown, footnotes.map((note) => hint(note.text)));
}

function editedCard(edited, runAgain) {
  const error = errorLine();
  const putAside = button(say("put_aside"), () => runAgain({ put_aside: true }), shownIn(error), "main");
  return card("", el("p", {}, say("edited", edited.join(say("comma")))), putAside, hint(say("put_aside_help")), error);
}

function withTitle({ title, message }) {
  return title ? say("titled", title, message) : message;
}

function problemsCard(results, runAgain, back) {
  const error = errorLine();
  const again = button(say("try_again"), () => runAgain({}), shownIn(error));
  const lines = results.warnings.map(withTitle);
  if (results.more_warnings) lines.push(say("and_more", results.more_warnings));
  return card(say("problems"), bullets(lines), div("row", plainButton(say("back_to_survey"), back), again), error);
}

function movesCard(moves) {
  const headings = ["stock", "what_moved", "why_moved"].map((name) => say(name));
  const table = plainTable({ headings, rows: moves.map((move) => [move.title, bullets(move.what), bullets(move.why)]) });
  table.classList.add("moves");
  return card(say("moves"), table);
}

function cautionsCard(cautions, runAgain) {
  const error = errorLine();
  const fields = cautions.map((caution) => {
    const label = [withTitle(caution), caution.reason && badge("ok", say("is_accepted"))];
    return field(label, textBox(caution.reason, say("reason")));
  });

  function accept() {
    const accepted = cautions.flatMap((caution, place) => {
      const reason = fields[place].control.value.trim();
      return reason === caution.reason ? [] : caution.numbers.map((one) => ({ ...one, reason }));
    });
    return runAgain({ accepted });
  }

  return card(say("cautions"),
    hint(say("cautions_help")),
    fields.map((one) => one.element),
    error,
    button(say("accept"), accept, shownIn(error)));
}
