// Holds the state, and keeps the address and the slower work in step with it.

import { addressOf, readAddress } from "./address.js";
import { lookFurther } from "./background.js";
import { withSolved } from "./challenges.js";
import { afterEnumeration, opened, withDrawing, withManyOptima, withShownCut } from "./state.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { State } from "./state.js" */

export class Store {
  #stopLooking = () => {};

  /**
   * @param {import("../host.js").Host} host
   * @param {Drawing} fallback For an address that holds no drawing.
   * @param {(state: State) => void} onChange
   */
  constructor(host, fallback, onChange) {
    const { drawing, problems } = readAddress(host.address());
    this.host = host;
    this.onChange = onChange;
    this.state = withShownCut(opened(drawing ?? fallback, problems.join(" ")));
    /** The drawing that the address stands for. */
    this.addressed = this.state.history.present;
    this.addressIsBad = problems.length > 0;
    this.#lookFurther();
    host.onHistory(() => this.#followAddress());
    host.signal.addEventListener("abort", () => this.#stopLooking());
  }

  /** @param {(state: State) => State} change */
  apply(change) {
    const before = this.state;
    const next = change(before);
    if (next === before || this.host.signal.aborted) return;
    this.state = withSolved(withShownCut(next));
    const { history, solution } = this.state;
    if (solution.graph !== before.solution.graph) this.#lookFurther();
    if (history.present !== this.addressed && !history.open) this.writeAddress();
    this.onChange(this.state);
  }

  /** @param {Partial<State>} parts */
  set(parts) {
    this.apply((state) => ({ ...state, ...parts }));
  }

  /** A bad address stays one Back away, so that it can still be mended. */
  writeAddress() {
    this.addressed = this.state.history.present;
    this.host.setAddress(addressOf(this.addressed), this.addressIsBad);
    this.addressIsBad = false;
  }

  #followAddress() {
    const { drawing, problems } = readAddress(this.host.address());
    const texts = [drawing, this.addressed].map((each) => each && JSON.stringify(addressOf(each)));
    this.addressIsBad = problems.length > 0;
    if (drawing && texts[0] !== texts[1]) {
      this.addressed = drawing;
      this.apply((state) => withDrawing(state, drawing));
    }
    if (this.addressIsBad) this.set({ message: problems.join(" ") });
  }

  #lookFurther() {
    this.#stopLooking();
    this.#stopLooking = lookFurther(this.state.solution, {
      onEnumerated: (graph, cut) => this.apply((state) => afterEnumeration(state, graph, cut)),
      onManyOptima: (graph) => this.apply((state) => withManyOptima(state, graph)),
    });
  }
}
