// The room schedule, which can be sorted, filtered and searched.

const SCHEDULE_PAGE = 150;
const collator = new Intl.Collator("en", { numeric: true });

function scheduleColumns() {
  const figure = (noise, title, field, format) => ({
    title, label: title, numeric: true, key: (room) => room[noise][field],
    cell: (room) => (room[noise][field] == null ? "" : format(room[noise])),
  });
  const ratingColumns = (noise) => [
    { ...figure(noise, "Level", "levelDbA", levelText), opens: true, label: NOISE_NAMES[noise] },
    figure(noise, "Limit", "limitDbA", (rating) => decimal(rating.limitDbA)),
    figure(noise, "Margin", "marginDb", marginText),
    {
      title: "Result", key: (room) => rank(room[noise].verdict),
      cell: (room) => (room[noise].verdict === "NOT_APPLICABLE" ? "" : html("span.result",
        { title: page.verdicts[room[noise].verdict].label }, symbol(room[noise].verdict), gauge(room[noise], 70))),
    },
  ];
  return [
    { title: "Verdict", key: (room) => room.place, cell: (room) => badge(room.verdict) },
    { title: "Room", key: (room) => room.label, cell: roomLink },
    { title: "Storey", key: (room) => room.storey, cell: (room) => html("span.name", room.storey) },
    { title: "Use", key: (room) => room.use, cell: (room) => html(room.useOrigin === "assumed" ? "span.guess" : "span", spaced(room.use)) },
    ...NOISES.flatMap(ratingColumns),
  ];
}

/** Rooms without the value come last, whichever way the column is sorted. */
function byColumn(column, direction) {
  return (one, other) => {
    const [a, b] = [column.key(one), column.key(other)];
    if (a == null || b == null) return (a == null) - (b == null);
    return direction * (typeof a === "string" ? collator.compare(a, b) : a - b);
  };
}

function scheduleSection() {
  if (!rooms.length) return null;
  const columns = scheduleColumns();
  const view = { column: columns[0], direction: 1, verdict: "", words: "", shown: SCHEDULE_PAGE };
  const classes = (column) => `${column.numeric ? ".number" : ""}${column.opens ? ".opens" : ""}`;
  const [body, foot] = [html("tbody"), html("p.more")];
  const headings = columns.map((column) => html(`th${classes(column)}`, { scope: "col" }, html("button", {
    type: "button", onclick: () => update({ column, direction: view.column === column ? -view.direction : 1 }),
  }, column.title)));

  function update(changes) {
    Object.assign(view, changes);
    const matches = (room) => `${room.label} ${room.storey} ${spaced(room.use)} ${room.globalId}`.toLowerCase().includes(view.words);
    const found = roomsWorstFirst.filter((room) => (!view.verdict || room.verdict === view.verdict) && matches(room))
      .sort(byColumn(view.column, view.direction));
    const shown = found.slice(0, view.shown);
    refill(body, shown.map((room) => html("tr", columns.map((column) => html(`td${classes(column)}`, { "data-label": column.label }, column.cell(room))))));
    refill(foot, shown.length < rooms.length && `Showing ${integer(shown.length)} of ${count(rooms.length, "room")}. `,
      shown.length < found.length && html("button", { type: "button", onclick: () => update({ shown: Infinity }) }, "Show all"));
    headings.forEach((heading, index) => heading.setAttribute("aria-sort",
      columns[index] !== view.column ? "none" : view.direction > 0 ? "ascending" : "descending"));
  }

  update({});
  addEventListener(PRINTING_ALL, () => update({ shown: Infinity }));
  const filters = VERDICTS.filter((verdict) => counts[verdict]).map((verdict) => [verdict, page.verdicts[verdict].label]);
  const search = html("input", {
    type: "search", placeholder: "Find a room", "aria-label": "Find a room",
    oninput: () => update({ words: search.value.trim().toLowerCase() }),
  });
  const groups = html("tr.groups", html("td", { colspan: 4 }),
    NOISES.map((noise) => html("th.opens", { colspan: 4, scope: "colgroup" }, `${NOISE_NAMES[noise]} noise, dB(A)`)));
  return section("schedule", "Schedule",
    html("p.lead", "The margin is the limit less the level. ", rooms.some((room) => room.useOrigin === "assumed") && "A use in italics is assumed."),
    html("div.toolbar.screen", choice("Verdict", [["", "All"], ...filters], (verdict) => update({ verdict })), search),
    html("div.scroller", html("table.schedule.wide", html("thead", groups, html("tr", headings)), body)), foot);
}
