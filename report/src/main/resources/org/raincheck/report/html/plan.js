// A plan of each storey.

const PLAN = {
  widthPx: 1040, heightPx: 560, padPx: 14, footPx: 26, mostPxPerM: 46, linePx: 14, charPx: 6.3, capitalPx: 7.3, mostZoom: 32,
};
const planView = { noise: "both" };

const ratingOnPlan = (room) => room[planView.noise === "both" ? room.decidingNoise : planView.noise];
const fittingScale = (plan) => Math.min(
  PLAN.mostPxPerM, (PLAN.widthPx - 2 * PLAN.padPx) / plan.widthM, PLAN.heightPx / plan.heightM);

function shortened(text, characters) {
  const letters = [...text.replace(/\s+/g, " ").trim()];
  // Chinese and Japanese signs are about twice as wide as letters.
  const room = /[\u2e80-\u9fff\uac00-\ud7af]/.test(text) ? Math.floor(characters / 1.8) : characters;
  if (letters.length <= room) return letters.join("");
  return room < 5 ? "" : `${letters.slice(0, room - 1).join("").trim()}…`;
}

/** On two lines if it is too long for one and has a gap to break at. */
function wrapped(text, characters) {
  const gap = text.lastIndexOf(" ", characters);
  const lines = text.length > characters && gap > 0 ? [text.slice(0, gap), text.slice(gap)] : [text];
  return lines.map((line) => shortened(line, characters));
}

/** As much of the room's names and level as fits; in the end the verdict's symbol alone. */
function labelLines(room, rating, widthPx, heightPx) {
  const inCapitals = /\p{Lu}{4}/u.test(room.label);
  const characters = Math.floor((widthPx - 2) / (inCapitals ? PLAN.capitalPx : PLAN.charPx));
  const applies = rating.verdict !== "NOT_APPLICABLE";
  const mark = applies ? page.verdicts[rating.verdict].symbol : "";
  const kindMark = planView.noise === "both" && rating === room.equipment ? " E" : "";
  const level = applies && rating.levelDbA != null ? levelText(rating) + kindMark : "";
  const outcome = ["outcome", [`${mark} ${level}`.trim(), mark].find((text) => text.length <= characters) ?? ""];
  const name = ["title", shortened(room.name || room.longName, characters)];
  const longName = room.name && room.longName !== room.name ? room.longName : "";
  const both = ["title", room.label.length <= characters ? room.label : name[1]];
  const oneLine = [room.label, name[1]].map((text) => `${text} ${outcome[1]}`.trim()).find((text) => text.length <= characters);
  const layouts = [
    [name, ...wrapped(longName, characters).map((line) => ["", line]), outcome],
    [name, ["", shortened(longName, characters)], outcome],
    [both, outcome],
    [oneLine ? ["title", oneLine] : outcome],
  ].map((lines) => lines.filter(([, text]) => text));
  return layouts.find((lines) => lines.length * PLAN.linePx <= heightPx + 4) ?? [];
}

/** How far a label must move up or down, within its slack, to leave the sources in sight. */
function dodgePx(sources, [xM, yM], pxPerM, labelPx, slackPx) {
  const clearPx = labelPx / 2 + 8;
  const beneath = sources.find(({ at }) => Math.abs(at[0] - xM) * pxPerM < 40 && Math.abs(at[1] - yM) * pxPerM < clearPx);
  if (!beneath) return 0;
  const offsetPx = (beneath.at[1] - yM) * pxPerM;
  return clamp(offsetPx > 0 ? offsetPx - clearPx : offsetPx + clearPx, -slackPx, slackPx);
}

function roomLabel(room, [xM, yM, widthM, heightM], pxPerM, sources) {
  const rating = ratingOnPlan(room);
  const upright = widthM * pxPerM < 44 && heightM > 1.5 * widthM;
  const [alongM, acrossM] = upright ? [heightM, widthM] : [widthM, heightM];
  const lines = labelLines(room, rating, alongM * pxPerM, acrossM * pxPerM);
  const labelPx = lines.length * PLAN.linePx;
  const slackPx = (heightM * pxPerM - labelPx) / 2;
  const dodge = lines.length > 0 && !upright && slackPx > 0 ? dodgePx(sources, [xM, yM], pxPerM, labelPx, slackPx) : 0;
  const transform = `translate(${xM * pxPerM} ${yM * pxPerM + dodge})${upright ? " rotate(-90)" : ""}`;
  return lines.length > 0 && svg("text", { class: `label ${rating.verdict}`, transform }, lines.map(([kind, text], line) =>
    svg("tspan", { class: kind, x: 0, y: 4 + (line - (lines.length - 1) / 2) * PLAN.linePx }, text)));
}

function roomShape({ index, path }, pxPerM) {
  const room = rooms[index];
  const rating = ratingOnPlan(room);
  const { verdict } = rating;
  const title = `${room.label}: ${page.verdicts[verdict].label}${rating.levelDbA == null ? "" : `, ${levelText(rating)} dB(A)`}`;
  // Scaled here and not by a transform, which would scale the hatch as well.
  return svg("a", { href: `#room-${index + 1}`, tabindex: -1 },
    svg("path", { class: `room ${verdict} ${room.kind}`, d: scaledPath(path, pxPerM) }, svg("title", {}, title)));
}

const scaledPath = (path, pxPerM) => path.replace(/-?[\d.]+/g, (metres) => (metres * pxPerM).toFixed(1));

function sourceMark(x, y, hasData, title) {
  return svg("path", { class: hasData ? "source" : "source unknown", d: `M${x} ${y - 6}l6 6l-6 6l-6 -6z` },
    title && svg("title", {}, title));
}

