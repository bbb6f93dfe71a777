// A form is made from the options of a method. It asks first for what is needed, and folds the rest away.
"use strict";

const SAMPLE_OPTIONS = ["species", "market", "year"];

// Return the markets, species, years and indices that some files have between them.
function namesIn(files) {
  const all = {};
  for (const [kind, names] of files.flatMap((file) => Object.entries(file.names))) {
    all[kind] = [...new Set([...(all[kind] || []), ...names])];
  }
  return all;
}

// Return the form's `element`, what was `entered()`, and `refused`, which shows a refusal beside its field.
function optionForm(options, side, unset = "") {
  const tables = Object.fromEntries(options.filter((option) => option.kind).map((option) => [option.name, []]));
  const error = errorLine();
  const canPool = options.some((option) => option.name === "pool_markets");
  const asked = options.filter((option) => option.name !== "pool_markets"); // the menu of markets offers that

  function offerNames() {
    // Where fields differ, the main one decides.
    const all = Object.assign({}, ...Object.values(tables).map(namesIn).reverse());
    for (const one of fields.values()) one.offer?.(all);
  }

  function fieldFor(option) {
    if (option.kind) return tableField(option, tables[option.name], side, offerNames);
    if (SAMPLE_OPTIONS.includes(option.name)) return sampleField(option, canPool && option.name === "market");
    return optionField(option, "", unset);
  }

  function entered() {
    fillWith(error);
    const values = {};
    for (const [name, one] of fields) {
      fillWith(one.error);
      values[name] = one.value();
    }
    if (canPool) values.pool_markets = !fields.get("market").element.hidden && !values.market;
    return { tables, values };
  }

  function refused(refusal) {
    const one = fields.get(refusal.field);
    const hasNothingToChoose = SAMPLE_OPTIONS.includes(refusal.field) && one?.element.hidden;
    if (one && !hasNothingToChoose) pointAt(one, refusal.error);
    else fillWith(error, refusal.error);
  }

  const fields = new Map(asked.map((option) => [option.name, fieldFor(option)]));
  const elementsOf = (chosen) => chosen.map((option) => fields.get(option.name).element);
  const fold = (title, chosen) => chosen.length > 0 && folded(say(title), elementsOf(chosen));
  const samples = asked.filter((option) => SAMPLE_OPTIONS.includes(option.name));
  const first = asked.filter((option) => option.is_first);
  const later = asked.filter((option) => !option.is_first && !samples.includes(option));
  const element = div("",
    elementsOf([...first.slice(0, 1), ...samples, ...first.slice(1)]),
    fold("more_tables", later.filter((option) => option.kind)),
    fold("more_settings", later.filter((option) => !option.kind)));
  return { element, error, entered, refused };
}

// Return two menus, of which "what you have" narrows "what you want". `chosen` gets the method.
function methodChooser(chosen) {
  const kinds = [...new Set(SETUP.methods.map((method) => method.from))];
  const have = field(say("have"), menu(kinds.map((kind) => [kind, kind])));
  const summary = el("span", {});
  const want = field(say("want"), menu([]), summary);
  want.control.onchange = () => {
    const method = methodCalled(want.control.value);
    fillWith(summary, method.summary);
    chosen(method);
  };
  have.control.onchange = () => {
    const methods = SETUP.methods.filter((method) => method.from === have.control.value);
    fillMenu(want.control, methods.map((method) => [method.name, method.title]));
    want.control.onchange();
  };
  have.control.onchange();
  return [have.element, want.element];
}
