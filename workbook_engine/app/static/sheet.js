// This shows a workbook's first sheet: its words, tables and charts, in the workbook's order.
"use strict";

const CHART_SIZES = { alone: [860, 330], beside: [470, 330], small: [480, 280] };
const HEADINGS = { title: "h2", caption: "h3" };

// `verdict` is the code by which the sheet's verdict is coloured.
function sheetView(parts, verdict) {
  function shown(part, isInRow) {
    if (part.kind === "table") return plainTable(part);
    if (part.kind === "chart") return chartView(part, isInRow);
    if (part.kind === "row") return div("abreast", part.cells.map((cell) => div("", cell.map((one) => shown(one, true)))));
    return wordsView(part, verdict);
  }
  return el("article", { className: "sheet" }, parts.map((part) => shown(part, false)));
}

function wordsView({ style, text }, verdict) {
  if (style === "verdict") return verdictLine(verdict, text);
  const words = el(HEADINGS[style] || "p", { className: style.replace(" ", "-") }, text);
  if (style !== "paragraph") return words;
  const told = el("span", { role: "status" });
  async function copy() {
    await navigator.clipboard.writeText(text);
    fillWith(told, say("copied"));
  }
  return [words, div("under", told, button(say("copy"), copy, shownIn(told), "quiet"))];
}

function chartView(chart, isInRow) {
  let size = isInRow ? CHART_SIZES.beside : CHART_SIZES.alone;
  if (chart.is_small) size = CHART_SIZES.small;
  const canvas = drawChart(chart, ...size);
  const save = () => el("a", { href: canvas.toDataURL("image/png"), download: `${chart.title}.png` }).click();
  return el("figure", {}, canvas, div("under", plainButton(say("save_chart"), save, "quiet")));
}
