// These jobs make one workbook, or an empty template.
"use strict";

function showResult(side, made) {
  const save = downloadLink(made.file, say("save_workbook"), "button main");
  fillWith(side,
    div("toolbar", save, el("span", {}, made.file.name)),
    sheetView(made.parts, made.verdict),
    titledList(say("remarks"), made.warnings),
    hint(say("checked", made.cells.toLocaleString("en"))));
  side.scrollTop = 0;
  save.focus();
}

function formWithButton(form, label, job) {
  return [form.element, div("actions", form.error, button(label, job, form.refused, "main"))];
}

function makeJob() {
  const side = div("side", hint(say("side_hint")));
  const holder = div("");
  const error = errorLine();
  const forms = {}; // each keeps what was entered while another method is chosen
  const chooser = methodChooser((method) => {
    forms[method.name] ||= optionForm(method.options, side);
    const form = forms[method.name];
    const build = async () => showResult(side, await ask("build", { method: method.name, ...form.entered() }));
    fillWith(holder, formWithButton(form, say("build"), build));
  });
  const example = async () => showResult(side, await ask("example", {}));
  return twoPanes([button(say("example"), example, shownIn(error)), error, chooser, holder], side);
}

function templateJob() {
  const side = div("side", hint(say("template_hint")));
  const holder = div("");
  const chooser = methodChooser((method) => {
    const form = optionForm(method.template, side);
    async function make() {
      const made = await ask("template", { method: method.name, ...form.entered() });
      const save = downloadLink(made.file, say("save_workbook"), "button main");
      fillWith(side, el("h2", {}, method.title), el("p", {}, say("template_hint")), save);
      save.focus();
    }
    fillWith(holder, formWithButton(form, say("make_template"), make));
  });
  return twoPanes([chooser, holder], side);
}
