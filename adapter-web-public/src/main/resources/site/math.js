// Typesets formulas with KaTeX. One that it cannot read keeps its source.
(() => {
  function typeset(formula, macros) {
    const result = document.createElement("span");
    const tex = formula.textContent.replace(/^(\$\$?)([^]*)\1$/, "$2");
    try {
      katex.render(tex, result, { displayMode: formula.matches(".math-display"), macros, strict: "ignore", maxSize: 50 });
      formula.replaceChildren(result);
      formula.classList.add("typeset");
    } catch (error) {
      formula.title = error.message;
    }
  }

  // A formula that is wider than the text scrolls, which a keyboard can do only once it takes the focus.
  function fit() {
    const formulas = [...document.querySelectorAll(".prose .math")];
    const wide = formulas.filter((formula) => formula.scrollWidth > formula.clientWidth + 1 || formula.offsetWidth > formula.closest(".prose").clientWidth);
    for (const formula of wide) {
      formula.classList.add("wide");
      formula.tabIndex = 0;
    }
  }

  function show() {
    // What one formula defines with \gdef holds for those after it.
    const macros = {};
    for (const formula of document.querySelectorAll(".prose .math:not(.typeset)")) typeset(formula, macros);
    fit();
    document.fonts.ready.then(fit);
  }

  show();
  addEventListener("resize", fit);
  document.addEventListener("post-shown", show);
})();
