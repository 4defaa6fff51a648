// What a check left out or doubts, in a line for each kind. All but the last line comes from the results.

/** Diagnostics of something that is in no level. Every gap is one too. */
const OMITTING_CODE = /silent|ignored|not-covered|not-assessed|left-out|unknown-class|unreadable|shapeless|partial-spaces|demolished|exempts|without-room|without-fan|no-ventilation/;
const OMITTING_SENTENCE = /not covered|left out|stay dry/;

/** Those that other parts of the statement count already. */
const COUNTED_CODES = ["limit-unchecked", "family-unvalidated", "use-assumed", "settings-contradict-model", ...VOIDING_CODES];

const ELEMENT_ID = / \(Ifc\w+ [\w$]{22}\)/g;

const isOmission = ({ severity, code }) => severity === "gap" || OMITTING_CODE.test(code);

/** For each code, its most serious findings in full, and how many more there are. */
function findingLines(diagnostics, inFull) {
  const order = Object.keys(SEVERITIES);
  const sorted = [...diagnostics].sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  return [...groupBy(sorted, ({ code }) => code)].map(([code, group]) => {
    const findings = [...new Set(group.map(({ finding }) => finding.replace(ELEMENT_ID, "")))];
    return [findingTitle(code), [findings.slice(0, inFull).join(" "), findings.length > inFull && ` The report has ${integer(findings.length - inFull)} more of this kind.`]];
  });
}

const otherFindings = () => findingLines(results.diagnostics.filter((found) => !isOmission(found) && !COUNTED_CODES.includes(found.code)), 1);

const loudestDbA = (room) => Math.max(...NOISES.map((noise) => room[noise].levelDbA ?? 0));

function omissions() {
  const unjudged = rooms.filter((room) => room.verdict === "NOT_APPLICABLE").sort((a, b) => loudestDbA(b) - loudestDbA(a));
  const named = (some) => listed(some.map((room) => (loudestDbA(room) > 0 ? `${room.label} at ${withUnit(loudestDbA(room), "dB(A)")}` : room.label)), STATED.names);
  const reasonOf = (room) => [...new Set(NOISES.map((noise) => room[noise].reason).filter(Boolean))].join(", and ") || "no limit applies";
  const sentences = results.assumptions.flatMap(({ topic, statement }) =>
    statement.split(/(?<=\.) /).filter((text) => OMITTING_SENTENCE.test(text)).map((text) => [topic, text]));
  return [
    ...findingLines(results.diagnostics.filter(isOmission), 2),
    unjudged.length > 0 && [`${count(unjudged.length, "room")} not judged`,
      [...groupBy(unjudged, reasonOf)].map(([reason, group]) => html("p", `${capitalised(reason)}: ${named(group)}.`))],
    !hasEquipment && ["Service equipment", "No source was found in the models or named in the settings, so its noise is not assessed."],
    hasEquipment && rooms.every((room) => room.equipment.verdict === "NOT_APPLICABLE") && ["Service equipment", "No room has both a noise from it and a limit, so its noise is not judged."],
    ...sentences,
    ["Other requirements", "Noise from outdoors, sound insulation between rooms and reverberation are not checked, though the criteria may set limits for them."],
  ].filter(Boolean);
}