function planDrawing(plan, pxPerM) {
  const [width, height] = [plan.widthM * pxPerM, plan.heightM * pxPerM];
  const barM = roundLength(110 / pxPerM);
  const barY = height + PLAN.footPx - 6;
  // A void or a gross volume often lies over other rooms, where its label would spoil theirs.
  const holdsAnother = ({ index, labelBox: [x, y, width, height] }) => plan.rooms.some((other) =>
    other.index !== index && Math.abs(other.labelBox[0] - x) < width / 2 && Math.abs(other.labelBox[1] - y) < height / 2);
  const isBackdrop = (room) => room.kind !== "room" && room.verdict === "NOT_APPLICABLE";
  const labelled = plan.rooms.filter((shape) => !(isBackdrop(rooms[shape.index]) && holdsAnother(shape)));
  return drawing("plan", Math.max(width, 160) + 2 * PLAN.padPx, height + PLAN.padPx + PLAN.footPx, `Plan of ${plan.storey}`,
    svg("g", { transform: `translate(${PLAN.padPx} ${PLAN.padPx})` },
      plan.rooms.map((shape) => roomShape(shape, pxPerM)),
      plan.rooms.flatMap((shape) => shape.rooflights).map((path) => svg("path", { class: "glazing", d: scaledPath(path, pxPerM) })),
      ductMarks(plan, pxPerM),
      plan.sources.map(({ index, at: [xM, yM] }) => {
        const source = results.sources[index];
        return sourceMark(xM * pxPerM, yM * pxPerM, source.data != null, source.name);
      }),
      labelled.map((shape) => roomLabel(rooms[shape.index], shape.labelBox, pxPerM, plan.sources)),
      svg("path", { class: "scale", d: `M0 ${barY - 4}v4h${barM * pxPerM}v-4` }),
      svg("text", { x: barM * pxPerM + 6, y: barY + 1 }, `${barM} m`)));
}

/** Returns the figure and a function that draws it again. */
function planFigure(plan, pxPerM) {
  const frame = html("div.plan-frame");
  let zoom = 1;
  const redraw = () => refill(frame, planDrawing(plan, pxPerM * zoom)).classList.toggle("zoomed", zoom > 1);
  const zoomTo = (next) => {
    const ratio = clamp(next, 1, PLAN.mostZoom) / zoom;
    const [x, y] = [frame.scrollLeft + frame.clientWidth / 2, frame.scrollTop + frame.clientHeight / 2];
    zoom *= ratio;
    redraw();
    frame.scrollTo(x * ratio - frame.clientWidth / 2, y * ratio - frame.clientHeight / 2);
  };
  const zoomButton = (label, sign, factor) =>
    html("button", { type: "button", "aria-label": label, title: label, onclick: () => zoomTo(zoom * factor) }, sign);
  addEventListener(PRINTING_ALL, () => zoom > 1 && zoomTo(1));
  redraw();
  const narrow = plan.widthM * pxPerM < PLAN.widthPx / 2 - 60;
  const figure = html(narrow ? "figure.storey.narrow" : "figure.storey",
    html("figcaption",
      html("h3.name", plan.storey || "No storey"),
      html("span.facts", `${signed(plan.elevationM, 2)} m · ${count(plan.rooms.length, "room")}`),
      html("div.choice", zoomButton("Zoom out", "−", 0.5), zoomButton("Zoom in", "+", 2))),
    frame);
  return { figure, redraw };
}

function planLegend() {
  const entry = (mark, label) => html("li", drawing("plan", 24, 16, null, mark), label);
  const swatch = (name) => svg("rect", { class: name, x: 1, y: 1, width: 22, height: 14 });
  return html("ul.legend",
    VERDICTS.map((verdict) => entry(swatch(`room ${verdict}`),
      `${verdict === "NOT_APPLICABLE" ? "" : page.verdicts[verdict].symbol} ${page.verdicts[verdict].label}`)),
    entry(swatch("glazing"), "Rooflight"),
    ductLegend().map(([mark, label]) => entry(mark, label)),
    results.sources.some((source) => source.data != null) && entry(sourceMark(12, 8, true), "Source"),
    results.sources.some((source) => source.data == null) && entry(sourceMark(12, 8, false), "Source without data"));
}

function plansSection() {
  if (!page.plans.length) return null;
  // One scale lets storeys be compared, unless a far larger one would make this plan too small to read.
  const sharedScale = Math.min(...page.plans.map(fittingScale));
  const figures = page.plans.map((plan) => planFigure(plan, Math.max(sharedScale, fittingScale(plan) / 3)));
  const undrawn = rooms.length - page.plans.reduce((sum, plan) => sum + plan.rooms.length, 0);
  const lead = html("p.lead");
  const show = (noise) => {
    planView.noise = noise;
    const shown = noise === "both" && hasEquipment ? "the noise with the worse result; E marks equipment noise" : `${noise === "both" ? "rain" : noise} noise`;
    refill(lead, `Figures are levels in dB(A) of ${shown}.`,
      undrawn > 0 && ` Not drawn, for want of a shape: ${count(undrawn, "room")}.`,
      html("span.screen", " Select a room for its details."));
  };
  show("both");
  const noiseChoice = hasEquipment && choice("Noise shown", [["both", "Both"], ...Object.entries(NOISE_NAMES)], (noise) => {
    show(noise);
    figures.forEach(({ redraw }) => redraw());
  });
  return section("plans", "Plans", lead, html("div.toolbar", planLegend(), noiseChoice),
    html("div.storeys", figures.map(({ figure }) => figure).reverse()));
}
