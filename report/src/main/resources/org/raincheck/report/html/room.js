// One room's sheet.

/** The build-ups of surfaces with a smaller share are drawn only on request. */
const TELLING_SHARE_PERCENT = 5;

function ratingFigures(rating) {
  const figure = (name, value, unit) => html("div", html("dt", name), html("dd", value, value !== NONE && html("small", unit)));
  return html("dl.figures",
    figure("Level", levelText(rating), "dB(A)"), figure("Limit", decimal(rating.limitDbA), "dB(A)"),
    figure("Margin", marginText(rating), "dB"), figure("Uncertainty", signed(rating.uncertaintyDb), "dB"));
}

function noiseBlock(room, noise, remarks, contributions) {
  const rating = room[noise];
  const hasLevel = rating.levelDbA != null;
  return html(needsAttention(rating) || noise === room.decidingNoise ? "div.noise" : "div.noise.settled",
    html("h4", `${NOISE_NAMES[noise]} noise`, badge(rating.verdict), basisTags(rating.basis, isValidated(rating))),
    rating.reason && !(isUndecided(rating) && hasRange(rating)) && html("p.name", sentence(rating.reason)),
    isPartial(rating) && html("p", "This level leaves something out, so the true level may be higher."),
    hasRange(rating) && html("p", `What the model leaves open gives ${rangeText(rating)} dB(A). The likeliest reading is ${decimal(rating.levelDbA)}.`),
    questionsOf(room).filter((question) => question.noise === noise).map((question) =>
      html("p", html("a", { href: `#question-${questionNumber(question)}` }, `Question ${questionNumber(question)}`), ": ", html("span.name", question.text))),
    hasLevel && html("div.beside.even",
      html("div", ratingFigures(rating), gauge(rating, 360), remarks.map((remark) => remark && html("p.facts", remark))),
      rating.spectrumDb && spectrumChart(rating.spectrumDb)),
    [contributions].flat().some(Boolean) && html("div.causes", html("h5", "Where it comes from"), contributions),
    adviceTable(room, noise));
}

/** Surfaces that differ only in their area, as one. */
function merged(alike) {
  if (alike.length === 1) return alike[0];
  const sum = (valueOf) => alike.reduce((total, surface) => total + valueOf(surface), 0);
  const energy = sum(({ levelDbA }) => (levelDbA == null ? 0 : 10 ** (levelDbA / 10)));
  return {
    ...alike[0], name: count(alike.length, "surface"), globalId: null, areaM2: sum(({ areaM2 }) => areaM2),
    levelDbA: energy > 0 ? 10 * Math.log10(energy) : null, sharePercent: sum(({ sharePercent }) => sharePercent),
  };
}

function mergedSurfaces(surfaces) {
  const groups = groupBy(surfaces, (surface) => `${surface.assemblyId} ${Math.round(surface.slopeDeg)} ${surface.intensityDbA}`);
  return [...groups.values()].map(merged).sort((a, b) => b.sharePercent - a.sharePercent);
}

function surfacesTable(surfaces) {
  const row = (surface) => [
    html("span.name", { title: surface.globalId }, surface.name),
    [html("span.reference", surface.assemblyId), html("span.name", surface.assembly), surface.conversion && html("small", surface.conversion)],
    decimal(surface.areaM2), `${decimal(surface.slopeDeg, 0)}°`, decimal(surface.intensityDbA), decimal(surface.levelDbA),
    shareBar(surface.sharePercent),
  ];
  const draw = (some) => table(["Surface", "Build-up", ">m²", ">Slope", ">LIA", ">In the room", "Share"], some.map(row));
  const groups = mergedSurfaces(surfaces);
  const holder = html("div", firstOf(groups, 6, draw), groups.length < surfaces.length && html("p.more.screen",
    html("button", { type: "button", onclick: () => refill(holder, draw(surfaces)) }, "List each surface")));
  return holder;
}

function rainBlock(room) {
  const { surfaces, allowedIntensityDbA } = room.rain;
  return noiseBlock(room, "rain",
    [allowedIntensityDbA != null
      && `To meet the limit, the roof may have an LIA of up to ${withUnit(allowedIntensityDbA, "dB(A)")} on average.`,
    surfaces.length > 0 && `LIA is ${lowered(LIA_MEANING)}`],
    surfaces.length > 0 && surfacesTable(surfaces));
}

function equipmentBlock(room) {
  const { sources, descriptor, normalizedLevelDbA } = room.equipment;
  const paths = (source) => source.paths.slice(0, 3).map((path) =>
    html("div.path", html("span.name", capitalised(path.description)), " ", html("span.facts", decimal(path.levelDbA))));
  const row = (source) => [html("span.name", source.name), source.levelDbA == null ? "no data" : decimal(source.levelDbA), paths(source)];
  return noiseBlock(room, "equipment",
    [descriptor && `The level and the limit are ${descriptor}.`,
      normalizedLevelDbA != null && `Normalized to 10 m² of absorption, the level is ${withUnit(normalizedLevelDbA, "dB(A)")}.`],
    [sources.length > 0 && firstOf(sources, 5, (some) => table(["Source", ">dB(A)", "Loudest paths, dB(A)"], some.map(row))),
      ventilationBlock(room)]);
}

