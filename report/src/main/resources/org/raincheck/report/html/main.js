// Puts the page together.

function contentsBar(sections) {
  const drop = drawing("logo", 14, 18, null, svg("path", { d: "M7 0C10 5 14 8 14 11.5A7 6.5 0 0 1 0 11.5C0 8 4 5 7 0Z" }));
  return html("nav.contents", html("div",
    html("span.brand", drop, "Raincheck"),
    sections.map(({ id, dataset }) => html("a", { href: `#${id}` }, dataset.title)),
    html("button", { type: "button", onclick: () => print() }, "Print")));
}

function drawReport() {
  const sections = [
    summarySection(), specificationSection(), plansSection(), scheduleSection(), buildUpsSection(), sourcesSection(), findingsSection(),
    basisSection(), roomsSection(),
  ].filter(Boolean);
  const { dialog, follow } = roomDialog();
  document.title = `${results.building || "Noise report"} – Raincheck`;
  document.head.append(paletteSheet());
  document.body.append(hatches(), contentsBar(sections), html("main", titleBlock(), sections), dialog);
  follow();
}

drawReport();
