// Opens a step for every line and start, answers its question as a reader would, and notes what
// the page says before and after.
/* global document, history, location, dispatchEvent, PopStateEvent */
({ step, starts, drawn }) => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const isRight = () => Boolean(one(".mc-question.mc-right"));
  function slide(value) {
    const slider = one(".mc-bar input[type=range]");
    slider.value = value ?? slider.max;
    slider.dispatchEvent(new Event("input"));
  }
  const press = (text) =>
    all(".mc-bar button")
      .find((button) => button.textContent === text)
      .click();
  const shownCut = () => Number(one('[data-figure="cut"]')?.textContent) || null;
  function playToTheEnd() {
    slide();
    return shownCut();
  }
  const answer = {
    5() {
      const cut = playToTheEnd();
      press(one(".mc-question output").textContent.includes("grew") ? "Stuck" : "Poor");
      slide();
      return cut;
    },
    "5b": () => slide(one(".mc-prompt").textContent.includes("into the crowd") ? 9 : 93),
    6: playToTheEnd,
    "6b"() {
      const cut = Number(one(".mc-bar input").value);
      slide(22.2);
      return cut;
    },
    8: playToTheEnd,
    9() {
      press("Show a proof");
      return shownCut();
    },
  }[step];

  const seen = [];
  for (let angle = 0; angle < 360; angle++)
    for (const start of starts) {
      one(".mc-lesson").style.display = drawn.includes(angle) ? "" : "none";
      history.replaceState(null, "", `?${new URLSearchParams({ step, angle, start })}`);
      dispatchEvent(new PopStateEvent("popstate"));
      const open = !isRight() && !one(".mc-question output").textContent;
      const cut = answer();
      const carried = Number(new URLSearchParams(location.search).get("angle"));
      const broken = /NaN|undefined|[{}]/.test(one(".mc-step").textContent);
      seen.push({ angle: carried, start, open, answered: isRight(), cut: drawn.includes(angle) ? cut : null, broken });
    }
  return seen;
};
