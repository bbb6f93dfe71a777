// This draws a workbook's chart on a canvas, in the workbook's colours and large enough to print in a report.
"use strict";

const FILLS = ["#005A8D", "#F0B545", "#007A59", "#9AD3F2", "#B34700", "#E3B3CE", "#444444", "#D9D06A"];
const NESTED_FILLS = ["#D3E8F5", "#1F3864"];
const UNDER_WHISKERS = "#7DBDE3";
const INKS = ["#0072B2", "#D55E00", "#009E73", "#555555", "#CC79A7", "#E69F00", "#56B4E9", "#B8A900"];
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3], [14, 4]];
const SHARPNESS = 3; // pixels of the picture to one of the screen
const MARGIN = { top: 40, right: 20, bottom: 50, left: 36 };
const LEGEND_LINE = 19;
const COLUMN_SHARE = 0.65; // of a category's width

// A pen draws on one canvas, in the units of the screen.
class Pen {
  constructor(canvas) {
    this.context = canvas.getContext("2d");
    this.context.scale(SHARPNESS, SHARPNESS);
    this.context.textBaseline = "middle";
    this.width = canvas.width / SHARPNESS;
    this.height = canvas.height / SHARPNESS;
    this.family = getComputedStyle(document.body).fontFamily;
  }

  box(colour, x, y, width, height) {
    this.context.fillStyle = colour;
    this.context.fillRect(x, y, width, height);
  }

  line(colour, corners, width = 1, dashes = []) {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.setLineDash(dashes);
    this.context.beginPath();
    for (const [x, y] of corners) this.context.lineTo(x, y);
    this.context.stroke();
  }

  write(text, x, y, align, size = "13px") {
    this.context.fillStyle = "#000";
    this.context.font = `${size} ${this.family}`;
    this.context.textAlign = align;
    this.context.fillText(text, x, y, this.width - MARGIN.right);
  }

  writeUpwards(text, x, y) {
    this.context.rotate(-Math.PI / 2);
    this.write(text, -y, x, "center");
    this.context.rotate(Math.PI / 2);
  }

  widthOf(text) {
    this.context.font = `13px ${this.family}`;
    return this.context.measureText(text).width;
  }
}

