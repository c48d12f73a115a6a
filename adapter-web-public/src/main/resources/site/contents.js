// On a wide screen, opens the table of contents beside a post, and marks the section that is being read.
(() => {
  const wideScreen = matchMedia("(min-width: 78rem)");
  let current;

  function headingOf(link) {
    return document.getElementById(link.getAttribute("href").slice(1));
  }

  function markCurrentSection() {
    const links = [...document.querySelectorAll(".contents a")];
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    // A section is being read once its heading is in the top quarter of the window, or in view at the end of the page.
    const readingLine = innerHeight * (atEnd ? 1 : 0.25);
    const reached = links.findLast((link) => headingOf(link)?.getBoundingClientRect().top < readingLine);
    if (reached === current) return;
    current?.removeAttribute("aria-current");
    current = reached;
    if (!current) return;
    current.setAttribute("aria-current", "location");
    const box = current.closest("details");
    box.scrollTop = current.offsetTop - box.clientHeight / 2;
  }

  function update() {
    const details = document.querySelector(".contents details");
    if (details) details.open = wideScreen.matches;
    markCurrentSection();
  }

  function onScroll() {
    if (wideScreen.matches) markCurrentSection();
  }

  update();
  wideScreen.addEventListener("change", update);
  document.addEventListener("post-shown", update);
  addEventListener("scroll", onScroll, { passive: true });
})();
