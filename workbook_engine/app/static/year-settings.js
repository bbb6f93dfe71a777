// These are the settings of a folder's project, which are folded away. Only what is changed is kept and sent.
"use strict";

const PERIODS = ["year", "fiscal-year", "quarter", "month", "all"];
const SET_BY_THE_PROJECT = [...SAMPLE_OPTIONS, "period", "pool_markets", "replace", "add"];
const ABOUT_INDICES = ["follows", "index_name"];
const OFTEN_CHANGED = ["area", "ages"];
const USUAL_YEAR_START = 4;

// `changes` is {project, calculations}, and outlasts this form. Its calculations go by their keys.
function settingsForm(survey, changes) {
  const fields = new Map(); // by the name that a refusal gives
  const needed = []; // the fields without which a calculation would fail, to be shown among the questions
  const keyOf = (calculation) => `${calculation.name}/${calculation.species}`;
  const known = new Set(survey.settings.calculations.map(keyOf));
  const added = Object.values(changes.calculations).filter((one) => one.is_new && !known.has(keyOf(one)));
  const calculations = [...survey.settings.calculations, ...added];

  function changeOf(calculation) {
    const { name, method, species, is_new } = calculation;
    changes.calculations[keyOf(calculation)] ||= { name, method, species, is_new, values: {} };
    return changes.calculations[keyOf(calculation)];
  }

  // A table may be the records, the result of any earlier calculation that gives its kind, or a file.
  function sourceField(option, calculation, value) {
    const earlier = calculations.slice(0, calculations.indexOf(calculation));
    const results = earlier.filter((one) => methodCalled(one.method)?.provides.includes(option.kind));
    const sources = new Map([
      ["", say("not_set")],
      ...(option.kind === "counts" ? survey.settings.records : []),
      ...results.map((one) => [one.name, say("from_step", methodCalled(one.method).title)]),
      ...survey.files.map((file) => [file.name, file.name]),
    ]);
    const now = String(value?.file ?? value ?? "");
    if (!sources.has(now)) sources.set(now, now);
    const one = field(option.label, menu([...sources], now));
    one.control.name = option.name;
    return { ...one, value: () => one.control.value };
  }

  function calculationForm(calculation) {
    const method = methodCalled(calculation.method);
    if (!method) return null;
    const change = changes.calculations[keyOf(calculation)];
    const values = { ...calculation.values, ...change?.values };
    const isAsked = survey.questions.some((question) => question.key === `m:${calculation.species}`);
    const options = method.options.filter((option) => {
      if (SET_BY_THE_PROJECT.includes(option.name) || (option.name === "m" && isAsked)) return false;
      return !(option.kind && calculation.takes_tables_by_role);
    });

    function bound(option) {
      const value = values[option.name];
      const one = option.kind ? sourceField(option, calculation, value) : optionField(option, value);
      one.offer?.(calculation.names || {});
      one.element.onchange = () => {
        changeOf(calculation).values[option.name] = one.value();
      };
      fields.set(`${keyOf(calculation)}/${option.name}`, one);
      return one.element;
    }

    const hasSeveralIndices = calculation.names?.index?.length > 1;
    const isNeeded = (option) => hasSeveralIndices && ABOUT_INDICES.includes(option.name) && !calculation.values[option.name];
    for (const option of options.filter(isNeeded)) needed.push(card(say("several_indices", calculation.species), bound(option)));
    const rest = options.filter((option) => !isNeeded(option));
    const isFirst = (option) => option.is_first || OFTEN_CHANGED.includes(option.name) || option.name in values;
    const left = field(say("remove_step"), checkBox(Boolean(change?.is_removed)));
    left.control.onchange = () => {
      changeOf(calculation).is_removed = left.control.checked;
    };
    const title = calculation.species ? say("titled", calculation.species, method.title) : method.title;
    const form = folded(title,
      div("pairs", rest.filter(isFirst).map(bound)),
      folded(say("more_settings"), div("pairs", rest.filter((option) => !isFirst(option)).map(bound))),
      !calculation.takes_tables_by_role && left.element);
    form.className = "calculation";
    form.open = Boolean(calculation.is_new);
    return form;
  }

  const forms = div("", calculations.map(calculationForm));
  const methods = SETUP.methods.map((method) => [method.name, method.title]);
  const another = field(say("add_step"), menu([["", say("choose")], ...methods]));
  another.control.onchange = () => {
    const method = another.control.value;
    let name = method;
    for (let number = 2; calculations.some((one) => one.name === name); number += 1) name = `${method}-${number}`;
    const calculation = changeOf({ name, method, species: "", is_new: true });
    calculations.push(calculation);
    forms.append(calculationForm(calculation));
    another.control.value = "";
  };
  const own = projectFields({ ...survey.settings.project, ...changes.project }, changes.project);
  return { element: [div("pairs", own), forms, another.element], needed, fields };
}

// Return the fields of the project's own settings, which enter their changes in `changed`.
function projectFields(project, changed) {
  function bound(key, one, valueOf = (control) => control.value.trim()) {
    one.control.onchange = () => {
      changed[key] = valueOf(one.control);
    };
    return one.element;
  }

  const periods = PERIODS.map((period) => [period, say(`period_${period}`)]);
  const months = Array.from({ length: MONTHS }, (_, number) => [number + 1, say("month", number + 1)]);
  const languages = [["ja", "日本語"], ["en", "English"]];
  const apart = project.group_by || ["market", "species"];
  const others = apart.filter((name) => name !== "market");
  const firstMonth = field(say("year_start"), menu(months, project.year_start || USUAL_YEAR_START));
  const byMarket = field(say("by_market"), checkBox(apart.includes("market")), say("by_market_help"));
  return [
    bound("title", field(say("project_title"), textBox(project.title || ""))),
    bound("lang", field(say("project_lang"), menu(languages, project.lang || LANG))),
    bound("period", field(say("period"), menu(periods, project.period))),
    bound("year_start", firstMonth, (control) => Number(control.value)),
    bound("group_by", byMarket, (control) => (control.checked ? ["market", ...others] : others)),
  ];
}
