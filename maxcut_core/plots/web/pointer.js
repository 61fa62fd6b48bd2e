// Pointer input in a flat figure's own coordinates, for figures that are handled and not zoomed.

function pointerPlace(plot, event) {
  const { xaxis, yaxis } = plot._fullLayout;
  const box = plot.getBoundingClientRect();
  const [left, top] = [event.clientX - box.left - xaxis._offset, event.clientY - box.top - yaxis._offset];
  const inside = left >= 0 && top >= 0 && left <= xaxis._length && top <= yaxis._length;
  return { x: xaxis.p2d(left), y: yaxis.p2d(top), left, top, inside };
}

// The index of the point under the pointer, or -1. A null coordinate is a point not drawn.
function pointUnder(plot, { left, top }, x, y, reach = 24) {
  const { xaxis, yaxis } = plot._fullLayout;
  let nearest = -1;
  x.forEach((across, i) => {
    const distance = across === null ? Infinity : Math.hypot(xaxis.d2p(across) - left, yaxis.d2p(y[i]) - top);
    if (distance < reach) [nearest, reach] = [i, distance];
  });
  return nearest;
}

// `moved` and `ended` get where the drag began and where the pointer is.
function onDrag(scene, plot, { moved = () => {}, ended = () => {} }) {
  plot.addEventListener("pointerdown", (down) => {
    if (!plot._fullLayout || down.button || !scene.alive) return;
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
