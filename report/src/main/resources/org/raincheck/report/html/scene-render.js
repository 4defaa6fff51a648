// Draws the 3D scene without WebGL, which browsers may refuse where there is no graphics card.
// The twin of Picture.java and DepthBuffer.java, which explain it.

const SOLID_SHIFT = 8;
const CAP_BIT = 0x80;
const FULL_LIGHT = 0x7f;
const RENDER = { tieM: 0.004, seenThroughM: 5, crease: 5, stripePx: 5, showThrough: 0.3, fullLinesPxPerM: 8, lineRgb: 0x101820 };

function mixedRgb(rgb, otherRgb, otherShare) {
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const own = (rgb >> shift) & 0xff;
    mixed |= (own + (((otherRgb >> shift) & 0xff) - own) * otherShare) << shift;
  }
  return mixed;
}

const isHollow = (kind) => kind === "ROOM" || kind === "ATTIC";
const firstPixel = (coordinatePx, size) => Math.max(0, Math.min(size, Math.ceil(coordinatePx - 0.5))) | 0;
const areParted = (face, other) => face !== other && ((face ^ other) >= CAP_BIT || Math.abs(face - other) > RENDER.crease);
/** As the bytes of ImageData lie in a little-endian word. */
const opaquePixel = (rgb) => 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);

class ScenePicture {
  constructor(solids, widthPx, heightPx, fineness) {
    Object.assign(this, { solids, fineness, width: widthPx * fineness, height: heightPx * fineness, crossings: [] });
    this.image = new ImageData(this.width, this.height);
    this.faces = new Int32Array(this.width * this.height);
    this.behind = new Int32Array(this.faces.length);
    this.depthsM = new Float32Array(this.faces.length);
  }

  /** Returns the ImageData, which is clear where there is no solid. */
  draw(isShown, orbit) {
    this.faces.fill(0);
    this.behind.fill(0);
    this.depthsM.fill(Infinity);
    const pxPerM = orbit.pxPerM * this.fineness;
    const project = projectionOf({ ...orbit, pxPerM, widthPx: this.width, heightPx: this.height });
    this.solids.forEach((solid, index) => isShown(solid) && this.drawSolid(solid, (index + 1) << SOLID_SHIFT, project, pxPerM));
    this.colourIn((0.3 + 0.2 * this.fineness) * Math.min(1, pxPerM / RENDER.fullLinesPxPerM));
    return this.image;
  }

  solidAt(xPx, yPx) {
    const [x, y] = [Math.floor(xPx * this.fineness), Math.floor(yPx * this.fineness)];
    return x < 0 || y < 0 || x >= this.width || y >= this.height ? undefined : this.solidOf(this.faces[y * this.width + x]);
  }

  solidOf(face) {
    return this.solids[(face >> SOLID_SHIFT) - 1];
  }

  drawSolid({ kind, rings }, face, project, pxPerM) {
    const service = kind === "SERVICE";
    const cap = [];
    for (const ring of rings) {
      const last = ring.length - CORNER.stride;
      let low = project(ring[last], ring[last + 1], ring[last + CORNER.low]);
      let high = project(ring[last], ring[last + 1], ring[last + CORNER.high]);
      for (let at = 0; at < ring.length; at += CORNER.stride) {
        const nextLow = project(ring[at], ring[at + 1], ring[at + CORNER.low]);
        const nextHigh = project(ring[at], ring[at + 1], ring[at + CORNER.high]);
        this.drawFace([low, nextLow, nextLow, nextHigh, nextHigh, high, high, low], face, pxPerM, service);
        if (isHollow(kind)) cap.push(low, nextLow);
        else cap.push(high, nextHigh);
        low = nextLow;
        high = nextHigh;
      }
    }
    this.drawFace(cap, face | CAP_BIT, pxPerM, service);
  }

