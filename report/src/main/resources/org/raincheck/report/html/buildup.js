// An assembly: its section to scale, and where each layer came from.

const SECTION = { width: 220, highestPx: 150, thinnestPx: 1.2, labelPitch: 17, top: 26, mostPxPerMm: 3 };

function sectionDrawing(layers) {
  const depthMm = layers.reduce((sum, layer) => sum + layer.depthMm, 0);
  if (!(depthMm > 0)) return null;
  const showingRibs = layers.filter((layer) => layer.profile).map((layer) => SECTION.width / (2 * layer.profile.pitchMm));
  const pxPerMm = Math.min(SECTION.mostPxPerMm, SECTION.highestPx / depthMm, ...showingRibs);
  const labelX = SECTION.width + 38;
  let [y, labelY] = [SECTION.top, -Infinity];
  const parts = layers.map((layer, index) => {
    const depth = layer.depthMm * pxPerMm;
    const middle = y + depth / 2;
    labelY = Math.max(middle, labelY + SECTION.labelPitch);
    const part = [
      layerShape(layer, y, depth, pxPerMm),
      svg("path", { class: "leader", d: `M${SECTION.width + 3} ${middle}h6L${labelX - 14} ${labelY}h5` }),
      svg("text", { class: "position", x: labelX, y: labelY + 4, "text-anchor": "middle" }, index + 1),
    ];
    y += depth;
    return part;
  });
  const barMm = roundLength(70 / pxPerMm);
  const barPx = barMm * pxPerMm;
  const footY = y + 20;
  const rain = [0, 1, 2, 3, 4, 5, 6].map((drop) => `M${72 + drop * 23} ${4 + (drop % 2) * 5}l-2 9`).join("");
  return drawing("section", SECTION.width + 50, Math.max(footY + 6, labelY + 10), `Section, ${decimal(depthMm, 0)} mm deep`,
    svg("text", { x: 0, y: 15 }, "Outside"), svg("path", { class: "rain", d: rain }), parts,
    svg("text", { x: 0, y: footY }, "Room"),
    svg("path", { class: "scale", d: `M${SECTION.width - barPx} ${footY - 7}v4h${barPx}v-4` }),
    svg("text", { x: SECTION.width - barPx - 6, y: footY, "text-anchor": "end" }, `${barMm} mm`));
}

function layerShape(layer, y, depth, pxPerMm) {
  if (layer.profile) return svg("path", { class: "profile", d: profilePath(layer.profile, y, depth, pxPerMm) });
  const height = Math.max(depth, SECTION.thinnestPx);
  return [
    svg("rect", { class: `layer ${layer.kind}`, x: 0, y, width: SECTION.width, height, "data-depth-mm": layer.depthMm }),
    layer.bridge && bridgeShape(layer.bridge, y, depth, pxPerMm),
  ];
}

function profilePath({ shape, pitchMm }, y, depth, pxPerMm) {
  const pitch = Math.max(4, pitchMm * pxPerMm);
  const heightAt = {
    corrugated: (phase) => (1 - Math.cos(2 * Math.PI * phase)) / 2,
    "standing-seam": (phase) => (Math.abs(phase - 0.2) * pitch < 1 ? 1 : 0),
    trapezoidal: (phase) => clamp(2.5 - 8 * Math.abs(phase - 0.4), 0, 1),
  }[shape];
  const points = [];
  for (let x = 0; x <= SECTION.width; x += 0.5) points.push(`${x} ${(y + depth * (1 - heightAt((x / pitch) % 1))).toFixed(1)}`);
  return `M${points.join("L")}`;
}

function bridgeShape({ kind, spacingMm }, y, depth, pxPerMm) {
  if (spacingMm == null) return null;
  const lines = [];
  for (let x = 40; x < SECTION.width; x += Math.max(12, spacingMm * pxPerMm)) lines.push(`M${x} ${y}v${depth}`);
  return svg("path", { class: `bridge ${kind}`, d: lines.join("") });
}

function layerRow(layer, index) {
  const shape = [
    layer.profile && `${spaced(layer.profile.shape)}, ${layer.depthMm} mm deep`,
    layer.bridge && `crossed by ${layer.bridge.kind === "independent" ? "nothing" : spaced(layer.bridge.kind)}`,
  ].filter(Boolean);
  const sameOrigin = layer.materialOrigin === layer.thicknessOrigin;
  return [
    index + 1,
    [html("span", { title: `${layer.densityKgM3} kg/m³. ${layer.source}` }, [layer.materialName, ...shape].join(", ")),
      html("small.name", layer.modelName && `In the model: “${layer.modelName}”. `, layer.note && sentence(layer.note))],
    layer.thicknessMm,
    sameOrigin ? originTag(layer.materialOrigin)
      : [html("div", "material: ", originTag(layer.materialOrigin)), html("div", "thickness: ", originTag(layer.thicknessOrigin))],
  ];
}

function assemblyCard(assembly) {
  const facts = [
    assembly.intensityDbA != null && `Each m² radiates up to ${withUnit(assembly.intensityDbA, "dB(A)")} (LIA)`,
    assembly.massKgM2 != null && withUnit(assembly.massKgM2, "kg/m²", 0),
    `${withUnit(assembly.areaM2, "m²", 0)} wetted in the building`,
  ].filter(Boolean);
  const remarks = [
    assembly.validated === false && assembly.model !== "laboratory"
      && `Unvalidated: predictions for its family (${assembly.family}) have not been compared with measurements.`,
    assembly.basis === "assumed" && "Some layers are guessed, so the uncertainty reaches up to the loudest construction that it could be.",
    conversionOf(assembly),
    ...assembly.warnings,
  ].filter(Boolean);
  return html("div.assembly",
    html("h4", html("span.reference", assembly.id), html("span.name", assembly.name)),
    html("p.facts", basisTags(assembly.basis, assembly.validated), facts.join(" · ")),
    assembly.layers.length > 0 && html("div.beside",
      sectionDrawing(assembly.layers), table(["", "Layer", ">mm", "From"], assembly.layers.map(layerRow))),
    remarks.map((remark) => html("p.remark", remark)));
}

/** A line for each, where there is no room for drawings. */
function buildUpTable(some) {
  const guessable = (layer) => [layer.materialOrigin, layer.thicknessOrigin].includes("assumed");
  const layers = (assembly) => assembly.layers.map((layer, position) => [position > 0 && ", ",
    html(guessable(layer) ? "span.guess" : "span", `${position ? lowered(layer.materialName) : layer.materialName} ${layer.thicknessMm}`)]);
  const row = (assembly) => [
    html("span.name", assembly.name), [layers(assembly), conversionOf(assembly) && html("small", conversionOf(assembly))],
    decimal(assembly.areaM2), decimal(assembly.intensityDbA), basisName(assembly.basis, assembly.validated),
  ];
  return table(["Roof or rooflight", "Layers from outside, mm; guesses in italics", ">m² in all", ">LIA", "Basis"], some.map(row));
}
