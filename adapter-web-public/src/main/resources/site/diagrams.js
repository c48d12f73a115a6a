// Draws Mermaid diagrams in the page's theme. A diagram that cannot be drawn is shown as its source.
(() => {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const SMALLEST_SCALE = 0.7;
  const drawings = new WeakMap();
  let lastId = 0;
  let queue = Promise.resolve();

  function configure() {
    const chosenTheme = document.documentElement.dataset.theme;
    const dark = chosenTheme ? chosenTheme === "dark" : systemDark.matches;
    // The strict level allows no script or click handler, and a diagram's own settings cannot change it.
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: "strict",
      suppressErrorRendering: true,
      theme: dark ? "dark" : "neutral",
      fontFamily: getComputedStyle(document.body).fontFamily,
    });
  }

  // A diagram that is drawn again, in another theme, reuses its element.
  function drawingFor(code) {
    if (!drawings.has(code)) {
      drawings.set(code, Object.assign(document.createElement("div"), { className: "diagram", tabIndex: 0 }));
    }
    return drawings.get(code);
  }

  async function draw(code) {
    const source = code.closest(".code") ?? code.parentElement;
    try {
      const { svg } = await mermaid.render("Diagram" + ++lastId, code.textContent);
      const drawing = drawingFor(code);
      drawing.innerHTML = svg;
      // A wide diagram scrolls on a phone instead of shrinking until it cannot be read.
      const picture = drawing.firstElementChild;
      picture.style.minWidth = picture.viewBox.baseVal.width * SMALLEST_SCALE + "px";
      source.before(drawing);
      source.hidden = true;
      const caption = source.querySelector("figcaption")?.textContent;
      if (caption) drawing.append(Object.assign(document.createElement("figcaption"), { textContent: caption }));
    } catch (error) {
      source.title = error.message;
    }
  }

  // Each run waits for the one before it.
  function drawAll() {
    queue = queue.then(async () => {
      configure();
      for (const code of document.querySelectorAll(".prose pre > code.language-mermaid")) await draw(code);
    });
  }

  drawAll();
  systemDark.addEventListener("change", drawAll);
  document.addEventListener("theme-changed", drawAll);
  document.addEventListener("post-shown", drawAll);
})();