  drawFace(edges, face, pxPerM, service) {
    const first = edges[0];
    let x = 0;
    let y = 0;
    let z = 0;
    for (let edge = 0; edge < edges.length; edge += 2) {
      const fromX = edges[edge].xPx - first.xPx;
      const fromY = edges[edge].yPx - first.yPx;
      const fromZ = (edges[edge].depthM - first.depthM) * pxPerM;
      const toX = edges[edge + 1].xPx - first.xPx;
      const toY = edges[edge + 1].yPx - first.yPx;
      const toZ = (edges[edge + 1].depthM - first.depthM) * pxPerM;
      const area = fromX * toY - fromY * toX;
      const sign = Math.sign(area);
      x += sign * (fromY * toZ - fromZ * toY);
      y += sign * (fromZ * toX - fromX * toZ);
      z += sign * area;
    }
    if (z <= 1e-6) return;
    const lit = Math.max(0, (0.5 * x + 0.6 * y + 0.62 * z) / Math.sqrt(x * x + y * y + z * z));
    const light = face & CAP_BIT ? 0.82 + 0.22 * lit : 0.8 + 0.3 * lit;
    this.fill(edges, face | (FULL_LIGHT * Math.min(1, light)), -x / z / pxPerM, -y / z / pxPerM, service);
  }

  fill(edges, face, depthPerXPx, depthPerYPx, showsThrough) {
    const { width, height, faces, behind, depthsM, crossings } = this;
    const { tieM, seenThroughM } = RENDER;
    let topPx = Infinity;
    let bottomPx = -Infinity;
    for (const { yPx } of edges) {
      topPx = Math.min(topPx, yPx);
      bottomPx = Math.max(bottomPx, yPx);
    }
    const first = edges[0];
    for (let y = firstPixel(topPx, height), bottom = firstPixel(bottomPx, height); y < bottom; y++) {
      const crossed = this.cross(edges, y + 0.5);
      const leftDepthM = first.depthM + (y + 0.5 - first.yPx) * depthPerYPx + (0.5 - first.xPx) * depthPerXPx;
      for (let span = 0; span < crossed; span += 2) {
        const end = firstPixel(crossings[span + 1], width);
        for (let x = firstPixel(crossings[span], width), at = y * width + x; x < end; x++, at++) {
          const depthM = leftDepthM + x * depthPerXPx;
          if (depthM < depthsM[at] - tieM) {
            depthsM[at] = depthM;
            faces[at] = face;
          } else if (showsThrough && depthM < depthsM[at] + seenThroughM) {
            behind[at] = face;
          }
        }
      }
    }
  }

  cross(edges, yPx) {
    const { crossings } = this;
    let crossed = 0;
    for (let edge = 0; edge < edges.length; edge += 2) {
      const from = edges[edge];
      const to = edges[edge + 1];
      if ((from.yPx <= yPx) !== (to.yPx <= yPx)) {
        const xPx = from.xPx + ((yPx - from.yPx) / (to.yPx - from.yPx)) * (to.xPx - from.xPx);
        let at = crossed++;
        for (; at > 0 && crossings[at - 1] > xPx; at--) crossings[at] = crossings[at - 1];
        crossings[at] = xPx;
      }
    }
    return crossed;
  }

  colourIn(lineDarkness) {
    const { width, height, faces, behind } = this;
    const pixels = new Int32Array(this.image.data.buffer).fill(0);
    const stripePx = RENDER.stripePx * this.fineness;
    let current = 0;
    let plain = 0;
    let stripe = 0;
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const face = faces[at];
        if (face === 0) continue;
        if (face !== current) {
          const { look } = this.solidOf(face);
          const light = (face & FULL_LIGHT) / FULL_LIGHT;
          current = face;
          plain = mixedRgb(0, face & CAP_BIT ? look.rgb : look.sideRgb, light);
          stripe = face & CAP_BIT ? mixedRgb(0, look.stripeRgb, light) : plain;
        }
        let colour = plain === stripe || (((x + y) / stripePx) & 1) === 0 ? plain : stripe;
        if (behind[at] !== 0 && this.solidOf(face).kind !== "SERVICE") {
          colour = mixedRgb(colour, this.solidOf(behind[at]).look.sideRgb, RENDER.showThrough);
        }
        const isOnLine = x > 0 && y > 0 && x + 1 < width && y + 1 < height
          && (areParted(face, faces[at + 1]) || areParted(face, faces[at + width]) || faces[at - 1] === 0 || faces[at - width] === 0);
        pixels[at] = opaquePixel(isOnLine ? mixedRgb(colour, RENDER.lineRgb, lineDarkness) : colour);
      }
    }
  }
}
