// Draws Mermaid diagrams in the page's theme. A diagram that cannot be drawn is shown as its source.
(() => {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const SMALLEST_SCALE = 0.7;
  const MIN_TEXT_CONTRAST = 4.5;
  const MIN_LINE_CONTRAST = 2;
  const MIDDLE_GREY = "#777";
  const NUMBER = /[\d.]+/g;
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

  // Reads a computed colour such as "rgba(0, 0, 0, 0.5)". Anything else, such as "none", is transparent.
  function channelsOf(color) {
    const [red, green, blue, alpha = 1] = color.startsWith("rgb") ? color.match(NUMBER).map(Number) : [0, 0, 0, 0];
    return { rgb: [red, green, blue], alpha };
  }

  function paintOver(below, color, opacity = 1) {
    const { rgb, alpha } = channelsOf(color);
    return rgb.map((channel, index) => channel * alpha * opacity + below[index] * (1 - alpha * opacity));
  }

  // The relative luminance and the contrast ratio are those of WCAG 2.
  function luminance(rgb) {
    const [red, green, blue] = rgb
      .map((channel) => channel / 255)
      .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  function contrast(one, other) {
    const [darker, lighter] = [luminance(one), luminance(other)].sort((a, b) => a - b);
    return (lighter + 0.05) / (darker + 0.05);
  }

  // Returns the colour behind a label or an arrow: the page, the shapes that were drawn before it, and its own background.
  function colorBehind(label, shapes, paper) {
    const box = label.getBoundingClientRect();
    const middle = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2);
    let color = paper;
    for (const { shape, style, toShape } of shapes) {
      const isBefore = shape.compareDocumentPosition(label) & Node.DOCUMENT_POSITION_FOLLOWING;
      if (isBefore && shape.isPointInFill(middle.matrixTransform(toShape))) {
        color = paintOver(color, style.fill, style.fillOpacity * style.opacity);
      }
    }
    return paintOver(color, getComputedStyle(label).backgroundColor);
  }

  // Returns the elements whose colour is too near to the colour behind them, each with that colour.
  function hardToSee(picture, elements, colorOf, minContrast) {
    const paper = paintOver([255, 255, 255], getComputedStyle(document.body).backgroundColor);
    const shapes = [...picture.querySelectorAll(":is(rect, circle, ellipse, polygon, path):not(defs *, marker *)")]
      .map((shape) => ({ shape, style: getComputedStyle(shape), toShape: shape.getScreenCTM()?.inverse() }))
      .filter(({ style }) => style.fill !== "none");
    return elements
      .map((element) => ({ element, behind: colorBehind(element, shapes, paper) }))
      .filter(({ element, behind }) => contrast(paintOver(behind, colorOf(element)), behind) < minContrast);
  }

  // A diagram's own fills stay the same in both themes, but its text follows the theme. A label that would be hard to
  // read on its fill therefore becomes black or white.
  function keepLabelsReadable(picture) {
    const labels = [...picture.querySelectorAll("text, tspan, foreignObject *")].filter((element) =>
      [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim()),
    );
    const propertyOf = (label) => (label instanceof SVGElement ? "fill" : "color");
    const colorOf = (label) => getComputedStyle(label)[propertyOf(label)];
    for (const { element, behind } of hardToSee(picture, labels, colorOf, MIN_TEXT_CONTRAST)) {
      const isPale = contrast(behind, [0, 0, 0]) > contrast(behind, [255, 255, 255]);
      element.style.setProperty(propertyOf(element), isPale ? "#000" : "#fff", "important");
    }
  }

  // An arrow may cross both a fill and the page, and the arrows share their heads. A middle grey shows on both.
  function keepArrowsVisible(picture) {
    const arrows = [...picture.querySelectorAll("[marker-end]")];
    const faint = hardToSee(picture, arrows, (arrow) => getComputedStyle(arrow).stroke, MIN_LINE_CONTRAST);
    if (faint.length === 0) return;
    for (const { element } of faint) element.style.stroke = MIDDLE_GREY;
    for (const head of picture.querySelectorAll("marker > *")) head.style.stroke = MIDDLE_GREY;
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
      keepLabelsReadable(picture);
      keepArrowsVisible(picture);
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
