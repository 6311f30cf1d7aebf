"use strict";

for (const formula of document.querySelectorAll(".math")) {
  try {
    katex.render(formula.textContent, formula, {
      displayMode: formula.classList.contains("displayed"),
    });
  } catch (error) {
    console.error(error.message);
  }
}

// Without this script, a picture in steps shows all its frames.
for (const steps of document.querySelectorAll(".steps")) {
  const frames = [...steps.querySelectorAll("figure")];
  const controls = document.createElement("div");
  controls.className = "controls";
  controls.innerHTML = "<button>Back</button><span></span><button>Forward</button>";
  const [back, count, forward] = controls.children;
  let current = 0;
  const show = (wanted) => {
    current = Math.max(0, Math.min(frames.length - 1, wanted));
    frames.forEach((frame, i) => (frame.hidden = i !== current));
    count.textContent = `Step ${current + 1} of ${frames.length}`;
    // A disabled button would lose the keyboard's focus.
    back.setAttribute("aria-disabled", current === 0);
    forward.setAttribute("aria-disabled", current === frames.length - 1);
  };
  back.addEventListener("click", () => show(current - 1));
  forward.addEventListener("click", () => show(current + 1));
  controls.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move && !event.altKey && !event.metaKey) {
      event.preventDefault();
      show(current + move);
    }
  });
  steps.prepend(controls);
  show(0);
  steps.setAttribute("aria-live", "polite");
}

// A method that the words name opens beside them, where there is room for two columns.
for (const link of document.querySelectorAll(".theorem article a[href*='.html#']")) {
  const name = link.getAttribute("href").replace(".html#", ".");
  const method = document.querySelector(`[data-method="${name}"]`);
  link.addEventListener("click", (event) => {
    const side = method?.closest("aside");
    const modified = event.ctrlKey || event.metaKey || event.shiftKey;
    if (side && !modified && getComputedStyle(side).position === "sticky") {
      event.preventDefault();
      side.querySelector(".named")?.classList.remove("named");
      method.classList.add("named");
      method.open = true;
      const hidden = Math.max(0, -side.getBoundingClientRect().top);
      side.scrollTop = method.offsetTop - hidden - 16;
    }
  });
}

// Pointing at a theorem in the graph picks out its arrows.
for (const node of document.querySelectorAll("[data-id]")) {
  const arrows = document.querySelectorAll(`[data-ends~="${node.dataset.id}"]`);
  const lit = { mouseenter: true, focus: true, mouseleave: false, blur: false };
  for (const [event, on] of Object.entries(lit)) {
    node.addEventListener(event, () => arrows.forEach((arrow) => arrow.classList.toggle("lit", on)));
  }
}
