// Opens the contents beside a long post, and marks the section that is being read.
(() => {
  const wide = matchMedia("(min-width: 78rem)");
  let current;

  function follow() {
    const links = [...document.querySelectorAll(".contents a")];
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const line = innerHeight * (atEnd ? 1 : 0.25);
    const reached = links.findLast((link) => document.getElementById(link.getAttribute("href").slice(1))?.getBoundingClientRect().top < line);
    if (reached === current) return;
    current?.removeAttribute("aria-current");
    current = reached;
    if (!current) return;
    current.setAttribute("aria-current", "location");
    const box = current.closest("details");
    box.scrollTop = current.offsetTop - box.clientHeight / 2;
  }

  function show() {
    const details = document.querySelector(".contents details");
    if (details) details.open = wide.matches;
    follow();
  }

  show();
  wide.addEventListener("change", show);
  document.addEventListener("post-shown", show);
  addEventListener("scroll", () => wide.matches && follow(), { passive: true });
})();
