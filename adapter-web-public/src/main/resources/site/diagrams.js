// Draws Mermaid diagrams in the page's theme. One that cannot be drawn keeps its source.
(() => {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const SMALLEST_SCALE = 0.7;
  const drawings = new WeakMap();
  let drawn = 0;
  let queue = Promise.resolve();

  function configure() {
    const dark = (document.documentElement.dataset.theme || (systemDark.matches ? "dark" : "light")) === "dark";
    // The strict level allows no script or click handler, and a diagram's own settings cannot change it.
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: "strict",
      suppressErrorRendering: true,
      theme: dark ? "dark" : "neutral",
      fontFamily: getComputedStyle(document.body).fontFamily,
    });
  }

  async function draw(code) {
    const source = code.closest(".code") ?? code.parentElement;
    try {
      const { svg } = await mermaid.render("Diagram" + ++drawn, code.textContent);
      const drawing = drawings.get(code) ?? Object.assign(document.createElement("div"), { className: "diagram", tabIndex: 0 });
      drawings.set(code, drawing);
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

  function show() {
    queue = queue.then(async () => {
      configure();
      for (const code of document.querySelectorAll(".prose pre > code.language-mermaid")) await draw(code);
    });
  }

  show();
  systemDark.addEventListener("change", show);
  document.addEventListener("theme-changed", show);
  document.addEventListener("post-shown", show);
})();
