// A table coloured as it was read, with menus for what is open.
"use strict";

const ADDING_UP = ["column", "sheet", "alias"];

// `table` is {ticket, name, kind, reading, decisions}. It is read again at every choice, and `told` hears how that went.
async function showReading(side, table, told) {
  const account = await ask("read", table);
  const again = () => showReading(side, table, told);
  const title = el("h2", {}, say("as_read", table.name));
  told(account);
  if (account.is_ours) return fillWith(side, title, el("p", {}, say("is_ours")));

  // A menu stays once it has been shown, so that a choice can be taken back.
  const isOpen = (decision) => ["open", "guess"].includes(decision.basis);
  const name = (decision) => `${decision.code} ${decision.option}`;
  for (const decision of account.decisions.filter(isOpen)) table.decisions[name(decision)] ||= decision;
  const settled = account.decisions.filter((decision) => !table.decisions[name(decision)] && decision.choices.length > 1);
  const total = account.sums.find((sum) => !sum.by)?.amounts || {};
  const amounts = ["count", "weight_kg"].filter((one) => total[one]).map((one) => say(`amount_${one}`, total[one].toLocaleString("en")));
  const seen = new Set(account.sheets.flatMap((sheet) => sheet.taken.flat()));
  const wasOpen = side.querySelector("details")?.open, focused = side.contains(document.activeElement) && document.activeElement.name;
  fillWith(side, title,
    account.error && verdictLine("error", account.error),
    account.warnings.map((warning) => verdictLine("caution", warning)),
    el("div", { className: "pairs" }, Object.values(table.decisions).map((decision) => decisionMenu(decision, table, again))),
    amounts.length > 0 && el("p", {}, say("sum", amounts.join(" / "))),
    el("div", { className: "legend row" }, Object.entries(account.legend).map(([taken, words]) => seen.has(taken) && el("span", { className: `as-${taken}` }, words))),
    account.sheets.slice(0, 5).map((sheet) => [sheet.name && el("h3", {}, sheet.name), grid(sheet)]),
    el("details", { open: wasOpen }, el("summary", {}, say("settled")), el("div", { className: "pairs" },
      settled.map((decision) => decisionMenu(decision, table, again)),
      readingFields(table.reading, again))));
  if (focused) side.querySelector(`[name="${CSS.escape(focused)}"]`)?.focus();
}

function decisionMenu(decision, table, again) {
  const { option, choices } = decision;
  const chosen = choices.findIndex((choice) => table.reading[option]?.includes(choice.value));
  const isUsual = (choice) => choice.value === decision.taken && decision.basis !== "guess";
  const control = menu([["", say("choose")], ...choices.map((choice, number) => [String(number), choice.label[LANG]])],
    String(chosen >= 0 ? chosen : choices.findIndex(isUsual)));
  const pairs = (choice) => (choice ? [[option, choice.value], ...choice.also] : []);
  control.name = `${decision.code}-${option}`;
  control.onchange = () => {
    for (const [name, value] of pairs(choices[chosen])) table.reading[name] = (table.reading[name] || []).filter((one) => one !== value);
    for (const [name, value] of pairs(choices[control.value])) {
      table.reading[name] = [...(ADDING_UP.includes(name) && table.reading[name] || []), value];
    }
    again();
  };
  return field(decision.label[LANG], control).element;
}

// Every reading option, for what no menu covers. Several values are parted by semicolons.
function readingFields(reading, changed) {
  return SETUP.reading.map((option) => {
    const one = optionField(option, [reading[option.name] ?? []].flat().join("; "));
    one.control.onchange = () => {
      const values = one.control.value.split(/[;；]/).map((value) => value.trim()).filter(Boolean);
      if (values.length) reading[option.name] = values;
      else delete reading[option.name];
      changed();
    };
    return one.element;
  });
}
