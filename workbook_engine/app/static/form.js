// Forms made from the options of a method.
"use strict";

function inWords(choice) {
  return SETUP.choices[choice] || choice;
}

function optionField(option, value = "") {
  let control;
  if (option.is_switch) {
    control = el("input", { type: "checkbox", checked: value === true });
  } else if (option.choices.length) {
    const unset = option.default ? say("usual", inWords(option.default)) : say("not_set");
    control = menu([["", unset], ...option.choices.map((choice) => [choice, inWords(choice)])], String(value));
  } else {
    control = el("input", { type: "text", value: [value].flat().join(", "), placeholder: option.default });
  }
  control.name = option.name;
  const rest = option.help.startsWith(option.label) && option.help.length < option.label.length + 3 ? "" : option.help;
  return { ...field(option.label, control, rest), value: () => (option.is_switch ? control.checked : control.value.trim()) };
}

function tableField(option, tables, side) {
  const number = option.takes_number && el("input", { type: "text", name: option.name, placeholder: say("or_number"), "aria-label": option.label });
  const one = dropField(option.label, option.help.length > option.label.length + 2 && option.help, async ([file]) => {
    const table = (tables[option.name] = { ...file, kind: option.kind, reading: {}, decisions: {} });
    const show = () => showReading(side, table, (account) => {
      const hasMenu = account.decisions?.some((decision) => decision.basis === "open");
      fillWith(one.error, account.error && (hasMenu ? say("needs_a_choice") : account.error));
    });
    const remove = () => {
      delete tables[option.name];
      [side, one.error].forEach((part) => fillWith(part));
      fillWith(one.status, say("or_drop"));
    };
    const refused = (refusal) => fillWith(one.error, refusal.error);
    fillWith(one.status, el("b", {}, file.name), " ", button(say("show_reading"), show, refused), " ", button(say("remove"), remove, refused));
    await show();
  });
  one.control.name = option.name;
  if (number) one.element.append(number);
  return { ...one, value: () => (number && !tables[option.name] ? number.value.trim() : "") };
}

// What has a usual value is folded away, unless `isOpen`. A refusal is shown beside its field, and nothing is cleared.
function optionForm(options, side, isOpen = false) {
  const tables = {}, error = errorLine();
  const all = new Map(options.map((option) => [option.name, option.kind ? tableField(option, tables, side) : optionField(option)]));
  const isFolded = (option) => !isOpen && !option.kind && (option.default || option.is_switch || option.choices.length);
  const elements = (wanted) => options.filter(wanted).map((option) => all.get(option.name).element);
  const folded = elements(isFolded);
  const more = folded.length > 0 && el("details", {}, el("summary", {}, say("more_settings")), folded);
  return {
    element: el("div", {}, elements((option) => !isFolded(option)), more),
    error,
    entered() {
      [error, ...[...all.values()].map((one) => one.error)].forEach((line) => fillWith(line));
      return { tables, values: Object.fromEntries([...all].map(([name, one]) => [name, one.value()])) };
    },
    refused(refusal) {
      const one = all.get(refusal.field);
      fillWith(one ? one.error : error, refusal.error);
      one?.element.closest("details")?.setAttribute("open", "");
      one?.control.focus();
      one?.error.scrollIntoView({ block: "center" });
    },
  };
}

// What you have narrows what you can want. `chosen` gets the method.
function methodChooser(chosen) {
  const kinds = [...new Set(SETUP.methods.map((method) => method.from))];
  const have = field(say("have"), menu(kinds.map((kind) => [kind, kind]))), want = field(say("want"), menu([]), " ");
  want.control.onchange = () => {
    const method = SETUP.methods.find((one) => one.name === want.control.value);
    fillWith(want.element.querySelector("small"), method.summary);
    chosen(method);
  };
  have.control.onchange = () => {
    const methods = SETUP.methods.filter((method) => method.from === have.control.value);
    fillWith(want.control, methods.map((method) => el("option", { value: method.name }, method.title))).onchange();
  };
  have.control.onchange();
  return [have.element, want.element];
}