// Return about five round numbers that take in all the values.
function roundTicks(values) {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const rough = (most - least || Math.abs(most) || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((size) => size * power >= rough);
  const first = Math.floor(least / step);
  const count = Math.max(Math.ceil(most / step) - first, 1);
  return Array.from({ length: count + 1 }, (_, number) => Number(((first + number) * step).toPrecision(12)));
}

// Return the powers of ten that take in all the positive values.
function logTicks(values) {
  const logs = values.filter((value) => value > 0).map(Math.log10);
  if (!logs.length) return [1, 10];
  const first = Math.floor(Math.min(...logs));
  const count = Math.max(Math.ceil(Math.max(...logs)) - first, 1);
  return Array.from({ length: count + 1 }, (_, number) => 10 ** (first + number));
}

// Return a function that places a value between two ends, which stand for the first tick and the last.
function scale(ticks, from, to, isLog = false) {
  const measure = isLog ? (value) => Math.log10(Math.max(value, ticks[0])) : (value) => value;
  const least = measure(ticks[0]);
  const span = measure(ticks.at(-1)) - least;
  return (value) => from + ((to - from) * (measure(value) - least)) / span;
}

// Return each series' points, with where a column starts and how far its whiskers reach. `rows` are those in use.
function pointsOf(chart, rows) {
  const tops = rows.map(() => 0);
  return chart.series.map((series) => {
    const isStacked = chart.stacked && series.mark === "column";
    const ownRows = series.x ? [...series.x.keys()] : rows;
    return ownRows.flatMap((row, place) => {
      if (series.y[row] === null) return [];
      const base = isStacked ? tops[place] : 0;
      const y = base + series.y[row];
      if (isStacked) tops[place] = y;
      const [below = 0, above = 0] = series.whiskers.map((lengths) => lengths[row]);
      return [{ x: series.x ? series.x[row] : place, base, y, low: y - below, high: y + above }];
    });
  });
}

// Return where each series stands in the legend, which a lone series does without.
function legendPlaces(pen, chart) {
  if (chart.series.length < 2) return [];
  const start = 12;
  let x = start;
  let line = 1;
  return chart.series.map((series) => {
    const room = pen.widthOf(series.name) + 42;
    if (x + room > pen.width) {
      x = start;
      line += 1;
    }
    x += room;
    return { x: x - room, line };
  });
}

// Draw both axes above `bottom`, and return the functions that place a point between them.
function drawAxes(pen, chart, rows, points, bottom) {
  const heights = points.flatMap((point) => [point.low, point.high]);
  const yTicks = chart.log_y ? logTicks(heights) : roundTicks([0, ...heights]);
  const xTicks = chart.labels ? [-0.5, rows.length - 0.5] : roundTicks(points.map((point) => point.x));
  const style = chart.percent ? "percent" : "decimal";
  const tickText = (value) => value.toLocaleString("en", { style, maximumFractionDigits: 6 });
  const left = MARGIN.left + Math.max(...yTicks.map((value) => pen.widthOf(tickText(value))));
  const right = pen.width - MARGIN.right;
  const atX = scale(xTicks, left, right);
  const atY = scale(yTicks, bottom, MARGIN.top, chart.log_y);

  for (const value of yTicks) {
    pen.line(value ? "#ddd" : "#555", [[left, atY(value)], [right, atY(value)]]);
    pen.write(tickText(value), left - 6, atY(value), "right");
  }
  const named = chart.labels
    ? rows.map((row, place) => [place, chart.labels[row]])
    : xTicks.map((value) => [value, String(value)]);
  const widest = Math.max(...named.map(([, text]) => pen.widthOf(text) + 8));
  const interval = Math.ceil((widest * named.length) / (right - left));
  named.forEach(([x, text], number) => {
    if (number % interval === 0) pen.write(text, atX(x), bottom + 13, "center");
  });
  pen.write(chart.x_title, (left + right) / 2, bottom + 34, "center");
  pen.writeUpwards(chart.y_title, 14, (MARGIN.top + bottom) / 2);
  return { atX, atY };
}

function fillOf(chart, number) {
  if (chart.nested) return NESTED_FILLS[number % NESTED_FILLS.length];
  if (number === 0 && chart.series[0].whiskers.length) return UNDER_WHISKERS;
  const isSecondLap = Math.floor(number / FILLS.length) % 2 === 1;
  return FILLS[number % FILLS.length] + (isSecondLap ? "8C" : ""); // paler, past the last colour
}

function drawColumn(pen, fill, x, y, width, height) {
  pen.box(fill, x, y, width, height);
  pen.line("#333", [[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]], 0.4);
}

// Draw a series that is a line or points. Lines differ in their dashes too, for a report in black and white.
function drawMarks(pen, chart, number, corners) {
  const ink = INKS[number % INKS.length];
  if (chart.series[number].mark === "line") {
    const linesBefore = chart.series.slice(0, number).filter((series) => series.mark === "line").length;
    pen.line(ink, corners, 2, DASHES[linesBefore % DASHES.length]);
  } else {
    for (const [x, y] of corners) pen.box(ink, x - 3, y - 3, 6, 6);
  }
}

function drawLegend(pen, chart, places, top) {
  places.forEach(({ x, line }, number) => {
    const series = chart.series[number];
    const y = top + LEGEND_LINE * line;
    if (series.mark === "column" && chart.labels) drawColumn(pen, fillOf(chart, number), x + 8, y - 6, 14, 12);
    else drawMarks(pen, chart, number, series.mark === "line" ? [[x, y], [x + 24, y]] : [[x + 14, y]]);
    pen.write(series.name, x + 28, y, "left");
  });
}

function drawChart(chart, width, height) {
  const size = { width: width * SHARPNESS, height: height * SHARPNESS };
  const canvas = el("canvas", { ...size, role: "img", "aria-label": chart.title });
  canvas.style.width = `${width}px`;
  const pen = new Pen(canvas);
  pen.box("#fff", 0, 0, width, height);
  pen.write(chart.title, width / 2, 18, "center", "bold 15px");

  const rows = [...(chart.labels || []).keys()].filter((row) => chart.labels[row] !== "");
  const points = pointsOf(chart, rows);
  const legend = legendPlaces(pen, chart);
  const bottom = height - MARGIN.bottom - LEGEND_LINE * (legend.at(-1)?.line ?? 0);
  const { atX, atY } = drawAxes(pen, chart, rows, points.flat(), bottom);

  const columns = chart.series.filter((series) => series.mark === "column" && chart.labels);
  const areAbreast = !chart.stacked && !chart.nested;
  const slot = COLUMN_SHARE * (atX(1) - atX(0));
  const columnWidth = areAbreast ? slot / columns.length : slot;
  chart.series.forEach((series, number) => {
    const isColumn = columns.includes(series);
    const shift = isColumn && areAbreast ? (columns.indexOf(series) + 0.5) * columnWidth - slot / 2 : 0;
    if (!isColumn) drawMarks(pen, chart, number, points[number].map((point) => [atX(point.x), atY(point.y)]));
    for (const point of points[number]) {
      const x = atX(point.x) + shift;
      const top = atY(point.y);
      if (isColumn) drawColumn(pen, fillOf(chart, number), x - columnWidth / 2, top, columnWidth, atY(point.base) - top);
      if (point.high > point.low) pen.line("#000", [[x, atY(point.low)], [x, atY(point.high)]], 1.2);
    }
  });
  drawLegend(pen, chart, legend, bottom + 38);
  return canvas;
}
