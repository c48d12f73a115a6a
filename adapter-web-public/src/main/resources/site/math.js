// Typesets formulas with KaTeX. A formula that KaTeX cannot read is shown as its source.
// KaTeX reads one formula at a time. This script adds what spans a post: macros, equation numbers and references.
(() => {
  const IN_DOLLARS = /^(\$\$?)([^]*)\1$/; // "$x$" or "$$x$$". Group 2 is the formula.
  const ENVIRONMENT = /\\begin\{(equation|align|alignat|flalign|gather|multline|eqnarray)(\*?)\}/;
  const STRUCTURE = /\\begin\b|\\end\b|\\[^]|[{}]/g; // What opens or closes a group, or is escaped, such as "\\".
  const LABEL = /\\label\{([^{}]*)\}/g;
  const TAG = /\\tag\*?\{((?:[^{}]|\{[^{}]*\})*)\}/; // "\tag{A}". Group 1 is "A".
  const NO_NUMBER = /\\(?:nonumber|notag)\b/;
  const REFERENCE = /\\(eq)?ref\{([^{}]*)\}/g;
  const DEFINITION = /\\(?:re)?newcommand\b\*?/g;
  const PACKAGE = /\\require\{[^{}]*\}/g;
  const ENTITY = /&(lt|gt|amp);/g;
  const PUNCTUATION = /^[.,;:。，；：]/;

  const CHARACTERS = { lt: "<", gt: ">", amp: "&" };

  // KaTeX lacks these environments, so the nearest one that it has is used.
  const NEAREST_ENVIRONMENTS = { flalign: "align", eqnarray: "align", multline: "gather" };

  // As in MathJax, a post may define a command that exists already, such as \R.
  const BUILT_IN_MACROS = {
    "\\anycommand": "\\providecommand{#1}{}\\renewcommand{#1}",
    "\\DeclareMathOperator": "\\@ifstar\\declarelimits\\declareoperator",
    "\\declareoperator": "\\anycommand{#1}{\\operatorname{#2}}",
    "\\declarelimits": "\\anycommand{#1}{\\operatorname*{#2}}",
    "\\mbox": "\\text",
  };

  // What the formulas of one post share. A label leads to its equation's number and element.
  function newPost() {
    return { macros: { ...BUILT_IN_MACROS }, labels: new Map(), lastNumber: 0 };
  }

  // Splits the body of an environment at each "\\" that is not inside a group or a matrix.
  function rowsOf(body) {
    const rows = [];
    let depth = 0;
    let start = 0;
    for (const { 0: token, index } of body.matchAll(STRUCTURE)) {
      if (token === "{" || token === "\\begin") depth++;
      if (token === "}" || token === "\\end") depth--;
      if (token === "\\\\" && depth === 0) {
        rows.push(body.slice(start, index));
        start = index + token.length;
      }
    }
    return [...rows, body.slice(start)];
  }

  // Gives a row the next number if it asks for one, or has a label that needs one.
  function numberRow(row, wantsNumber, formula, post) {
    const labels = [...row.matchAll(LABEL)].map((label) => label[1]);
    const tex = row.replace(LABEL, "");
    const ownTag = tex.match(TAG)?.[1];
    const isNumbered = !ownTag && (labels.length > 0 || (wantsNumber && tex.trim() && !NO_NUMBER.test(tex)));
    const number = isNumbered ? String(++post.lastNumber) : ownTag;
    for (const label of labels) post.labels.set(label, { number, formula });
    return isNumbered ? `${tex}\n\\tag{${number}}` : tex;
  }

  // Writes each number as a \tag. KaTeX's own numbers exist only in CSS, where a reference could not read them.
  function withNumbers(tex, formula, post) {
    const { 0: opening, 1: name, 2: star, index } = tex.match(ENVIRONMENT) ?? {};
    const closing = `\\end{${name}${star}}`;
    const end = opening ? tex.indexOf(closing, index) : -1;
    if (end < 0) {
      return formula.matches(".math-display") ? numberRow(tex, false, formula, post) : tex.replace(LABEL, "");
    }
    const body = tex.slice(index + opening.length, end);
    const rows = name === "equation" || name === "multline" ? [body] : rowsOf(body);
    const numbered = rows.map((row) => numberRow(row, !star, formula, post)).join("\\\\");
    const environment = (NEAREST_ENVIRONMENTS[name] ?? name) + "*";
    const rest = tex.slice(end + closing.length);
    return (
      `${tex.slice(0, index)}\\begin{${environment}}${numbered}\\end{${environment}}` +
      (ENVIRONMENT.test(rest) ? withNumbers(rest, formula, post) : rest)
    );
  }

  function texOf(formula) {
    return formula.textContent
      .replace(IN_DOLLARS, "$2")
      .replace(ENTITY, (entity, name) => CHARACTERS[name])
      .replace(PACKAGE, "")
      .replace(DEFINITION, "\\anycommand");
  }

  // A reference to a label that the post does not have stays, so the formula is shown as its source.
  function withReferences(tex, post) {
    return tex.replace(REFERENCE, (reference, inParentheses, label) => {
      const number = post.labels.get(label)?.number;
      if (!number) return reference;
      return inParentheses ? `\\text{(${number})}` : `\\text{${number}}`;
    });
  }

  // Returns a link if the formula is only a reference, and null otherwise.
  function linkFor(tex, formula, post) {
    const [reference] = tex.matchAll(REFERENCE);
    const target = reference?.[0] === tex.trim() && post.labels.get(reference[2]);
    if (!target || formula.closest("a")) return null;
    target.formula.id ||= "equation-" + reference[2];
    const href = "#" + encodeURIComponent(target.formula.id);
    return Object.assign(document.createElement("a"), { href, ariaLabel: target.number });
  }

  // The full stop after a display formula would otherwise start a line of its own.
  function takePunctuation(formula) {
    const text = formula.nextSibling;
    const lastPart = [...formula.querySelectorAll(".katex-html > :not(.katex-tag)")].at(-1);
    if (lastPart && text?.nodeType === Node.TEXT_NODE && PUNCTUATION.test(text.data)) {
      lastPart.append(text.data[0]);
      text.deleteData(0, 1);
    }
  }

  function typeset(formula, tex, post) {
    const result = linkFor(tex, formula, post) ?? document.createElement("span");
    const isDisplay = formula.matches(".math-display");
    try {
      katex.render(withReferences(tex, post), result, {
        displayMode: isDisplay || ENVIRONMENT.test(tex) || TAG.test(tex),
        macros: post.macros,
        globalGroup: true,
        strict: "ignore",
        maxSize: 50,
      });
    } catch (error) {
      formula.title = error.message;
      return;
    } finally {
      // A macro lasts for the whole post, but a \color ends with its formula.
      delete post.macros["\\current@color"];
    }
    // A list that got its first formula while the reader scrolled allows no style attribute, but allows this.
    for (const sign of result.querySelectorAll("svg[style]")) sign.style.cssText = sign.getAttribute("style");
    formula.replaceChildren(result);
    formula.classList.add("typeset");
    // A formula that only defines macros takes no room.
    formula.hidden = !result.querySelector(".katex-html > * > :not(.katex-strut)");
    if (isDisplay) takePunctuation(formula);
  }

  // All equations are numbered first, because a reference may come before its label.
  function typesetTogether(formulas, post) {
    const sources = formulas.map((formula) => withNumbers(texOf(formula), formula, post));
    formulas.forEach((formula, index) => typeset(formula, sources[index], post));
  }

  function formulasIn(element) {
    return [...element.querySelectorAll(".math:not(.typeset)")];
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

  // The text comes first, so that the title and the contents can use its macros. Each card is another post.
  function typesetAll() {
    const post = newPost();
    for (const text of document.querySelectorAll(".prose")) typesetTogether(formulasIn(text), post);
    const elsewhere = formulasIn(document).filter((formula) => !formula.closest(".prose, .cards"));
    typesetTogether(elsewhere, post);
    for (const card of document.querySelectorAll(".cards > li")) typesetTogether(formulasIn(card), newPost());
    markWideFormulas();
    document.fonts.ready.then(markWideFormulas);
  }

  typesetAll();
  addEventListener("resize", markWideFormulas);
  document.addEventListener("post-shown", typesetAll);
})();
