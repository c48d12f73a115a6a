// The editor's keyboard shortcuts, and a preview that follows the cursor.
(() => {
  const CURSOR_STORAGE_KEY = "devlog-cursor";
  const MARK_BY_KEY = { b: "**", i: "_", e: "`" };
  const BLOCKS = "p, li, h1, h2, h3, h4, h5, h6, pre, tr, dt, dd, figcaption";

  // Matches a text that is one address, such as "https://example.org/a".
  const WEB_ADDRESS = /^https?:\/\/\S+$/;
  // Matches everything but letters and digits, such as a space or "*".
  const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;
  // Matches Markdown whose letters are not in the preview's text: "](a.md)", "<kbd>", or "1." at the start.
  const HIDDEN_MARKDOWN = /\]\([^)]*\)|<[^>]*>|^\s*\d+\./g;

  const form = document.getElementById("Editor");
  const { content } = form.elements;
  const pane = document.getElementById("Preview");

  // Keyboard shortcuts

  // These commands keep the text area's undo history. Setting its value would not.
  function replaceText(from, to, text, selectFrom, selectTo) {
    content.setSelectionRange(from, to);
    if (!document.execCommand(text ? "insertText" : "delete", false, text)) {
      content.setRangeText(text, from, to);
    }
    content.setSelectionRange(selectFrom, selectTo);
  }

  function toggleMark(mark, from, to, selected) {
    const size = mark.length;
    const hasMarkBefore = content.value.slice(Math.max(0, from - size), from) === mark;
    if (hasMarkBefore && content.value.startsWith(mark, to)) {
      replaceText(from - size, to + size, selected, from - size, to - size);
    } else {
      replaceText(from, to, mark + selected + mark, from + size, to + size);
    }
  }

  // The cursor goes to the part of the link that is still empty.
  function makeLink(from, to, selected) {
    if (!selected || WEB_ADDRESS.test(selected)) {
      replaceText(from, to, `[](${selected})`, from + 1, from + 1);
    } else {
      replaceText(from, to, `[${selected}]()`, to + 3, to + 3);
    }
  }

  // A double click can select a space after the word. That space stays outside the marks.
  function formatSelection(key) {
    const from = content.selectionStart;
    const selected = content.value.slice(from, content.selectionEnd).trimEnd();
    const to = from + selected.length;
    if (key === "k") {
      makeLink(from, to, selected);
    } else {
      toggleMark(MARK_BY_KEY[key], from, to, selected);
    }
  }

  document.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) {
      return;
    }
    const key = event.key?.toLowerCase();
    if (key === "s") {
      form.requestSubmit(form.querySelector("[value=save]"));
      event.preventDefault();
    } else if (event.target === content && (key in MARK_BY_KEY || key === "k")) {
      formatSelection(key);
      event.preventDefault();
    }
  });

  // The preview follows the cursor

  function lettersOf(text) {
    return text.toLowerCase().replace(NOT_LETTER_OR_DIGIT, "");
  }

  // The preview has no line numbers, so a line is found by its first letters. If several blocks hold those letters,
  // the one nearest to the estimate wins. Returns the distance from the top of the preview, or undefined.
  function findInPreview(line, estimate) {
    const wanted = lettersOf(line.replace(HIDDEN_MARKDOWN, "")).slice(0, 40);
    if (!wanted) {
      return undefined;
    }
    let nearest;
    for (const block of pane.querySelectorAll(BLOCKS)) {
      const letters = lettersOf(block.textContent);
      const isVisible = block.offsetParent !== null;
      if (isVisible && letters.includes(wanted)) {
        const blockTop = block.getBoundingClientRect().top - pane.getBoundingClientRect().top + pane.scrollTop;
        const top = blockTop + (block.offsetHeight * letters.indexOf(wanted)) / letters.length;
        if (nearest === undefined || Math.abs(top - estimate) < Math.abs(nearest - estimate)) {
          nearest = top;
        }
      }
    }
    return nearest;
  }

  function followCursor() {
    const text = content.value;
    const cursor = content.selectionStart;
    const line = text.slice(text.lastIndexOf("\n", cursor - 1) + 1).split("\n", 1)[0];
    const isBlankLineInsideText = !line.trim() && cursor < text.trimEnd().length;
    if (isBlankLineInsideText) {
      return;
    }
    const estimate = (pane.scrollHeight * cursor) / (text.length || 1);
    const top = findInPreview(line, estimate) ?? estimate;
    if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight * 0.75) {
      pane.scrollTop = top - pane.clientHeight / 3;
    }
  }

  content.addEventListener("keyup", followCursor);
  content.addEventListener("click", followCursor);
  document.addEventListener("post-shown", followCursor);

  // Scrolling the text by wheel or touch scrolls the preview by the same proportion.
  // When a key scrolls the text, followCursor moves the preview instead.

  let isScrollingByHand = false;
  content.addEventListener("wheel", () => (isScrollingByHand = true), { passive: true });
  content.addEventListener("pointerdown", () => (isScrollingByHand = true), { passive: true });
  content.addEventListener("keydown", () => (isScrollingByHand = false), { passive: true });
  content.addEventListener("scroll", () => {
    if (isScrollingByHand) {
      const proportion = content.scrollTop / (content.scrollHeight - content.clientHeight || 1);
      pane.scrollTop = proportion * (pane.scrollHeight - pane.clientHeight);
    }
  });

  // Saving loads the page again, so the cursor's position is stored and put back.

  form.addEventListener("submit", () => {
    if (document.activeElement === content) {
      const position = [content.selectionStart, content.selectionEnd, content.scrollTop];
      sessionStorage[CURSOR_STORAGE_KEY] = JSON.stringify(position);
    }
  });
  if (sessionStorage[CURSOR_STORAGE_KEY]) {
    const [from, to, scrollTop] = JSON.parse(sessionStorage[CURSOR_STORAGE_KEY]);
    sessionStorage.removeItem(CURSOR_STORAGE_KEY);
    content.focus({ preventScroll: true });
    content.setSelectionRange(from, to);
    content.scrollTop = scrollTop;
  }

  document.getElementById("Keys").hidden = false;
})();
