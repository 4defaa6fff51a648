// Diagnostics, grouped so that each remedy is said once.

const SEVERITIES = { gap: "Missing", warning: "Warning", note: "Note" };

const findingTitle = (code) => capitalised(spaced(code)).replace("Build up", "Build-up");

function findingGroups(diagnostics, onScreen, inPrint) {
  const order = Object.keys(SEVERITIES);
  const groups = groupBy(diagnostics, ({ severity, code, remedy }) => JSON.stringify([severity, code, remedy]));
  return [...groups.values()]
    .sort(([a], [b]) => order.indexOf(a.severity) - order.indexOf(b.severity))
    .map((group) => findingGroup(group, onScreen, inPrint));
}

function findingGroup(group, onScreen, inPrint) {
  const [{ severity, code, remedy }] = group;
  const findings = [...new Set(group.map(({ finding }) => finding))];
  return html(`div.finding.${severity}`,
    html("h4", html("span.tag", SEVERITIES[severity]), findingTitle(code),
      findings.length > 1 && html("span.facts", integer(findings.length))),
    firstOf(findings, onScreen, (some) => html("ul", some.map((finding) => html("li.name", finding))), inPrint),
    remedy && html("p.remedy", html("strong", "What to do: "), withKeysExplained(remedy)));
}
