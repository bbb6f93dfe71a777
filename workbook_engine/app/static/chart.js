// The first sheet's chart on a canvas, large enough to print in a report.
"use strict";

const FILLS = ["#005A8D", "#F0B545", "#007A59", "#9AD3F2", "#B34700", "#E3B3CE", "#444444", "#D9D06A"];
const INKS = ["#0072B2", "#D55E00", "#009E73", "#555555", "#CC79A7", "#E69F00"];
const UNDER_WHISKERS = "#7DBDE3";
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];
const WIDTH = 600, HEIGHT = 380, SHARPNESS = 3;

function roundTicks(least, most) {
  const rough = (most - least || Math.abs(most) || 1) / 5, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((size) => size * power >= rough);
  const first = Math.floor(least / step), count = Math.max(Math.ceil(most / step) - first, 1);
  return Array.from({ length: count + 1 }, (_, number) => Number(((first + number) * step).toPrecision(12)));
}

// Each point with where its column starts and how far its whiskers reach. Spare rows are left out.
function pointsOf(chart, rows) {
  const tops = rows.map(() => 0);
  return chart.series.map((series) => (series.x ? series.x.map((_, row) => row) : rows).flatMap((row, place) => {
    if (series.y[row] === null) return [];
    const base = chart.stacked && series.mark === "column" ? tops[place] : 0, y = base + series.y[row];
    if (series.mark === "column") tops[place] = y;
    const [below, above] = series.whiskers ? series.whiskers.map((lengths) => lengths[row]) : [0, 0];
    return [{ x: series.x ? series.x[row] : place, base, y, low: y - below, high: y + above }];
  }));
}

function drawChart(chart) {
  const canvas = el("canvas", { width: WIDTH * SHARPNESS, height: HEIGHT * SHARPNESS, role: "img", "aria-label": chart.title });
  const pen = canvas.getContext("2d"), font = getComputedStyle(document.body).fontFamily;
  pen.scale(SHARPNESS, SHARPNESS);
  const box = (colour, ...where) => { pen.fillStyle = colour; pen.fillRect(...where); };
  const write = (text, x, y, align, size = "13px") => {
    Object.assign(pen, { fillStyle: "#000", font: `${size} ${font}`, textAlign: align, textBaseline: "middle" });
    pen.fillText(text, x, y, WIDTH - 20);
  };
  const widthOf = (text) => { pen.font = `13px ${font}`; return pen.measureText(text).width; };
  const stroke = (colour, corners, width = 1, dash = []) => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).setLineDash(dash);
    pen.beginPath();
    corners.forEach((corner) => pen.lineTo(...corner));
    pen.stroke();
  };
  const column = (number, x, y, width, height) => {
    pen.globalAlpha = Math.floor(number / FILLS.length) % 2 ? 0.55 : 1;
    box(chart.series[number].whiskers && !number ? UNDER_WHISKERS : FILLS[number % FILLS.length], x, y, width, height);
    pen.globalAlpha = 1;
    stroke("#333", [[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]], 0.4);
  };
  const mark = (series, number, corners) => {
    const ink = INKS[number % INKS.length], alike = chart.series.slice(0, number).filter((one) => one.mark === series.mark);
    if (series.mark === "line") stroke(ink, corners, 2, DASHES[alike.length % DASHES.length]);
    else corners.forEach(([x, y]) => box(ink, x - 3, y - 3, 6, 6));
  };
  box("#fff", 0, 0, WIDTH, HEIGHT);
  write(chart.title, WIDTH / 2, 18, "center", "bold 15px");

  const legend = [];
  let across = 12, lines = chart.series.length > 1 ? 1 : 0;
  for (const series of lines ? chart.series : []) {
    const room = widthOf(series.name) + 42;
    if (across + room > WIDTH) [across, lines] = [12, lines + 1];
    legend.push([across, lines]);
    across += room;
  }
  const rows = (chart.labels || []).flatMap((_, row) => (chart.labels[row] === "" ? [] : [row]));
  const points = pointsOf(chart, rows), every = points.flat();
  const yTicks = roundTicks(Math.min(0, ...every.map((point) => point.low)), Math.max(0, ...every.map((point) => point.high)));
  const xTicks = chart.labels ? [-0.5, rows.length - 0.5] : roundTicks(...[Math.min, Math.max].map((end) => end(...every.map((point) => point.x))));
  const tick = (value) => value.toLocaleString("en", { style: chart.percent ? "percent" : "decimal", maximumFractionDigits: 6 });
  const left = 36 + Math.max(...yTicks.map((value) => widthOf(tick(value)))), right = WIDTH - 20, top = 40, bottom = HEIGHT - 50 - 19 * lines;
  const scale = (ticks, from, to) => (value) => from + ((to - from) * (value - ticks[0])) / (ticks.at(-1) - ticks[0]);
  const atX = scale(xTicks, left, right), atY = scale(yTicks, bottom, top);

  for (const value of yTicks) {
    stroke(value ? "#ddd" : "#555", [[left, atY(value)], [right, atY(value)]]);
    write(tick(value), left - 6, atY(value), "right");
  }
  const named = chart.labels ? rows.map((row, place) => [place, chart.labels[row]]) : xTicks.map((value) => [value, String(value)]);
  const apart = Math.ceil((Math.max(...named.map(([, text]) => widthOf(text) + 8)) * named.length) / (right - left));
  named.forEach(([x, text], number) => number % apart || write(text, atX(x), bottom + 13, "center"));
  write(chart.x_title, (left + right) / 2, bottom + 34, "center");
  pen.rotate(-Math.PI / 2);
  write(chart.y_title, -(top + bottom) / 2, 14, "center");
  pen.rotate(Math.PI / 2);

  const columns = chart.series.filter((series) => series.mark === "column" && chart.labels);
  const slot = (0.7 * (right - left)) / (rows.length || 1), width = slot / (chart.stacked ? 1 : columns.length);
  chart.series.forEach((series, number) => {
    const isColumn = columns.includes(series), shift = isColumn && !chart.stacked ? (columns.indexOf(series) + 0.5) * width - slot / 2 : 0;
    if (!isColumn) mark(series, number, points[number].map((point) => [atX(point.x), atY(point.y)]));
    for (const point of points[number]) {
      const x = atX(point.x) + shift;
      if (isColumn) column(number, x - width / 2, atY(point.y), width, atY(point.base) - atY(point.y));
      if (point.high > point.low) stroke("#000", [[x, atY(point.low)], [x, atY(point.high)]], 1.2);
    }
    if (!lines) return;
    const x = legend[number][0], y = bottom + 38 + 19 * legend[number][1];
    if (isColumn) column(number, x + 8, y - 6, 14, 12);
    else mark(series, number, series.mark === "line" ? [[x, y], [x + 24, y]] : [[x + 14, y]]);
    write(series.name, x + 28, y, "left");
  });
  return canvas;
}
