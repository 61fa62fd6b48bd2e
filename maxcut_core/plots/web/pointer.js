// Pointer input in a flat figure's own coordinates, for figures that are handled and not zoomed.

// The only use of Plotly.js's private attributes; check it when Plotly is upgraded. No public call
// converts between pixels and data, as Plotly settles margins and aspect ratios while it draws.
// Pixels count from the figure's corner. Null for a figure that is not drawn.
function drawnAxes(plot) {
  if (!plot._fullLayout) return null;
  return [plot._fullLayout.xaxis, plot._fullLayout.yaxis].map((axis) => ({
    toData: (pixel) => axis.p2d(pixel - axis._offset),
    toPixel: (value) => axis.d2p(value) + axis._offset,
    covers: (pixel) => pixel >= axis._offset && pixel <= axis._offset + axis._length,
  }));
}

function pointerPlace(plot, event) {
  const [across, up] = drawnAxes(plot);
  const box = plot.getBoundingClientRect();
  const [left, top] = [event.clientX - box.left, event.clientY - box.top];
  return { x: across.toData(left), y: up.toData(top), left, top, inside: across.covers(left) && up.covers(top) };
}

// The index of the point under the pointer, or -1. A null coordinate is a point not drawn.
function pointUnder(plot, { left, top }, x, y, reach = 24) {
  const [across, up] = drawnAxes(plot);
  let nearest = -1;
  x.forEach((value, i) => {
    const distance = value === null ? Infinity : Math.hypot(across.toPixel(value) - left, up.toPixel(y[i]) - top);
    if (distance < reach) [nearest, reach] = [i, distance];
  });
  return nearest;
}

// `moved` and `ended` get where the drag began and where the pointer is.
function onDrag(scene, plot, { moved = () => {}, ended = () => {} }) {
  plot.addEventListener("pointerdown", (down) => {
    if (!drawnAxes(plot) || down.button || !scene.alive) return;
    const start = pointerPlace(plot, down);
    if (!start.inside) return;
    const drag = new AbortController();
    const listen = (type, act) => addEventListener(type, act, { signal: drag.signal });
    const report = (to) => (event) => scene.alive && to(start, pointerPlace(plot, event));
    listen("pointermove", report(moved));
    listen("pointerup", report(ended));
    for (const type of ["pointerup", "pointercancel"]) listen(type, () => drag.abort());
    moved(start, start);
  });
}

function isClick(start, end) {
  return Math.hypot(start.left - end.left, start.top - end.top) < 6;
}
