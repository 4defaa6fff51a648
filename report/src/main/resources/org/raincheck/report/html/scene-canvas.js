// The picture of the 3D scene, with its callouts and its selection. It is coarse while it moves, and fine at rest.

const SCENE_REST_MS = 120;
const CALLOUT = { heightPx: 22, gapPx: 4, coverCostPx: 30, areaEachPx: 70000, widthPx: (text) => 34 + 6.6 * [...text].length };

const cssColour = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

function lookSwatch({ rgb, stripeRgb, sideRgb }) {
  const [plain, stripe, side] = [rgb, stripeRgb, sideRgb].map(cssColour);
  const rim = sideRgb === rgb ? "" : `;border:3px solid ${side}`;
  return html("span.swatch", { style: `background:repeating-linear-gradient(135deg,${plain} 0 3px,${stripe} 3px 6px)${rim}` });
}

/** The top of a roof, or all the edges of anything else, as SVG path data. */
function wirePath({ kind, rings }, project) {
  return rings.flatMap((ring) => {
    const place = (at, end) => {
      const { xPx, yPx } = project(ring[at], ring[at + 1], ring[at + end]);
      return `${xPx.toFixed(1)} ${yPx.toFixed(1)}`;
    };
    const corners = Array.from({ length: ring.length / CORNER.stride }, (_, corner) => corner * CORNER.stride);
    const loop = (end) => `M${corners.map((at) => place(at, end)).join("L")}Z`;
    return kind === "ROOF"
      ? loop(CORNER.high)
      : [loop(CORNER.low), loop(CORNER.high), ...corners.map((at) => `M${place(at, CORNER.low)}L${place(at, CORNER.high)}`)];
  }).join("");
}

class SceneCanvas {
  constructor(scene) {
    Object.assign(this, { scene, topStorey: scene.storeys.length - 1, roofs: true, selected: [], pictures: [], isFitted: true });
    this.orbit = { yawRad: scene.homeYawRad, pitchRad: ORBIT.homePitchRad };
    this.canvas = html("canvas");
    this.lines = svg("svg", { "aria-hidden": "true" });
    this.labels = scene.callouts.map(({ text, look }) => html("span.callout", { hidden: "" }, lookSwatch(look), html("span.name", text)));
    this.element = html("div.scene-stage", { tabindex: 0, role: "application", "aria-label": "3D view of the building" },
      this.canvas, this.lines, this.labels);
    new ResizeObserver(() => this.layOut()).observe(this.element);
  }

  layOut() {
    const { clientWidth: widthPx, clientHeight: heightPx } = this.element;
    if (!widthPx || !heightPx) return;
    this.pictures = [1, 2].map((fineness) => new ScenePicture(this.scene.solids, widthPx, heightPx, fineness));
    this.orbit = { ...this.orbit, widthPx, heightPx };
    if (this.isFitted) this.orbit = fittedOrbit(this.orbit, this.scene.solids);
    this.draw(this.pictures[0]);
    this.sharpenAtRest();
  }

  goHome() {
    this.isFitted = true;
    this.turnTo({ ...this.orbit, yawRad: this.scene.homeYawRad, pitchRad: ORBIT.homePitchRad });
  }

  /** Until it is zoomed or panned, the whole building stays in the picture. */
  turnTo(orbit) {
    this.move(this.isFitted ? fittedOrbit(orbit, this.scene.solids) : orbit, this.isFitted);
  }

  shove(rightPx, downPx, pan) {
    if (pan) this.move(pannedOrbit(this.orbit, rightPx, downPx));
    else this.turnTo(turnedOrbit(this.orbit, rightPx, downPx));
  }

  move(orbit, isFitted = false) {
    Object.assign(this, { orbit, isFitted });
    clearTimeout(this.rest);
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw(this.pictures[0]);
      this.sharpenAtRest();
    });
  }

  sharpenAtRest() {
    clearTimeout(this.rest);
    this.element.setAttribute("aria-busy", true);
    this.rest = setTimeout(() => this.sharpen(), SCENE_REST_MS);
  }

  sharpen() {
    if (this.picture) this.draw(this.pictures[1]);
    this.element.setAttribute("aria-busy", false);
  }

  isShown(solid) {
    return solid.storey <= this.topStorey && (this.roofs || (solid.kind !== "ROOF" && solid.kind !== "ATTIC"));
  }

  draw(picture) {
    const image = picture.draw((solid) => this.isShown(solid), this.orbit);
    if (this.picture !== picture) Object.assign(this.canvas, { width: image.width, height: image.height });
    this.picture = picture;
    this.canvas.getContext("2d").putImageData(image, 0, 0);
    this.annotate();
  }

  annotate() {
    if (!this.picture) return;
    const project = projectionOf(this.orbit);
    const wires = this.selected.filter((solid) => this.isShown(solid)).map((solid) => wirePath(solid, project)).join("");
    const taken = [];
    const most = Math.max(2, Math.floor((this.orbit.widthPx * this.orbit.heightPx) / CALLOUT.areaEachPx));
    const leaders = this.scene.callouts.map(({ text, anchors }, index) => {
      const spot = anchors.map(({ solid, at }) => ({ solid, ...project(...at) }))
        .find(({ solid, xPx, yPx }) => this.picture.solidAt(xPx, yPx) === this.scene.solids[solid]);
      const box = spot && taken.length < most && this.freePlace(spot, CALLOUT.widthPx(text), taken);
      this.labels[index].hidden = !box;
      if (!box) return null;
      taken.push(box);
      Object.assign(this.labels[index].style, { left: `${box.left}px`, top: `${box.top}px`, width: `${box.width}px` });
      return [
        svg("path", { class: "leader", d: `M${spot.xPx} ${spot.yPx}V${box.top + CALLOUT.heightPx / 2}` }),
        svg("circle", { cx: spot.xPx, cy: spot.yPx, r: 3 }),
      ];
    });
    refill(this.lines, wires && ["halo", "wire"].map((name) => svg("path", { class: name, d: wires })), leaders);
  }

  /** The nearest place above or below the spot that no other label has, and if possible off the building. */
  freePlace({ xPx, yPx }, width, taken) {
    const { widthPx, heightPx } = this.orbit;
    const height = CALLOUT.heightPx + CALLOUT.gapPx;
    const meet = (a, b) => a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
    let best = null;
    for (let top = 0; top + height <= heightPx; top += height / 2) {
      for (const share of [0.5, 0.1, 0.9]) {
        const box = { left: clamp(xPx - share * width, 0, Math.max(0, widthPx - width)), top, width, height };
        const leader = { left: xPx - 4, top: Math.min(top, yPx - 4), width: 8, height: Math.abs(top - yPx) + 8 };
        const lengthPx = Math.abs(top + height / 2 - yPx);
        if (lengthPx < height || taken.some((other) => meet(other, box) || meet(other.leader, box))) continue;
        const covered = [0, 0.25, 0.5, 0.75, 1].flatMap((along) => [top, top + height].filter((y) => this.picture.solidAt(box.left + along * width, y)));
        const cost = lengthPx + CALLOUT.coverCostPx * (covered.length + 4 * taken.filter((other) => meet(other, leader)).length);
        if (!best || cost < best.cost) best = { ...box, leader, cost };
      }
    }
    return best;
  }
}
