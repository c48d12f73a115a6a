// Shows a footnote beside its mark, loads a video on a click, and lets pictures follow the chosen theme.
(() => {
  const EDGE = 12;

  function showFootnote(mark) {
    const note = document.getElementById(mark.getAttribute("href").slice(1));
    if (!note || !note.showPopover) return false;
    const card = Object.assign(document.createElement("div"), { className: "footnote-card", popover: "auto", role: "note", tabIndex: -1 });
    card.append(...note.cloneNode(true).childNodes);
    card.querySelectorAll(".footnote-backref, .copy").forEach((part) => part.remove());
    card.querySelectorAll("[id]").forEach((part) => part.removeAttribute("id"));
    card.addEventListener("toggle", (event) => event.newState === "closed" && card.remove());
    const at = mark.getBoundingClientRect();
    mark.closest(".prose").append(card);
    card.showPopover();
    const above = at.bottom + card.offsetHeight + EDGE > innerHeight && at.top > card.offsetHeight + EDGE;
    card.style.left = Math.max(EDGE, Math.min(at.left - card.offsetWidth / 2, document.documentElement.clientWidth - card.offsetWidth - EDGE)) + "px";
    card.style.top = scrollY + (above ? at.top - card.offsetHeight - EDGE / 2 : at.bottom + EDGE / 2) + "px";
    card.addEventListener("keydown", (event) => event.key === "Escape" && mark.focus({ preventScroll: true }));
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
    return true;
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest(".prose .footnote-ref > a, .prose a[data-frame]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.dataset.frame ? loadVideo(link) : showFootnote(link)) event.preventDefault();
  });

  // A picture's media query knows only the system's theme.
  function followTheme() {
    const theme = document.documentElement.dataset.theme;
    for (const source of document.querySelectorAll(".prose source:is([media*='prefers-color-scheme'], [data-media])")) {
      source.dataset.media ??= source.media;
      source.media = source.dataset.media.replace(/\(prefers-color-scheme:\s*(\w+)\)/, (query, scheme) => (!theme ? query : scheme === theme ? "(min-width: 0)" : "(max-width: 0)"));
    }
  }

  followTheme();
  document.addEventListener("theme-changed", followTheme);
})();