function adviceTable(room, noise) {
  const remedies = room.advice.filter((remedy) => remedy.noise === noise);
  const row = (remedy) => [
    [html("span.name", remedy.description), remedy.roomIndexes.length > 1 && html("small", `Changes ${count(remedy.roomIndexes.length, "room")}`)],
    decimal(remedy.levelDbA),
    room[noise].levelDbA == null ? NONE : signed(remedy.levelDbA - room[noise].levelDbA), badge(remedy.verdict),
  ];
  return remedies.length > 0 && html("div.advice", html("h5", "What would help"),
    table(["Smallest change first", ">dB(A)", ">Change", "Verdict"], remedies.map(row)));
}

function inputsTable(room) {
  const roof = room.rain.roofPlanAreaM2;
  const limit = (noise) => room[noise].limitSource
    && [`${NOISE_NAMES[noise]} limit`, withUnit(room[noise].limitDbA, "dB(A)"), html("span.name", room[noise].limitSource)];
  return table(["Input", "Value", "From"], [
    ["Use", useName(room), originTag(room.useOrigin)],
    ["Reverberation time", withUnit(room.reverberationTimeS, "s", 2), originTag(room.reverberationTimeOrigin)],
    ["Floor area and volume", `${withUnit(room.floorAreaM2, "m²")}, ${withUnit(room.volumeM3, "m³")}`,
      room.floorAreaM2 == null && room.volumeM3 == null ? "not known" : originTag("model")],
    roof != null && ["Roof in plan", `${withUnit(roof, "m²")}, of which ${withUnit(room.rain.glazedPlanAreaM2, "m²")} glazed`, originTag("geometry")],
    ...NOISES.map(limit),
  ].filter(Boolean));
}

/** On paper it has one page, so its build-ups and findings are brief. */
function roomSheet(room, onPaper = false) {
  const surfaces = mergedSurfaces(room.rain.surfaces);
  const buildUpsOf = (some) => [...new Set(some.map((surface) => assemblies.get(surface.assemblyId)))];
  const buildUps = buildUpsOf(surfaces);
  const telling = buildUpsOf(surfaces.filter((surface) => surface.sharePercent >= TELLING_SHARE_PERCENT));
  const diagnostics = room.diagnosticIndexes.map((index) => results.diagnostics[index]);
  const notes = diagnostics.filter(({ severity }) => severity === "note");
  const warnings = diagnostics.filter(({ severity }) => severity !== "note");
  const part = (title, content) => html("div.part", html("h4.part-title", title), content);
  const rain = [
    rainBlock(room),
    lessonBlock(room),
    buildUps.length > 0 && part("Build-ups", onPaper ? firstOf(buildUps, 4, buildUpTable) : firstOf(buildUps, clamp(telling.length, 1, 3), (some) => some.map(assemblyCard))),
  ];
  const proposals = results.proposals.filter(({ roomIndexes }) => roomIndexes.includes(room.index));
  const blocks = { rain, equipment: hasEquipment && equipmentBlock(room) };
  const decidingFirst = [...new Set([room.decidingNoise, ...NOISES])];
  return html("article.sheet",
    html("header", html("h3.name", room.label), badge(room.verdict),
      html("p.facts.name", [room.storey, useName(room), room.globalId].filter(Boolean).join(" · "))),
    proposals.length > 0 && html("div.changes", html("p", "Without proposals: ", badge(room.verdictWithoutProposals)),
      html("ul", proposals.map(({ text }) => html("li.name", text)))),
    decidingFirst.map((noise) => blocks[noise]),
    warnings.length > 0 && part("Findings", onPaper ? termList(findingLines(warnings, 1)) : findingGroups(warnings, 3)),
    part("Inputs", inputsTable(room)),
    notes.length > 0 && html("details.part.screen", html("summary", count(notes.length, "note")), findingGroups(notes, 3)));
}

const roomInAddress = () => rooms[/^#room-(\d+)$/.exec(location.hash)?.[1] - 1];

function roomPanel(room, closeButton) {
  const step = (other, label) => (other ? html("a", { href: `#room-${other.index + 1}` }, label) : html("span", label));
  return [
    html("nav", step(roomsWorstFirst[room.place - 1], "← Previous"), step(roomsWorstFirst[room.place + 1], "Next →"),
      html("button", { type: "button", onclick: () => print() }, "Print"), closeButton),
    roomSheet(room),
  ];
}
