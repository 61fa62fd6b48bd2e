// Fetches Plotly.js, once for the whole visit.

function loadPlotly(src) {
  window.maxcutPlotly ??= new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  }).catch((error) => {
    window.maxcutPlotly = null;
    throw error;
  });
  return window.maxcutPlotly;
}
