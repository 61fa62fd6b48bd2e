// Play, pause, speed and a step slider. Each track sets some traces for a time t, in steps.

Object.assign(trackKinds, {
  paths(scene, { x, y, trail, heads, ends }) {
    const at = (path, t) => {
      const step = Math.floor(t);
      return step >= path.length - 1 ? path.at(-1) : path[step] + (t - step) * (path[step + 1] - path[step]);
    };
    const behind = (paths, t) => paths.flatMap((p) => [...p.slice(0, Math.floor(t) + 1), at(p, t), null]);
    return (t) => {
      if (trail) scene.update(trail, { x: behind(x, t), y: behind(y, t) });
      const place = (wanted) => {
        const pick = (paths) => paths.map((path) => (wanted(t >= path.length - 1) ? at(path, t) : null));
        return { x: pick(x), y: pick(y) };
      };
      if (heads) scene.update(heads, place((finished) => !finished || !ends));
      if (ends) scene.update(ends, place((finished) => finished));
    };
  },

  frames(scene, { trace, values }) {
    return oncePerStep((step) => {
      const now = Object.entries(values).map(([name, byStep]) => [name, byStep[step] ?? byStep.at(-1)]);
      scene.update(trace, Object.fromEntries(now));
    });
  },
});

// Calls `show` with the time as `rounded` gives it, unless that is on show already.
function onChange(rounded, show) {
  let shown = null;
  return (t) => {
    if (rounded(t) !== shown) show((shown = rounded(t)));
  };
}

function oncePerStep(show) {
  return onChange(Math.floor, show);
}

controllers.timeline = (scene, { captions, tracks, autoplay = false, startAt = null, pace = 1, steady = false, identity = null }) => {
  const last = captions.length - 1;
  const stepsPerSecond = (at) => pace * (steady ? 1 : 1.25 + at / 5); // as a rule, most happens in the first steps
  const shows = tracks.map((track) => trackKinds[track.kind](scene, track));
  const { memory } = scene;
  const resumed = identity !== null && memory.identity === identity && memory.t < memory.last;
  let t = resumed ? Math.min(memory.t, last) : (startAt ?? last);
  let playing = false;
  let frame = 0;

  const play = button("Play", () => setPlaying(!playing), { className: "mx-primary" });
  const slider = element("input", { type: "range", min: 0, max: last, step: 1, ariaLabel: "Step" });
  const speeds = [0.25, 0.5, 1, 2, 4].map((value) => element("option", { value }, `${value}×`));
  const speed = element("select", { ariaLabel: "Speed" }, ...speeds);
  const caption = element("output", { ariaLive: "off" });
  speed.value = memory.speed ?? 1;
  speed.onchange = () => (memory.speed = speed.value);
  slider.oninput = () => {
    const wanted = Number(slider.value);
    setPlaying(false);
    show(wanted);
  };

  function show(time) {
    t = time;
    Object.assign(memory, { identity, t, last });
    slider.value = Math.floor(t);
    caption.textContent = slider.ariaValueText = captions[Math.floor(t)];
    shows.forEach((update) => update(t));
    scene.draw(playing);
  }

  function setPlaying(wanted) {
    playing = wanted;
    play.textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(frame);
    if (!playing) return scene.draw();
    if (t >= last) show(0);
    let before = performance.now();
    frame = requestAnimationFrame(function tick() {
      if (!scene.alive) return;
      const now = performance.now();
      const elapsed = Math.min(now - before, 500) / 1000;
      before = now;
      // Redrawing a 3D scene in mid-drag would snap its camera back.
      if (!scene.dragging) show(Math.min(last, t + elapsed * stepsPerSecond(t) * speed.value));
      if (t >= last) setPlaying(false);
      else frame = requestAnimationFrame(tick);
    });
  }

  if (last > 0) scene.addBar(play, speed, slider, caption);
  show(t);
  if (autoplay && !resumed && last > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
    scene.whenDrawn.push(() => setPlaying(true));
  }
};
