// Choose a folder, settle its project from forms, and run it.
"use strict";

// The project's own objects are edited in place, so keys that the forms do not know are kept.
function bound(one, target, key) {
  one.control.onchange = () => {
    const value = one.control.type === "checkbox" ? one.control.checked : one.control.value.trim();
    if (value === "" || value === false) delete target[key];
    else target[key] = /^-?\d*\.?\d+(e-?\d+)?$/i.test(value) && key !== "title" ? Number(value) : value;
  };
  return one.element;
}

function stepForm(step, opened, steps) {
  const method = SETUP.methods.find((one) => one.name === step.values.method), values = step.values;
  const used = field(say("use_step"), el("input", { type: "checkbox", checked: step.isUsed }));
  const earlier = steps.slice(0, steps.indexOf(step)).map((one) => one.values.name || one.values.method);
  const sources = [
    ...(opened.project.records || []).map((one) => one.name || "records").map((name) => [name, say("from_records", name)]),
    ...earlier.map((name) => [name, say("from_step", SETUP.methods.find((one) => one.name === name)?.title || name)]),
    ...opened.files.map((file) => [file, file]),
  ];
  const options = (method?.options || []).filter((option) => !["year", "market", "species", "title", "period"].includes(option.name));
  const control = (option) => {
    if (!option.kind) return bound(optionField(option, values[option.name]), values, option.name);
    const now = String(values[option.name]?.file ?? values[option.name] ?? "");
    const choices = [["", say("not_set")], ...sources, ...(now && !sources.some(([value]) => value === now) ? [[now, now]] : [])];
    return bound(field(option.label, Object.assign(menu(choices, now), { name: option.name })), values, option.name);
  };
  const isFolded = (option) => !option.kind && !(option.name in values) && (option.default || option.is_switch || option.choices.length);
  const pairs = (wanted) => el("div", { className: "pairs" }, options.filter(wanted).map(control));
  const body = el("div", { hidden: !step.isUsed }, pairs((option) => !isFolded(option)), el("details", {}, el("summary", {}, say("more_settings")), pairs(isFolded)));
  used.control.onchange = () => { body.hidden = !(step.isUsed = used.control.checked); };
  return el("fieldset", {}, el("legend", {}, el("b", {}, method?.title || values.method)), used.element, body);
}

function projectForm(opened, run) {
  const project = opened.project, error = errorLine(), stepList = el("div");
  const steps = [...(project.step || []).map((values) => ({ values, isUsed: true })), ...opened.idle_steps.map((values) => ({ values, isUsed: false }))];
  const showSteps = () => fillWith(stepList, steps.map((step) => stepForm(step, opened, steps)));
  const text = (label, key) => bound(field(say(label), el("input", { type: "text", value: project[key] ?? "" })), project, key);
  const periods = ["year", "fiscal-year", "quarter", "month", "all"].map((period) => [period, say(`period_${period}`)]);
  const apart = ["market", "species"].map((name) =>
    ({ name, ...field(say(`by_${name}`), el("input", { type: "checkbox", checked: (project.group_by || [name]).includes(name) })) }));
  const aliases = (project.alias ||= {}), grades = [["", say("choose")], ...opened.grades.map((grade) => [grade, grade])];
  const alias = (name) => {
    const one = field(say("alias", name), menu(grades, aliases[name]));
    one.control.onchange = () => { if (!(aliases[name] = one.control.value)) delete aliases[name]; };
    return one.element;
  };
  const another = field(say("add_step"), menu([["", say("choose")], ...SETUP.methods.map((method) => [method.name, method.title])]));
  another.control.onchange = () => {
    const method = another.control.value, alike = steps.filter((step) => step.values.method === method).length;
    steps.push({ values: alike ? { method, name: `${method}-${alike + 1}` } : { method }, isUsed: true });
    another.control.value = "";
    showSteps();
  };
  const save = () => {
    const group_by = apart.filter((one) => one.control.checked).map((one) => one.name);
    fillWith(error);
    return run(opened.folder, { ...project, group_by, step: steps.filter((step) => step.isUsed).map((step) => step.values) });
  };
  showSteps();
  return [el("h2", {}, opened.folder), opened.warnings.map((warning) => verdictLine("caution", warning)),
    el("div", { className: "pairs" }, text("project_title", "title"), bound(field(say("period"), menu(periods, project.period)), project, "period"),
      text("year_start", "year_start"), el("div", {}, apart.map((one) => one.element)), opened.unknown_grades.map(alias)),
    (project.records || []).map((records) => el("details", {}, el("summary", {}, say("records", [records.files].flat().join(", "))),
      el("div", { className: "pairs" }, readingFields(records, () => {})))),
    el("h3", {}, say("steps")), stepList, another.element,
    el("div", { className: "actions" }, error, button(say("save_and_run"), save, (refusal) => fillWith(error, refusal.error), "main"))];
}

