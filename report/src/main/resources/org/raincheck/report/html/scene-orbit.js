// A parallel view of the 3D scene from above: the twin of Orbit.java, which explains it. An orbit is never changed.

const ORBIT = { homePitchRad: (32 * Math.PI) / 180, leastPitchRad: (2 * Math.PI) / 180, radPerPx: 0.008, marginPx: 16, headroomPx: 28 };
/** A corner of a solid is x, y, the lower z and the upper z. */
const CORNER = { stride: 4, low: 2, high: 3 };

const limitedScale = (pxPerM) => clamp(pxPerM, 0.05, 400);

function orbitAxes({ yawRad, pitchRad }) {
  const [cos, sin, level, steep] = [Math.cos(yawRad), Math.sin(yawRad), Math.cos(pitchRad), Math.sin(pitchRad)];
  return { right: [cos, sin, 0], up: [-sin * steep, cos * steep, level], ahead: [-sin * level, cos * level, -steep] };
}

/** Returns the function from a point of the scene to its place in the picture and its depth. */
function projectionOf(orbit) {
  const { right, up, ahead } = orbitAxes(orbit);
  const { pivot, pxPerM, widthPx, heightPx } = orbit;
  return (xM, yM, zM) => {
    const x = xM - pivot[0];
    const y = yM - pivot[1];
    const z = zM - pivot[2];
    return {
      xPx: widthPx / 2 + pxPerM * (x * right[0] + y * right[1]),
      yPx: heightPx / 2 - pxPerM * (x * up[0] + y * up[1] + z * up[2]),
      depthM: x * ahead[0] + y * ahead[1] + z * ahead[2],
    };
  };
}

function pannedOrbit(orbit, rightPx, downPx) {
  const { right, up } = orbitAxes(orbit);
  return { ...orbit, pivot: orbit.pivot.map((metres, axis) => metres + (downPx * up[axis] - rightPx * right[axis]) / orbit.pxPerM) };
}

const turnedOrbit = (orbit, rightPx, downPx) => ({
  ...orbit,
  yawRad: orbit.yawRad - rightPx * ORBIT.radPerPx,
  pitchRad: clamp(orbit.pitchRad + downPx * ORBIT.radPerPx, ORBIT.leastPitchRad, Math.PI / 2),
});

function zoomedOrbit(orbit, factor, xPx = orbit.widthPx / 2, yPx = orbit.heightPx / 2) {
  const [offXPx, offYPx] = [xPx - orbit.widthPx / 2, yPx - orbit.heightPx / 2];
  return pannedOrbit({ ...pannedOrbit(orbit, -offXPx, -offYPx), pxPerM: limitedScale(orbit.pxPerM * factor) }, offXPx, offYPx);
}

/** From the same side, with all the solids in the picture. */
function fittedOrbit({ yawRad, pitchRad, widthPx, heightPx }, solids) {
  const side = { yawRad, pitchRad };
  const metres = projectionOf({ ...side, pivot: [0, 0, 0], pxPerM: 1, widthPx: 0, heightPx: 0 });
  const [across, upward, away] = [0, 1, 2].map(() => ({ least: Infinity, most: -Infinity }));
  const widen = (span, value) => {
    span.least = Math.min(span.least, value);
    span.most = Math.max(span.most, value);
  };
  for (const ring of solids.flatMap(({ rings }) => rings)) {
    for (let at = 0; at < ring.length; at += CORNER.stride) {
      for (let end = CORNER.low; end <= CORNER.high; end++) {
        const spot = metres(ring[at], ring[at + 1], ring[at + end]);
        widen(across, spot.xPx);
        widen(upward, -spot.yPx);
        widen(away, spot.depthM);
      }
    }
  }
  const { right, up, ahead } = orbitAxes(side);
  const middle = ({ least, most }) => (least + most) / 2;
  const pivot = [0, 1, 2].map((axis) => middle(across) * right[axis] + middle(upward) * up[axis] + middle(away) * ahead[axis]);
  const pxPerM = limitedScale(Math.min(
    (widthPx - 2 * ORBIT.marginPx) / (across.most - across.least),
    (heightPx - 2 * ORBIT.marginPx - ORBIT.headroomPx) / (upward.most - upward.least)));
  return pannedOrbit({ ...side, pivot, pxPerM, widthPx, heightPx }, 0, ORBIT.headroomPx / 2);
}
