// Shows a footnote beside its mark, loads a video on a click, and lets pictures follow the chosen theme.
(() => {
  const MARGIN = 12;
  const SCHEME_QUERY = /\(prefers-color-scheme:\s*(\w+)\)/; // "(prefers-color-scheme: dark)"
  const ALWAYS = "(min-width: 0)";
  const NEVER = "(max-width: 0)";

  function cardFor(note) {
    const card = Object.assign(document.createElement("div"), {
      className: "footnote-card",
      popover: "auto",
      role: "note",
      tabIndex: -1,
    });
    card.append(...note.cloneNode(true).childNodes);
    card.querySelectorAll(".footnote-backref, .copy").forEach((part) => part.remove());
    card.querySelectorAll("[id]").forEach((part) => part.removeAttribute("id"));
    card.addEventListener("toggle", (event) => {
      if (event.newState === "closed") card.remove();
    });
    return card;
  }

  // Centres the card under the mark and within the window. It goes above the mark if it fits only there.
  function placeCard(card, markBox) {
    const neededHeight = card.offsetHeight + MARGIN;
    const above = markBox.bottom + neededHeight > innerHeight && markBox.top > neededHeight;
    const centred = markBox.left - card.offsetWidth / 2;
    const rightmost = document.documentElement.clientWidth - card.offsetWidth - MARGIN;
    card.style.left = Math.max(MARGIN, Math.min(centred, rightmost)) + "px";
    const top = above ? markBox.top - card.offsetHeight - MARGIN / 2 : markBox.bottom + MARGIN / 2;
    card.style.top = scrollY + top + "px";
  }

  // Returns false in a browser that has no popovers. The mark then works as an ordinary link.
  function showFootnote(mark) {
    const note = document.getElementById(mark.getAttribute("href").slice(1));
    if (!note || !note.showPopover) return false;
    const card = cardFor(note);
    const markBox = mark.getBoundingClientRect();
    mark.closest(".prose").append(card);
    card.showPopover();
    placeCard(card, markBox);
    card.addEventListener("keydown", (event) => {
      if (event.key === "Escape") mark.focus({ preventScroll: true });
    });
    card.focus({ preventScroll: true });
    return true;
  }

  function loadVideo(placeholder) {
    const frame = Object.assign(document.createElement("iframe"), {
      src: placeholder.dataset.frame,
      title: placeholder.textContent,
      allow: "autoplay; encrypted-media; fullscreen; picture-in-picture",
      referrerPolicy: "strict-origin",
    });
    placeholder.replaceWith(frame);
    frame.focus();
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest(".prose .footnote-ref > a, .prose a[data-frame]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.dataset.frame) {
      loadVideo(link);
      event.preventDefault();
    } else if (showFootnote(link)) {
      event.preventDefault();
    }
  });

  // A picture's media query knows only the system's theme, so it is rewritten when the reader has chosen a theme.
  function followTheme() {
    const theme = document.documentElement.dataset.theme;
    const sources = document.querySelectorAll(".prose source:is([media*='prefers-color-scheme'], [data-media])");
    for (const source of sources) {
      source.dataset.media ??= source.media;
      source.media = source.dataset.media.replace(SCHEME_QUERY, (query, scheme) => {
        if (!theme) return query;
        return scheme === theme ? ALWAYS : NEVER;
      });
    }
  }

  followTheme();
  document.addEventListener("theme-changed", followTheme);
})();
