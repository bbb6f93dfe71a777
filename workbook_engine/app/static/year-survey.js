// The year's second step shows what the folder holds, and asks what its files cannot tell.
"use strict";

const CHANGE_KINDS = ["new", "changed", "gone"];
const MOST_STOCKS_OPEN = 4;

// `run` gets the request that saves the answers and starts the batch, and returns the reply if it must ask first.
function surveyStep(survey, run) {
  const answers = { folder: survey.folder, roles: {}, species: {}, replies: {}, reading: {} };
  const changes = { project: {}, calculations: {} };
  const questions = new Map(); // a field for each, by its key
  const error = errorLine();
  const parts = { changes: div(""), questions: div(""), files: div(""), stocks: div(""), button: div("") };
  const settings = div("");
  const settingsFold = folded(say("settings"), settings);
  let settingFields = new Map();
  let insists = false;
  let surveyCount = 0;

  async function surveyAgain() {
    surveyCount += 1;
    const own = surveyCount;
    fillWith(error);
    try {
      const found = await ask("survey", answers);
      if (own === surveyCount) show(found); // or else a later answer is on its way
    } catch (refusal) {
      refused(refusal);
    }
  }

  function show(found) {
    survey = found;
    const focused = document.activeElement.ariaLabel;
    const form = settingsForm(survey, changes);
    settingFields = form.fields;
    showQuestions();
    fillWith(parts.changes, survey.changes && changesCard(survey.changes, answers));
    fillWith(parts.files, filesCard(survey, answers, surveyAgain));
    fillWith(parts.stocks, stocksCard(survey.stocks));
    fillWith(settings, form.element);
    fillWith(parts.button, button(say(runLabel(survey)), start, refused, "main large"));
    if (focused) parts.files.querySelector(`[aria-label="${CSS.escape(focused)}"]`)?.focus();
  }

  // An answered question is no longer asked, but it stays in view so that the answer can be changed.
  function showQuestions() {
    const asked = new Set(survey.questions.map((question) => question.key));
    const before = [...questions.keys()].join();
    for (const key of questions.keys()) {
      if (!asked.has(key) && !answers.replies[key]) questions.delete(key);
    }
    for (const question of survey.questions) {
      if (!questions.has(question.key)) questions.set(question.key, questionField(question, answers, surveyAgain));
    }
    if ([...questions.keys()].join() === before) return;
    const fields = [...questions.values()].map((one) => one.element);
    fillWith(parts.questions, fields.length > 0 && card(say("questions"), fields));
  }

  async function start() {
    fillWith(error);
    for (const one of [...questions.values(), ...settingFields.values()]) fillWith(one.error);
    const calculations = Object.values(changes.calculations);
    const reply = await run({ ...answers, project: changes.project, calculations, insists });
    if (!reply) return;
    show(reply.survey);
    insists = reply.may_insist;
    fillWith(error, say(insists ? "may_insist" : "unanswered"));
    const open = survey.questions.filter((question) => question.is_required).reverse();
    for (const question of open) pointAt(questions.get(question.key), say("answer_this"));
  }

  function showSettings() {
    settingsFold.open = true;
    settingsFold.scrollIntoView({ block: "start" });
  }

  function refused(refusal) {
    const one = questions.get(refusal.field) || settingFields.get(refusal.field);
    if (one) pointAt(one, refusal.error);
    else shownIn(error)(refusal);
  }

  show(survey);
  const left = div("", parts.changes, parts.questions, parts.files);
  const right = div("", parts.stocks, card("", settingsFold));
  const footer = el("footer", {},
    button(say("read_again"), surveyAgain, refused),
    plainButton(say("to_settings"), showSettings),
    error,
    parts.button);
  return div("with-footer", div("scrolling", div("columns", left, right)), footer);
}

// Return the name of the words on the button that runs the job.
function runLabel(survey) {
  if (survey.changes) {
    return CHANGE_KINDS.some((kind) => survey.changes[kind].length) ? "run_again" : "see_results";
  }
  const { calculations } = survey.settings;
  const makesOnlyOthers = calculations.length > 0 && !calculations.some((one) => one.takes_tables_by_role);
  return makesOnlyOthers ? "run_other" : "run";
}

function questionField(question, answers, surveyAgain) {
  const hasMenu = question.choices.length > 0;
  const control = hasMenu ? menu([["", say("choose")], ...question.choices], question.suggested) : textBox();
  const label = question.is_required ? question.text : question.text + say("optional");
  const one = field(label, control, question.suggested ? say("suggested") : question.help);
  one.element.classList.add("question", `about-${question.kind}`);
  answers.replies[question.key] = question.suggested;
  control.oninput = () => {
    answers.replies[question.key] = control.value;
    fillWith(one.error);
    if (hasMenu) surveyAgain();
  };
  return one;
}

