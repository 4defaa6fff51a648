// Gauges, spectra and hatches.

const GAUGE_SPAN_DB = 20;

/** The level as a dot against the limit, which stands in the middle, with its uncertainty as a bar. */
function gauge(rating, width) {
  if (rating.marginDb == null || isPartial(rating)) return null;
  const x = (overDb) => width / 2 + (clamp(overDb, -GAUGE_SPAN_DB, GAUGE_SPAN_DB) / GAUGE_SPAN_DB) * (width / 2 - 5);
  const level = x(-rating.marginDb);
  const lower = x((rating.rangeDbA ? rating.rangeDbA[0] - rating.levelDbA : 0) - rating.marginDb);
  const upper = x((rating.uncertaintyDb ?? 0) - rating.marginDb);
  return drawing(`gauge ${rating.verdict}`, width, 16, null,
    svg("path", { class: "track", d: `M5 8H${width - 5}` }),
    svg("path", { class: "doubt", d: `M${lower} 8H${upper}` }),
    svg("path", { class: "limit", d: `M${width / 2} 0V16` }),
    Math.abs(rating.marginDb) > GAUGE_SPAN_DB
      ? svg("path", { class: "level", d: `M${level} 8m${Math.sign(rating.marginDb) * 4} -4.5v9l${Math.sign(rating.marginDb) * -8} -4.5z` })
      : svg("circle", { class: "level", cx: level, cy: 8, r: 4 }));
}

function gaugeKey() {
  const example = gauge({ verdict: "NOT_APPLICABLE", marginDb: 15, uncertaintyDb: 10 }, 80);
  return html("p.key", example,
    `The dot is the level, the bar its range and uncertainty, and the upright line the limit. An arrow is over ${GAUGE_SPAN_DB} dB from the limit.`);
}

function spectrumChart(spectrumDb) {
  const [width, height, left, top, bottom] = [420, 200, 28, 26, 178];
  const known = spectrumDb.filter((db) => db != null);
  if (!known.length) return null;
  const highDb = Math.ceil(Math.max(...known) / 10) * 10;
  const lowDb = clamp(Math.floor(Math.min(...known) / 10) * 10 - 10, highDb - 70, highDb - 40);
  const step = (width - left) / spectrumDb.length;
  const x = (band) => left + (band + 0.5) * step;
  const y = (db) => bottom - (clamp(db - lowDb, 0, Infinity) / (highDb - lowDb)) * (bottom - top);
  const [grid, bars, ticks, weighted] = [[], [], [], []];
  for (let db = lowDb; db <= highDb; db += 10) {
    grid.push(svg("path", { class: "grid", d: `M${left} ${y(db)}H${width}` }),
      svg("text", { x: left - 6, y: y(db) + 3.5, "text-anchor": "end" }, decimal(db, 0)));
  }
  spectrumDb.forEach((db, band) => {
    const hz = results.bandsHz[band];
    if (band % 3 === 1) {
      ticks.push(svg("text", { x: x(band), y: bottom + 15, "text-anchor": "middle" }, hz < 1000 ? hz : `${hz / 1000} kHz`));
    }
    if (db == null) return;
    bars.push(svg("rect", { class: "band", x: x(band) - step * 0.38, width: step * 0.76, y: y(db), height: bottom - y(db) },
      svg("title", {}, `${hz} Hz: ${decimal(db)} dB`)));
    const dbA = db + page.aWeightingDb[band];
    if (dbA >= lowDb) weighted.push(`${x(band)},${y(dbA)}`);
  });
  const key = [
    svg("text", { x: 0, y: 11 }, "dB re 20 µPa"),
    svg("rect", { class: "band", x: 222, y: 2, width: 10, height: 10 }), svg("text", { x: 237, y: 11 }, "Third octaves"),
    svg("path", { class: "weighted", d: "M330 7h16" }), svg("text", { x: 351, y: 11 }, "A-weighted"),
  ];
  const description = spectrumDb.map((db, band) => `${results.bandsHz[band]} Hz ${decimal(db)} dB`).join(", ");
  return drawing("spectrum", width, height, description,
    grid, bars, svg("polyline", { class: "weighted", points: weighted.join(" ") }), ticks, key);
}

function shareBar(percent) {
  const bar = html("span.share-bar", html("span", { style: `width:${clamp(percent, 0, 100)}%` }));
  return html("span.share", bar, percent > 0 && percent < 1 ? "<1%" : `${decimal(percent, 0)}%`);
}

/** The hatches that tell verdicts and materials apart without colour. */
function hatches() {
  const tile = (id, size, fill, stroke, d) => svg("pattern", { id, width: size, height: size, patternUnits: "userSpaceOnUse" },
    svg("rect", { width: size, height: size, fill }), svg("path", { d, stroke, fill: "none", "stroke-linecap": "round" }));
  const verdict = (name, size, d) => tile(`hatch-${name}`, size, page.verdicts[name].fill, `${page.verdicts[name].ink}55`, d);
  const rising = (size) => `M-1 ${size + 1}L${size + 1} -1M-1 1L1 -1M${size - 1} ${size + 1}l2 -2`;
  const falling = (size) => `M-1 -1L${size + 1} ${size + 1}`;
  return svg("svg", { class: "hatches", "aria-hidden": "true" }, svg("defs", {},
    verdict("FAIL", 9, rising(9) + falling(9)),
    verdict("NOT_ASSESSED", 7, "M3 3.5h1"),
    verdict("MARGINAL", 9, rising(9)),
    tile("hatch-masonry", 14, "#dcdee1", "#7c848d", "M2 3h.5M9 2h.5M12 9h.5M4 12l2-3 1.5 3z"),
    tile("hatch-board", 5, "#ecdfc8", "#a68a5b", rising(5)),
    tile("hatch-foam", 8, "#fbf3d0", "#c2ac55", rising(8) + falling(8)),
    tile("hatch-porous", 10, "#fdf1e0", "#cf9c55", "M0 5q2.5-7 5 0t5 0"),
    tile("hatch-loose", 8, "#e6dfd5", "#8b7a63", "M2 2h.8M6 5h.8M1 6h.3")));
}
