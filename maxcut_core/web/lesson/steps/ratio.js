/** @param {import("../stage.js").Stage} stage */
export function mount(stage) {
  stage.draw();
}
