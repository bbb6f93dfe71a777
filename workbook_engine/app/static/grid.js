// A grid shows a sheet's cells from A1, with the margins of a spreadsheet.
"use strict";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SHORTEST_SENTENCE = 13; // characters

function columnLetters(column) {
  const before = column >= LETTERS.length ? columnLetters(Math.floor(column / LETTERS.length) - 1) : "";
  return before + LETTERS[column % LETTERS.length];
}

// Return the column of a sentence that stands alone in its row, or else -1. It runs on over the empty cells.
function loneSentenceIn(texts) {
  if (texts.filter(Boolean).length !== 1) return -1;
  return texts.findIndex((text) => text.length >= SHORTEST_SENTENCE && isNaN(text));
}

// `clicked`, if given, hears the address of a cell that is clicked.
function grid(sheet, clicked) {
  function gridRow(texts, row) {
    const sentence = loneSentenceIn(texts);
    const shown = sentence < 0 ? texts : texts.slice(0, sentence + 1);
    const cells = shown.map((text, column) => {
      const name = columnLetters(column) + (row + 1);
      const cell = el("td", { title: text, "data-cell": name }, text);
      if (column === sentence) cell.colSpan = texts.length - sentence;
      if (sheet.taken?.[row][column]) cell.classList.add(`as-${sheet.taken[row][column]}`);
      if (isFigure(text)) cell.classList.add("number");
      if (clicked) cell.onclick = () => clicked(name);
      return cell;
    });
    return el("tr", {}, el("th", {}, row + 1), cells);
  }

  const width = Math.max(0, ...sheet.cells.map((row) => row.length));
  const letters = Array.from({ length: width }, (_, column) => el("th", {}, columnLetters(column)));
  const table = el("table", {}, el("tr", {}, el("th", {}), letters), sheet.cells.map(gridRow));
  return [
    el("div", { className: clicked ? "grid live" : "grid", tabIndex: 0 }, table),
    sheet.rows > sheet.cells.length && hint(say("first_rows", sheet.cells.length)),
  ];
}
