// The year's second step shows what the folder holds, and asks what its files cannot tell.
"use strict";

const CHANGE_KINDS = ["new", "changed", "gone"];
const PARTS = ["changes", "doubts", "questions", "needed", "files", "stocks", "button"];
const MOST_STOCKS_OPEN = 4;
const MOST_NAMED = 2;
const NAMING = "naming"; // the key of the one question that the page itself asks

// `run` gets the request that saves the answers and starts the batch, and returns the reply if it must ask first.
function surveyStep(survey, run) {
  const answers = { folder: survey.folder, roles: {}, species: {}, replies: {}, reading: {} };
  const changes = { project: {}, calculations: {} };
  const questions = new Map(); // a field for each, by its key
  const error = errorLine();
  const parts = Object.fromEntries(PARTS.map((name) => [name, div("")]));
  const left = div("", parts.changes, parts.doubts, parts.questions, parts.needed, parts.files);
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
    const focused = document.activeElement;
    const form = settingsForm(survey, changes);
    settingFields = form.fields;
    showQuestions();
    fillWith(parts.changes, survey.changes && changesCard(survey.changes, answers));
    showFiles();
    fillWith(parts.stocks, stocksCard(survey.stocks));
    fillWith(settings, form.element);
    fillWith(parts.needed, form.needed);
    if (parts.button.textContent !== say(runLabel(survey))) {
      fillWith(parts.button, button(say(runLabel(survey)), start, refused, "main large"));
    }
    // The control that had the focus has been moved, or replaced by one of the same label.
    const successor = left.querySelector(`[aria-label="${CSS.escape(focused.ariaLabel)}"]`);
    (focused.isConnected ? focused : successor)?.focus({ preventScroll: true });
  }

  function showFiles() {
    const table = (files) => filesTable(files, survey, answers, surveyAgain);
    const doubtful = survey.files.filter((file) => file.remark);
    const others = survey.files.filter((file) => !file.remark);
    fillWith(parts.doubts, doubtful.length > 0 && card(say("doubtful_files"), table(doubtful)));
    fillWith(parts.files, others.length > 0 && card(say("files", others.length), hint(say("files_help")), table(others)));
  }

  // An answered question is no longer asked, but it stays in view so that the answer can be changed.
  function showQuestions() {
    const asked = new Set(survey.questions.map((question) => question.key));
    const unnamed = survey.files.filter((file) => file.needs_name && !file.species).map((file) => file.name);
    if (unnamed.length || questions.get(NAMING)?.control.value) asked.add(NAMING);
    if (unnamed.length && !questions.has(NAMING)) questions.set(NAMING, namingField(unnamed, answers, surveyAgain));
    for (const key of questions.keys()) {
      if (!asked.has(key) && !answers.replies[key]) questions.delete(key);
    }
    for (const question of survey.questions) {
      const wording = JSON.stringify(question); // it changes when a stock gets its name
      if (questions.get(question.key)?.wording === wording) continue;
      questions.set(question.key, { ...questionField(question, answers, surveyAgain), wording });
    }
    const neededFirst = [...questions.values()].sort((one, other) => one.isOptional - other.isOptional);
    const fields = neededFirst.map((one) => one.element);
    const inView = [...parts.questions.querySelectorAll(".question")];
    // Moving a field would break off what is being typed into it.
    if (fields.length === inView.length && fields.every((one, number) => one === inView[number])) return;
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
  answers.replies[question.key] ??= question.suggested;
  const reply = answers.replies[question.key];
  const control = hasMenu ? menu([["", say("choose")], ...question.choices], reply) : textBox(reply);
  const label = question.is_required ? question.text : question.text + say("optional");
  const one = field(label, control, question.suggested ? say("suggested") : question.help);
  one.element.classList.add("question", `about-${question.kind}`);
  control.oninput = () => {
    for (const key of [question.key, ...question.also]) answers.replies[key] = control.value;
    fillWith(one.error);
    if (hasMenu) surveyAgain();
  };
  return { ...one, isOptional: !question.is_required };
}

// Return the field that names the species of all these files at once.
function namingField(files, answers, surveyAgain) {
  const more = files.length - MOST_NAMED;
  const named = [...files.slice(0, MOST_NAMED), more > 0 && say("and_more", more)].filter(Boolean);
  const one = field(say("which_species", named.join(say("comma"))), textBox());
  one.element.classList.add("question", "about-name");
  one.control.onchange = () => {
    for (const file of files) answers.species[file] = one.control.value.trim();
    surveyAgain();
  };
  return { ...one, isOptional: false };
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

function filesTable(files, survey, answers, surveyAgain) {
  function answering(kind, file, control, label) {
    control.ariaLabel = say(label, file.name);
    control.onchange = () => {
      answers[kind][file.name] = control.value.trim();
      surveyAgain();
    };
    return control;
  }

  function roleMenu(file) {
    const roles = file.role ? survey.roles : [["", say("choose")], ...survey.roles];
    return answering("roles", file, menu(roles, file.role), "role_of");
  }

  // Landings may be of any species, and the other tables are of one that was landed.
  function speciesControl(file) {
    if (file.needs_name) return answering("species", file, textBox(file.species), "species_of");
    if (!file.needs_species || survey.stocks.length < 2) return null;
    const species = [["", say("choose")], ...survey.species.map((name) => [name, name])];
    return answering("species", file, menu(species, file.species), "species_of");
  }

  function rowsOf(file) {
    const remark = errorLine();
    const show = () => showFileReading(file, answers, surveyAgain);
    const change = CHANGE_KINDS.find((kind) => survey.changes?.[kind].includes(file.name));
    fillWith(remark, file.remark);
    if (!file.is_unreadable) remark.className = "doubt";
    const name = [
      button(file.name, show, shownIn(remark), "quiet"),
      change && badge(change, say(`files_${change}`)),
      el("small", {}, file.holds),
    ];
    return [
      el("tr", {}, [name, roleMenu(file), speciesControl(file)].map((content) => el("td", {}, content))),
      el("tr", { className: "remark" }, el("td", { colSpan: 3 }, remark)),
    ];
  }

  const rank = (file) => survey.roles.findIndex(([role]) => role === file.role);
  const byRole = [...files].sort((one, other) => rank(one) - rank(other));
  const head = el("tr", {}, ["file", "role", "species"].map((name) => el("th", { scope: "col" }, say(name))));
  return el("table", { className: "files" }, head, byRole.map(rowsOf));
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
