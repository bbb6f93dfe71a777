// This shows a table coloured as it was read, with menus for what is open.
"use strict";

const ADDING_UP = ["column", "sheet", "alias"]; // a further value of these does not replace the earlier ones
const MOST_SHEETS = 5;
const HEADING_ROWS = 8; // a heading is looked for in this many rows

// `table` is {ticket, name, kind, reading, decisions}. It is read again at every choice, and `told` hears how that went.
async function showReading(side, table, told) {
  const account = await ask("read", table);
  const title = el("h2", {}, say("as_read", table.name));
  told(account);
  if (account.is_ours) {
    fillWith(side, title, el("p", {}, say("is_ours")));
    return;
  }

  // A menu stays once it has been shown, so that a choice can be taken back.
  const keyOf = (decision) => `${decision.code} ${decision.option}`;
  for (const decision of account.decisions) {
    if (["open", "guess"].includes(decision.basis)) table.decisions[keyOf(decision)] ||= decision;
  }
  const settled = account.decisions.filter((one) => !table.decisions[keyOf(one)] && one.choices.length > 1);
  const error = errorLine();
  const again = () => showReading(side, table, told).catch(shownIn(error));
  const menus = (decisions) => decisions.map((decision) => decisionMenu(decision, table, again));
  const otherWays = folded(say("settled"), div("pairs", menus(settled), readingFields(account, table.reading, again)));
  // A table that is refused with nothing to choose most often has a heading that was not understood.
  const columns = columnField(account, table.reading, again);
  const isStuck = account.error && !account.decisions.some((decision) => decision.basis === "open");
  const showsColumns = isStuck || table.reading.column?.length > 0;
  if (!showsColumns) otherWays.lastChild.prepend(columns);
  otherWays.open = Boolean(side.querySelector("details")?.open);
  const focused = side.contains(document.activeElement) && document.activeElement.name;
  fillWith(side, title, error,
    account.error && verdictLine("error", account.error),
    account.warnings.map((warning) => verdictLine("caution", warning)),
    div("pairs", menus(Object.values(table.decisions)), showsColumns && columns),
    totalRead(account),
    readingLegend(account),
    account.sheets.slice(0, MOST_SHEETS).map((sheet) => [sheet.name && el("h3", {}, sheet.name), grid(sheet)]),
    otherWays);
  if (focused) side.querySelector(`[name="${CSS.escape(focused)}"]`)?.focus();
}

function totalRead(account) {
  const total = account.sums.find((sum) => !sum.by)?.amounts || {};
  const units = ["count", "weight_kg"].filter((unit) => total[unit]);
  const amounts = units.map((unit) => say(`amount_${unit}`, total[unit].toLocaleString("en")));
  return amounts.length > 0 && el("p", {}, el("b", {}, say("sum", amounts.join(" / "))));
}

function readingLegend(account) {
  const seen = new Set(account.sheets.flatMap((sheet) => sheet.taken.flat()));
  const used = Object.entries(account.legend).filter(([taken]) => seen.has(taken));
  return div("legend row", used.map(([taken, words]) => el("span", { className: `as-${taken}` }, words)));
}

// Make a value one of a reading's, in place of the earlier ones unless they add up.
function addToReading(reading, name, value) {
  const kept = ADDING_UP.includes(name) ? reading[name] || [] : [];
  reading[name] = [...kept, value];
}

function decisionMenu(decision, table, again) {
  const { option, choices } = decision;
  const chosen = choices.findIndex((choice) => table.reading[option]?.includes(choice.value));
  const usual = choices.findIndex((choice) => choice.value === decision.taken && decision.basis !== "guess");
  const numbered = choices.map((choice, number) => [String(number), choice.label[LANG]]);
  const control = menu([["", say("choose")], ...numbered], String(chosen >= 0 ? chosen : usual));
  const settingsOf = (choice) => (choice ? [[option, choice.value], ...choice.also] : []);
  control.name = `${decision.code}-${option}`;
  control.onchange = () => {
    for (const [name, value] of settingsOf(choices[chosen])) {
      table.reading[name] = (table.reading[name] || []).filter((one) => one !== value);
    }
    for (const [name, value] of settingsOf(choices[control.value])) addToReading(table.reading, name, value);
    again();
  };
  return field(decision.label[LANG], control).element;
}

// Return a field for each reading option, for what no menu covers. Several values are parted by semicolons.
function readingFields(account, reading, changed) {
  const withMenus = account.decisions.filter((decision) => decision.choices.length > 1).map((decision) => decision.option);
  const isCovered = (option) => option.name === "column" || (option.choices.length && withMenus.includes(option.name));
  return SETUP.reading.filter((option) => !isCovered(option)).map((option) => {
    const one = optionField(option, (reading[option.name] || []).join("; "));
    one.control.onchange = () => {
      reading[option.name] = one.value().split(/[;；]/).map((value) => value.trim()).filter(Boolean);
      changed();
    };
    return one.element;
  });
}

// Return two menus that give a role to a column whose heading was not understood, and the roles given so far.
function columnField(account, reading, changed) {
  const option = SETUP.reading.find((one) => one.name === "column");
  const texts = account.sheets.flatMap((sheet) => sheet.cells.slice(0, HEADING_ROWS).flat());
  const headings = [...new Set(texts.filter((text) => text && !isFigure(text)))];
  const heading = menu([["", say("heading")], ...headings.map((text) => [text, text])]);
  const role = menu([["", say("column_role")], ...option.choices]);
  heading.ariaLabel = say("heading");
  role.ariaLabel = say("column_role");

  function givenRole(pair) {
    const [code, ...label] = pair.split("=");
    const words = option.choices.find(([choice]) => choice === code)?.[1];
    function remove() {
      reading.column = reading.column.filter((other) => other !== pair);
      changed();
    }
    return words && div("", say("titled", label.join("="), words), " ", plainButton(say("remove"), remove, "quiet"));
  }

  const { element } = groupField(option, [div("pairs", heading, role), (reading.column || []).map(givenRole)]);
  element.onchange = () => {
    if (!heading.value || !role.value) return;
    addToReading(reading, "column", `${role.value}=${heading.value}`);
    changed();
  };
  return element;
}
