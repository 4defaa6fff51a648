// The 3D view: its controls and gestures, and the selection that it shares with the rest of the page.

const GESTURE = { dragPx: 4, zoomStep: 1.25, keyPx: 24 };

/** SceneData.java packs it. */
function unpackedScene({ solids: packed, kinds, looks, captions, callouts, legend, ...rest }) {
  const solids = [];
  const lastMm = [0, 0, 0, 0];
  let at = 0;
  const next = () => packed[at++];
  const ring = () => {
    const numbers = new Array(next());
    for (let index = 0; index < numbers.length; index++) numbers[index] = (lastMm[index % CORNER.stride] += next()) / 1000;
    return numbers;
  };
  while (at < packed.length) {
    solids.push({
      kind: kinds[next()], look: looks[next()], storey: next(), room: rooms[next()], caption: captions[next()],
      rings: Array.from({ length: next() }, ring),
    });
  }
  return {
    ...rest,
    solids,
    callouts: callouts.map((callout) => ({ ...callout, look: looks[callout.look] })),
    legend: legend.map((key) => ({ ...key, looks: key.looks.map((look) => looks[look]) })),
  };
}

function solidTip({ room, caption }) {
  const rating = room?.[room.decidingNoise];
  return [
    caption && html("p.name", caption),
    room && html("p", html("strong.name", room.label), " ", badge(room.verdict),
      room.verdict !== "NOT_APPLICABLE" && rating.levelDbA != null && ` ${levelText(rating)} dB(A)`),
  ];
}

function followPointer(view, onPick) {
  const stage = view.element;
  const tip = stage.appendChild(html("div.scene-tip", { hidden: "" }));
  const grips = new Map();
  let dragging = false;
  const placeOf = ({ clientX, clientY }) => {
    const { left, top } = view.canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const hover = ([x, y]) => {
    const solid = view.picture?.solidAt(x, y);
    tip.hidden = !solid;
    stage.style.cursor = solid?.room ? "pointer" : "";
    if (!solid) return;
    refill(tip, solidTip(solid));
    tip.style.left = `${clamp(x + 14, 0, stage.clientWidth - tip.offsetWidth)}px`;
    tip.style.top = `${y + 18 + tip.offsetHeight < stage.clientHeight ? y + 18 : y - 10 - tip.offsetHeight}px`;
  };
  const drag = (event, [fromX, fromY], [x, y]) => {
    const other = [...grips].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = Math.hypot(x - other[0], y - other[1]) / Math.hypot(fromX - other[0], fromY - other[1]);
      view.move(zoomedOrbit(view.orbit, Number.isFinite(spread) ? spread : 1, ...other));
    } else {
      view.shove(x - fromX, y - fromY, event.shiftKey || event.buttons > 1);
    }
  };
  filled(stage, {
    onpointerdown: (event) => {
      stage.setPointerCapture(event.pointerId);
      grips.set(event.pointerId, placeOf(event));
      dragging = grips.size > 1;
    },
    onpointermove: (event) => {
      const [from, to] = [grips.get(event.pointerId), placeOf(event)];
      if (!from) {
        hover(to);
      } else if (dragging || Math.hypot(to[0] - from[0], to[1] - from[1]) > GESTURE.dragPx) {
        dragging = tip.hidden = true;
        drag(event, from, to);
        grips.set(event.pointerId, to);
      }
    },
    onlostpointercapture: (event) => grips.delete(event.pointerId),
    onclick: (event) => dragging || onPick(view.picture?.solidAt(...placeOf(event))),
    onpointerleave: () => (tip.hidden = true),
    oncontextmenu: (event) => event.preventDefault(),
  }, []);
  stage.addEventListener("wheel", (event) => {
    // Until the view is in use, the wheel scrolls the page past it.
    if (!event.ctrlKey && document.activeElement !== stage) return;
    event.preventDefault();
    view.move(zoomedOrbit(view.orbit, GESTURE.zoomStep ** clamp(-event.deltaY / (event.deltaMode ? 3 : 60), -1, 1), ...placeOf(event)));
  }, { passive: false });
}

function followKeys(view) {
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const zooms = { "+": GESTURE.zoomStep, "=": GESTURE.zoomStep, "-": 1 / GESTURE.zoomStep };
  view.element.addEventListener("keydown", (event) => {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in arrows) view.shove(...arrows[key].map((sign) => sign * GESTURE.keyPx), shiftKey);
    else if (key in zooms) view.move(zoomedOrbit(view.orbit, zooms[key]));
    else if (key === "0" || key === "Home") view.goHome();
    else return;
    event.preventDefault();
  });
}

/** The room whose sheet was opened last stays marked here, on the plans and in the lists. Returns what a click does. */
function shareSelection(view, showStorey) {
  const marks = document.head.appendChild(html("style"));
  const select = (room, picked) => {
    const own = view.scene.solids.find((solid) => isHollow(solid.kind) && solid.room === room);
    view.selected = [...new Set([own, picked])].filter(Boolean);
    const link = room && `a[href="#room-${room.index + 1}"]`;
    marks.textContent = link ? `@media screen { .plan ${link} .room.room { stroke: var(--accent); stroke-width: 4 }
      .schedule tr:has(${link}) { background: color-mix(in srgb, var(--accent) 14%, transparent) } }` : "";
    if (own?.storey > view.topStorey) showStorey(own.storey);
    view.annotate();
  };
  const followAddress = () => {
    const room = roomInAddress();
    if (room && view.selected[0]?.room !== room) select(room);
  };
  addEventListener("hashchange", followAddress);
  followAddress();
  return (solid) => {
    select(solid?.room, solid);
    if (solid?.room) location.hash = `room-${solid.room.index + 1}`;
  };
}

function sceneFigure() {
  if (!page.scene.solids.length) return null;
  const scene = unpackedScene(page.scene);
  const view = new SceneCanvas(scene);
  const cut = (change) => Object.assign(view, change).sharpen();
  const top = scene.storeys.length - 1;
  const storeys = html("select", { "aria-label": "Storeys shown", onchange: () => cut({ topStorey: Number(storeys.value) }) },
    scene.storeys.map((name, storey) => html("option", { value: storey }, storey === top ? "All storeys" : `Up to ${name}`)).reverse());
  const roofs = html("input", { type: "checkbox", checked: "", onchange: () => cut({ roofs: roofs.checked }) });
  const tool = (label, sign, onclick) => html("button", { type: "button", "aria-label": label, title: label, onclick }, sign);
  followKeys(view);
  followPointer(view, shareSelection(view, (storey) => {
    storeys.value = storey;
    cut({ topStorey: storey });
  }));
  return html("figure.scene.screen", { id: "scene" },
    html("div.scene-tools", top > 0 && storeys, html("label", roofs, "Roofs"),
      html("span.facts", "Drag to orbit, with Shift to pan. Click for a room's sheet."),
      html("div.choice",
        tool("Reduce", "−", () => view.move(zoomedOrbit(view.orbit, 1 / GESTURE.zoomStep))),
        tool("Enlarge", "+", () => view.move(zoomedOrbit(view.orbit, GESTURE.zoomStep))),
        tool("Show the whole building", "Fit", () => view.goHome()))),
    view.element,
    html("figcaption", scene.legend.map(({ title, looks }) =>
      html("ul.legend", html("li", html("strong", title)), looks.map((look) => html("li", lookSwatch(look), look.label))))));
}
