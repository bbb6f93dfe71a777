// Make a workbook, or an empty template.
"use strict";

function showResult(side, made) {
  const canvas = made.chart.series.length > 0 && drawChart(made.chart), error = errorLine();
  const refused = (refusal) => fillWith(error, refusal.error);
  const saveChart = () => el("a", { href: canvas.toDataURL("image/png"), download: made.file.name.replace(/xlsx$/, "png") }).click();
  const verdict = verdictLine(made.verdict.code, made.verdict.message);
  fillWith(side, verdict,
    el("div", { className: "row" }, downloadLink(made.file, "button main"), canvas && button(say("save_chart"), saveChart, refused)), error,
    el("p", {}, made.assumptions),
    el("div", { className: "figure" }, made.tables.map(plainTable), canvas),
    made.paragraph && [el("h3", {}, say("paragraph")), el("p", { className: "paragraph" }, made.paragraph),
      button(say("copy"), () => navigator.clipboard.writeText(made.paragraph), refused)],
    list(say("remarks"), made.warnings),
    el("p", {}, el("small", {}, say("checked", made.cells.toLocaleString("en")))));
  verdict.focus();
}

function makeJob() {
  const side = el("div", {}, el("p", {}, say("side_hint"))), holder = el("div"), error = errorLine(), forms = {};
  const chooser = methodChooser((method) => {
    const form = (forms[method.name] ||= optionForm(method.options, side));
    const build = async () => showResult(side, await ask("build", { method: method.name, ...form.entered() }));
    fillWith(holder, form.element, el("div", { className: "actions" }, form.error, button(say("build"), build, form.refused, "main")));
  });
  const example = async () => showResult(side, await ask("example", {}));
  return job([button(say("example"), example, (refusal) => fillWith(error, refusal.error)), error, chooser, holder], side);
}

function templateJob() {
  const side = el("div"), holder = el("div");
  const chooser = methodChooser((method) => {
    const form = optionForm(method.template, side, true);
    const make = async () => {
      const link = downloadLink((await ask("template", { method: method.name, ...form.entered() })).file, "button main");
      fillWith(side, el("h2", {}, method.title), el("p", {}, method.summary), link);
      link.focus();
    };
    fillWith(holder, form.element, el("div", { className: "actions" }, form.error, button(say("make_template"), make, form.refused, "main")));
  });
  return job([chooser, holder], side);
}
