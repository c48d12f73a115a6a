// The editor's keyboard shortcuts, and a preview that follows the cursor.
(() => {
  const form = document.getElementById("Editor");
  const { content } = form.elements;
  const pane = document.getElementById("Preview");
  const PLACE = "devlog-cursor";
  const MARKS = { b: "**", i: "_", e: "`" };
  const letters = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

  // Typing, unlike setting the value, keeps the undo history.
  function replace(from, to, text, selectFrom, selectTo) {
    content.setSelectionRange(from, to);
    if (!document.execCommand(text ? "insertText" : "delete", false, text)) content.setRangeText(text, from, to);
    content.setSelectionRange(selectFrom, selectTo);
  }

  function toggle(mark, from, to, words) {
    const size = mark.length;
    const marked = content.value.slice(Math.max(0, from - size), from) === mark && content.value.startsWith(mark, to);
    if (marked) replace(from - size, to + size, words, from - size, to - size);
    else replace(from, to, mark + words + mark, from + size, to + size);
  }

  // White space at the end of a selection, as a double click leaves it, stays outside the marks.
  function format(key) {
    const from = content.selectionStart;
    const words = content.value.slice(from, content.selectionEnd).trimEnd();
    const to = from + words.length;
    if (key !== "k") toggle(MARKS[key], from, to, words);
    else if (/^https?:\/\/\S+$/.test(words) || !words) replace(from, to, `[](${words})`, from + 1, from + 1);
    else replace(from, to, `[${words}]()`, to + 3, to + 3);
  }

  // The preview has no line numbers, so the cursor's block is found by its words, and among equals by how far down it is.
  function followCursor() {
    const text = content.value;
    const at = content.selectionStart;
    const line = text.slice(text.lastIndexOf("\n", at - 1) + 1).split("\n", 1)[0];
    const wanted = letters(line.replace(/\]\([^)]*\)|<[^>]*>|^\s*\d+\./g, "")).slice(0, 40);
    const guess = (pane.scrollHeight * at) / (text.length || 1);
    const topOf = (block) => block.getBoundingClientRect().top - pane.getBoundingClientRect().top + pane.scrollTop;
    const found = [...pane.querySelectorAll("p, li, h1, h2, h3, h4, h5, h6, pre, tr, dt, dd, figcaption")]
      .filter((block) => wanted && block.offsetParent && letters(block.textContent).includes(wanted))
      .map((block) => topOf(block) + (block.offsetHeight * letters(block.textContent).indexOf(wanted)) / letters(block.textContent).length)
      .sort((one, other) => Math.abs(one - guess) - Math.abs(other - guess))[0];
    if (found === undefined && !line.trim() && at < text.trimEnd().length) return;
    const top = found ?? guess;
    if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight * 0.75) pane.scrollTop = top - pane.clientHeight / 3;
  }

  document.addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    if (key === "s") form.requestSubmit(form.querySelector("[value=save]"));
    else if (event.target === content && (key in MARKS || key === "k")) format(key);
    else return;
    event.preventDefault();
  });
  for (const name of ["keyup", "click"]) content.addEventListener(name, followCursor);
    document.addEventListener("post-shown", followCursor);

  // Scrolling by hand moves the preview as far. Scrolling by the keys is the cursor's doing.
  let byHand = false;
  for (const name of ["wheel", "pointerdown", "keydown"]) content.addEventListener(name, () => (byHand = name !== "keydown"), { passive: true });
  content.addEventListener("scroll", () => {
    if (byHand) pane.scrollTop = ((pane.scrollHeight - pane.clientHeight) * content.scrollTop) / (content.scrollHeight - content.clientHeight || 1);
  });


  // Saving loads the page again, and the author goes on where they were.
  form.addEventListener("submit", () => {
    if (document.activeElement === content) sessionStorage[PLACE] = JSON.stringify([content.selectionStart, content.selectionEnd, content.scrollTop]);
  });
  if (sessionStorage[PLACE]) {
    const [from, to, top] = JSON.parse(sessionStorage[PLACE]);
    sessionStorage.removeItem(PLACE);
    content.focus({ preventScroll: true });
    content.setSelectionRange(from, to);
    content.scrollTop = top;
  }
  document.getElementById("Keys").hidden = false;
})();
