// Typesets formulas with KaTeX. A formula that KaTeX cannot read is shown as its source.
(() => {
  const IN_DOLLARS = /^(\$\$?)([^]*)\1$/; // "$x$" or "$$x$$". Group 2 is the formula.

  function typeset(formula, macros) {
    const result = document.createElement("span");
    const tex = formula.textContent.replace(IN_DOLLARS, "$2");
    const displayMode = formula.matches(".math-display");
    try {
      katex.render(tex, result, { displayMode, macros, strict: "ignore", maxSize: 50 });
      formula.replaceChildren(result);
      formula.classList.add("typeset");
    } catch (error) {
      formula.title = error.message;
    }
  }

  function isTooWide(formula) {
    return formula.scrollWidth > formula.clientWidth + 1 || formula.offsetWidth > formula.closest(".prose").clientWidth;
  }

  // A formula that is wider than the text scrolls. It must be able to take the focus, so that a keyboard can scroll it.
  function markWideFormulas() {
    const formulas = [...document.querySelectorAll(".prose .math")];
    for (const formula of formulas.filter(isTooWide)) {
      formula.classList.add("wide");
      formula.tabIndex = 0;
    }
  }

  function typesetAll() {
    // A macro that one formula defines with \gdef works in the later ones.
    const macros = {};
    for (const formula of document.querySelectorAll(".prose .math:not(.typeset)")) typeset(formula, macros);
    markWideFormulas();
    document.fonts.ready.then(markWideFormulas);
  }

  typesetAll();
  addEventListener("resize", markWideFormulas);
  document.addEventListener("post-shown", typesetAll);
})();
