// Each kind of option has its field. A field has an `element`, a `control`, an `error` and a `value()`.
"use strict";

const MOST_POOLED = 100; // files in one field

// `unset` has the words for leaving a menu alone, where they are not the option's default.
function optionField(option, value = "", unset = "") {
  if (option.name === "follows") return followsField(option, value);
  if (option.name === "index_name") return indexNameField(option, value);
  if (option.choices.length && option.takes_several) return ticksField(option, value);
  let control;
  if (option.is_switch) {
    control = checkBox(value === true);
  } else if (option.choices.length) {
    const usual = option.default ? say("usual", option.default) : say("not_set");
    control = menu([["", unset || usual], ...option.choices], String(value));
  } else {
    control = textBox([value].flat().join(", "), unset ? "" : option.default);
  }
  control.name = option.name;
  const entered = () => (option.is_switch ? control.checked : control.value.trim());
  return { ...field(option.label, control, option.help), value: entered };
}

// Return a field of several controls under one name.
function groupField(option, controls, help = option.help) {
  const error = errorLine();
  const properties = { className: "field", role: "group", "aria-label": option.label, tabIndex: -1 };
  const element = el("div", properties, el("b", {}, option.label), controls, help && el("small", {}, help), error);
  return { element, control: element, error };
}

function ticksField(option, value) {
  const ticked = [value].flat();
  const boxes = option.choices.map(([choice]) => checkBox(ticked.includes(choice)));
  const labels = option.choices.map(([, words], number) => el("label", {}, boxes[number], " ", words));
  const help = option.default ? say("usual", option.default) : option.help;
  function entered() {
    const chosen = option.choices.filter((_, number) => boxes[number].checked).map(([choice]) => choice);
    return chosen.length ? chosen : "";
  }
  return { ...groupField(option, div("row", labels), help), value: entered };
}

// Each index gets a menu of what it follows, once `offer` has been told the table's names.
function followsField(option, value) {
  const holder = div("");
  let rows = [];

  function rowFor(name) {
    const earlier = [value].flat().find((one) => one.startsWith(`${name}=`) || !one.includes("=")) || "";
    const [kind = "", ages = ""] = earlier.split("=").pop().split(":");
    const what = menu([["", say("not_set")], ...option.choices], kind);
    what.ariaLabel = name || option.label;
    return { name, what, ages: textBox(ages, say("ages_followed")) };
  }

  function offer(names) {
    const indices = names.index || [""];
    if (rows.length && rows.map((row) => row.name).join() === indices.join()) return; // what was chosen stays
    rows = indices.map(rowFor);
    fillWith(holder, rows.map((row) => [row.name && el("small", {}, row.name), div("pairs", row.what, row.ages)]));
  }

  function written({ name, what, ages }) {
    const followed = [what.value, ages.value.trim()].filter(Boolean).join(":");
    return name ? `${name}=${followed}` : followed;
  }

  function entered() {
    const chosen = rows.filter((row) => row.what.value).map(written);
    return chosen.length ? chosen : "";
  }

  offer({});
  return { ...groupField(option, holder), value: entered, offer };
}

// An index's name is typed, unless its table has several to choose from.
function indexNameField(option, value) {
  const holder = div("");

  function offer(names) {
    const choices = (names.index || []).map((name) => [name, name]);
    const control = choices.length > 1 ? menu([["", say("choose")], ...choices], value) : textBox(value);
    control.ariaLabel = option.label;
    fillWith(holder, control);
  }

  offer({});
  return { ...groupField(option, holder), value: () => holder.firstChild.value.trim(), offer };
}

// A market, a species or a year is chosen from those that the table has. With only one, there is nothing to ask.
function sampleField(option, canPool) {
  const one = field(option.label, menu([]));
  one.control.name = option.name;
  one.element.hidden = true;

  function offer(names) {
    const found = names[option.name] || [];
    const choices = [["", canPool ? say("all_markets") : say("choose")], ...found.map((name) => [name, name])];
    fillMenu(one.control, choices, one.control.value);
    one.element.hidden = found.length < 2;
  }

  return { ...one, value: () => one.control.value, offer };
}

// Return a field whose files go into the list `tables`. Records may be several files, and any other table is one.
// Each file's reading is shown in `side`, after which the file has its `names` and `changed` is called.
function tableField(option, tables, side, changed) {
  const takesSeveral = option.kind === "counts";
  const number = option.takes_number && textBox("", say("or_number"));
  const listed = div("");

  function show(table) {
    return showReading(side, table, (account) => {
      const hasMenu = account.decisions?.some((decision) => decision.basis === "open");
      table.error = account.error && (hasMenu ? say("titled", table.name, say("needs_a_choice")) : account.error);
      table.names = account.names;
      showFiles();
    });
  }

  function remove(table) {
    tables.splice(tables.indexOf(table), 1);
    fillWith(side);
    showFiles();
  }

  function showFiles() {
    fillWith(listed, tables.map((table) => div("",
      el("b", {}, table.name), " ",
      button(say("show_reading"), () => show(table), shownIn(one.error), "quiet"),
      plainButton(say("remove"), () => remove(table), "quiet"))));
    fillWith(one.error, tables.find((table) => table.error)?.error);
    changed();
  }

  async function received(files) {
    for (const file of files) {
      const table = { ...file, kind: option.kind, reading: {}, decisions: {}, names: {} };
      const kept = tables.filter((other) => takesSeveral && other.name !== file.name);
      tables.splice(0, tables.length, ...kept, table);
      await show(table);
    }
  }

  const one = dropField(option.label, option.help, received, takesSeveral ? MOST_POOLED : 1);
  one.control.name = option.name;
  one.status.parentElement.after(listed);
  if (takesSeveral) fillWith(one.status, say("or_drop_several"));
  if (number) {
    number.ariaLabel = option.label;
    one.element.append(number);
  }
  return { ...one, value: () => (number && !tables.length ? number.value.trim() : "") };
}
