// Puts the page together.

function contentsBar(sections) {
  const drop = drawing("logo", 14, 18, null, svg("path", { d: "M7 0C10 5 14 8 14 11.5A7 6.5 0 0 1 0 11.5C0 8 4 5 7 0Z" }));
  return html("nav.contents", html("div",
    html("span.brand", drop, "Raincheck"),
    sections.map(({ id, dataset }) => html("a", { href: `#${id}` }, dataset.title)),
    html("a.button", { href: "#statement" }, "Statement")));
}

/** Shows the room or the statement that the address names, so that a link can point at it. */
function sideDialog() {
  const dialog = html("dialog", {
    onclick: (event) => event.target === dialog && dialog.close(),
    onclose: () => {
      stopPlaying();
      if (!dialog.open && (roomInAddress() || location.hash === "#statement")) history.replaceState(null, "", "#");
    },
  });
  const follow = () => {
    const room = roomInAddress();
    stopPlaying();
    if (!room && location.hash !== "#statement") {
      dialog.close();
      return;
    }
    const closeButton = html("button.close", { type: "button", autofocus: "", onclick: () => dialog.close() }, "Close");
    refill(dialog, html("div.panel", room ? roomPanel(room, closeButton) : statementPanel(closeButton)));
    dialog.setAttribute("aria-label", room ? "Room details" : "Compliance statement");
    if (!dialog.open) dialog.showModal();
    dialog.scrollTop = 0;
  };
  addEventListener("hashchange", follow);
  return { dialog, follow };
}

function drawReport() {
  const sections = [
    summarySection(), specificationSection(), plansSection(), scheduleSection(), buildUpsSection(), sourcesSection(), findingsSection(),
    basisSection(), termsSection(), roomsSection(),
  ].filter(Boolean);
  const { dialog, follow } = sideDialog();
  document.title = `${results.building || "Noise report"} – Raincheck`;
  document.head.append(paletteSheet());
  document.body.append(hatches(), contentsBar(sections), html("main", titleBlock(), sections), dialog, printout);
  addEventListener("beforeprint", preparePrint);
  follow();
}

drawReport();
