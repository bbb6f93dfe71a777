// This draws a stock's records as markets by months, with the gaps in them.
"use strict";

const MONTHS = 12;
const PICTURE = { width: 600, names: 76, row: 17, years: 18, yearLabel: 34 };
const COVERAGE_COLOURS = { landed: "#005A8D", none: "#FFFFFF", gap: "#E4572E", to_come: "#D5D9E0" };
const PALEST = 0.2;
const LONGEST_MARKET = 6; // characters

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return fillWith(element, children);
}

function coveragePicture(coverage, label) {
  const months = coverage.markets[0].cells.length;
  const cellWidth = (PICTURE.width - PICTURE.names - 1) / months;
  const atMonth = (place) => PICTURE.names + place * cellWidth;
  const atRow = (row) => PICTURE.years + row * PICTURE.row;
  const height = atRow(coverage.markets.length);

  function tip(market, place, cell) {
    const sinceJanuary = place + coverage.year_start - 1;
    const year = coverage.first_year + Math.floor(sinceJanuary / MONTHS);
    const when = `${market.name} ${say("month_of", year, (sinceJanuary % MONTHS) + 1)}`;
    if (typeof cell === "string") return say("titled", when, say(`legend_${cell}`));
    return say("titled", when, say(`amount_${coverage.unit}`, Math.round(cell).toLocaleString("en")));
  }

  function marketRow(market, row) {
    const most = Math.max(...market.cells.filter((cell) => typeof cell === "number")) || 1;
    const cells = market.cells.map((cell, place) => {
      if (cell === null) return null;
      const box = { x: atMonth(place), y: atRow(row), width: cellWidth, height: PICTURE.row - 2 };
      const look = typeof cell === "string"
        ? { fill: COVERAGE_COLOURS[cell], class: cell }
        : { fill: COVERAGE_COLOURS.landed, opacity: PALEST + (1 - PALEST) * Math.max(cell / most, 0) };
      return svg("rect", { ...box, ...look }, svg("title", {}, tip(market, place, cell)));
    });
    const name = market.name || say(coverage.markets.length > 1 ? "no_market" : "all_records");
    const short = name.length > LONGEST_MARKET ? `${name.slice(0, LONGEST_MARKET - 1)}…` : name;
    return [svg("text", { x: 0, y: atRow(row) + 12 }, short, svg("title", {}, name)), cells];
  }

  const interval = Math.ceil(PICTURE.yearLabel / (cellWidth * MONTHS));
  const years = Array.from({ length: months / MONTHS }, (_, number) => {
    const x = atMonth(number * MONTHS);
    return [
      svg("line", { x1: x, x2: x, y1: PICTURE.years - 4, y2: height }),
      number % interval === 0 && svg("text", { x: x + 2, y: 12, class: "year" }, coverage.first_year + number),
    ];
  });
  const frame = { viewBox: `0 0 ${PICTURE.width} ${height}`, class: "coverage", role: "img", "aria-label": label };
  return [
    svg("svg", frame, coverage.markets.map(marketRow), years),
    coverage.more > 0 && hint(say("and_more", coverage.more)),
    coverage.year_start > 1 && hint(say("fiscal_axis", coverage.year_start)),
  ];
}

function coverageLegend() {
  return div("row key", Object.entries(COVERAGE_COLOURS).map(([name, colour]) => {
    const patch = el("i", {});
    patch.style.background = colour;
    return el("span", {}, patch, say(`legend_${name}`));
  }));
}