function changesCard(changes, answers) {
  function onPurpose(name) {
    const one = field(say("gone_on_purpose", name), checkBox(name in answers.roles));
    one.control.onchange = () => {
      if (one.control.checked) answers.roles[name] = "unused";
      else delete answers.roles[name];
    };
    return one.element;
  }

  const kinds = CHANGE_KINDS.filter((kind) => changes[kind].length);
  const lines = kinds.map((kind) => div("change", badge(kind, say(`files_${kind}`)), changes[kind].join(say("comma"))));
  return card(say("since_last"), lines.length ? lines : el("p", {}, say("nothing_changed")), changes.gone.map(onPurpose));
}

function filesCard(survey, answers, surveyAgain) {
  function answerMenu(kind, file, choices, chosen, label) {
    const control = menu(choices, chosen);
    control.ariaLabel = label;
    control.onchange = () => {
      answers[kind][file.name] = control.value;
      surveyAgain();
    };
    return control;
  }

  function rowsOf(file) {
    const remark = errorLine();
    const show = () => showFileReading(file, answers, surveyAgain);
    const change = CHANGE_KINDS.find((kind) => survey.changes?.[kind].includes(file.name));
    const species = [["", say("choose")], ...survey.species.map((name) => [name, name])];
    const hasSpeciesMenu = file.needs_species && survey.species.length > 1;
    fillWith(remark, file.remark);
    if (!file.is_unreadable) remark.className = "doubt";
    const name = [
      button(file.name, show, shownIn(remark), "quiet"),
      change && badge(change, say(`files_${change}`)),
      el("small", {}, file.holds),
    ];
    return [
      el("tr", {},
        el("td", {}, name),
        el("td", {}, answerMenu("roles", file, survey.roles, file.role, say("role_of", file.name))),
        el("td", {}, hasSpeciesMenu && answerMenu("species", file, species, file.species, say("species_of", file.name)))),
      el("tr", { className: "remark" }, el("td", { colSpan: 3 }, remark)),
    ];
  }

  // Files that need a look come first, and the others in the order of their roles.
  const rank = (file) => (file.remark ? -1 : survey.roles.findIndex(([role]) => role === file.role));
  const files = [...survey.files].sort((one, other) => rank(one) - rank(other));
  const head = el("tr", {}, ["file", "role", "species"].map((name) => el("th", { scope: "col" }, say(name))));
  const table = el("table", { className: "files" }, head, files.map(rowsOf));
  return card(say("files", files.length), hint(say("files_help")), table);
}

// Show how a file was read, over the page. What is chosen there becomes part of the answers.
async function showFileReading(file, answers, surveyAgain) {
  const ticket = await ask("ticket", { ...answers, name: file.name });
  const table = { ...ticket, kind: file.kind, reading: structuredClone(file.reading), decisions: {} };
  const content = div("");
  await showReading(content, table, () => {});
  const dialog = el("dialog", {}, div("under", plainButton(say("close"), () => dialog.close(), "main")), content);
  dialog.onclose = () => {
    dialog.remove();
    if (JSON.stringify(table.reading) === JSON.stringify(file.reading)) return;
    answers.reading[file.name] = table.reading;
    if (file.role === "unused") delete answers.roles[file.name];
    surveyAgain();
  };
  document.body.append(dialog);
  dialog.showModal();
}

function stocksCard(stocks) {
  function stockView(stock, number) {
    const name = stock.species || say("all_records");
    const picture = div("");
    const hasGap = stock.coverage?.markets.some((market) => market.cells.includes("gap"));
    const view = folded([el("b", {}, name), " ", el("small", {}, stock.plan)],
      picture,
      stock.cautions.map((caution) => el("p", { className: caution.is_gap ? "doubt" : "hint" }, caution.text)),
      stock.lacks && hint(stock.lacks));
    view.className = "stock";
    // A prefecture may have a hundred species, so a picture is drawn only when it is looked at.
    const draw = () => fillWith(picture, stock.coverage && coveragePicture(stock.coverage, name));
    view.open = Boolean(number < MOST_STOCKS_OPEN || stock.is_assessed || hasGap);
    if (view.open) draw();
    else view.ontoggle = draw;
    return view;
  }

  return card(say("stocks"), stocks.length ? [coverageLegend(), stocks.map(stockView)] : hint(say("no_stocks")));
}