function summaryRows(sheet) {
  const rows = sheet.cells.filter((row) => row.some(Boolean)).map((row) => row.slice(1, row.findLastIndex(Boolean) + 1));
  const widest = Math.max(...rows.map((row) => row.length));
  const cells = (row) => row.map((text) => el("td", { colSpan: row.length === 1 ? widest : 1 }, text));
  return el("div", { className: "figure" }, el("div", {}, el("table", {}, rows.map((row) => el("tr", {}, cells(row))))));
}

function batchSummary(run) {
  const count = (status) => run.tally[status] || 0, sheet = el("div");
  if (run.summary) ask("sheet", { ticket: run.summary.ticket }).then((first) => fillWith(sheet, summaryRows(first)), () => {});
  return [verdictLine(!run.ok ? "error" : run.warnings.length ? "caution" : "ok", say(run.ok ? "batch_ok" : "batch_not_ok")),
    el("p", {}, say("tally", count("built"), count("unchanged"), count("failed"), run.changes)), el("p", {}, say("output", run.output)),
    run.summary && el("p", {}, downloadLink(run.summary, "button main")), sheet,
    list(say("remarks"), [...run.warnings.map((one) => [one.workbook, one.message].filter(Boolean).join(": ")), ...(run.more ? [say("and_more", run.more)] : [])])];
}

function batchJob() {
  const side = el("div"), recent = el("div"), folders = el("div", { className: "folders" });
  const folder = field(say("folder"), el("input", { type: "text", name: "folder" }), say("folder_help"));
  const refused = (refusal) => fillWith(folder.error, refusal.error);
  async function browse(path) {
    const found = await ask("folders", { folder: path }), hadFocus = folders.contains(document.activeElement);
    if (path || !folder.control.value) folder.control.value = found.folder;
    const go = (label, next) => button(label, () => browse(next), refused, "link");
    fillWith(folders, found.above.map((next) => go(say("up", next), next)), found.inside.map((next) => go(next.split(/[\\/]/).pop(), next)));
    fillWith(recent, found.recent.length > 0 && el("h3", {}, say("recent")),
      found.recent.map((last) => button(say("run_again", last), () => run(last), refused, "link main")));
    if (hadFocus) folders.firstChild?.focus();
  }
  async function follow(state) {
    const bar = el("progress"), told = el("p", { role: "status" }), cancel = button(say("cancel"), () => ask("cancel", {}), refused);
    fillWith(side, bar, told, cancel);
    cancel.focus();
    for (; state.state === "running"; state = await ask("batch")) {
      if (state.known) Object.assign(bar, { max: state.known, value: state.done });
      fillWith(told, state.known ? say("progress", state.done, state.known) : say("working"));
      await new Promise((wake) => setTimeout(wake, 300));
    }
    fillWith(side, state.state === "done" ? batchSummary(state)
      : state.state === "cancelled" ? verdictLine("caution", say("cancelled")) : verdictLine("error", state.message));
    await browse(folder.control.value);
  }
  async function run(path, project) {
    folder.control.value = path;
    follow(await ask("batch", { folder: path, project })).catch(refused);
  }
  const open = button(say("open_folder"), async () => {
    fillWith(folder.error);
    fillWith(side, projectForm(await ask("project", { folder: folder.control.value }), run));
  }, refused, "main");
  folder.control.onkeydown = (event) => event.key === "Enter" && !event.isComposing && open.click();
  browse("").then(() => ask("batch")).then((state) => state.state === "running" && follow(state)).catch(refused);
  return job([recent, folder.element, el("p", {}, open), folders], side);
}
