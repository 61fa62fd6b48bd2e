// Controls that several steps use. Each keeps itself in step with the stage.

import { button, createSlider } from "../parts/controls.js";
import { createPlayer } from "../parts/player.js";

/** @typedef {import("./stage.js").Stage} Stage */

export const MANY = 1000; // random lines, drawn at once

/** @param {number} count */
export const counted = (count) => count.toLocaleString("en");

/**
 * @param {Stage} stage
 * @param {string} text
 * @param {() => void} act
 */
export function action(stage, text, act) {
  return button(text, () => {
    act();
    stage.draw();
  });
}

/**
 * @param {Stage} stage
 * @param {() => void} drawOne
 */
export function drawButtons(stage, drawOne) {
  return [1, MANY].map((count) =>
    action(stage, stage.say("draw", { count: counted(count) }), () => {
      for (let i = 0; i < count; i++) drawOne();
    }),
  );
}

/**
 * @param {Stage} stage
 * @param {{ degrees: number }} state
 * @param {{ min: number, max: number, step?: number }} limits
 */
export function angleSlider(stage, state, limits) {
  /** @param {number} degrees */
  function onInput(degrees) {
    state.degrees = degrees;
    stage.draw();
  }
  const slider = createSlider({ label: stage.say("angle"), ...limits, onInput });
  stage.onDraw(() => slider.update({ value: state.degrees, text: `${state.degrees}°` }));
  return slider.element;
}

/**
 * Play, pause and a slider over frames. Setting `captions` and `index` starts another run.
 * @param {Stage} stage
 * @param {string[]} captions One for each frame.
 * @param {number} stepMs
 */
export function addPlayer(stage, captions, stepMs) {
  /** @param {number} index */
  function onSeek(index) {
    playing.index = index;
    stage.draw();
  }
  const player = createPlayer({ onSeek, stepMs, signal: stage.signal });
  const playing = {
    captions,
    index: 0,
    play: player.play,
    pause: player.pause,
    get done() {
      return this.index === this.captions.length - 1;
    },
  };
  stage.bar(player.element);
  stage.onDraw(() => {
    const { index, captions } = playing;
    player.update({ index, count: captions.length, caption: captions[index] });
  });
  return playing;
}
