// Highlights code, and gives each block a copy button.
(() => {
  const LONGEST = 100000;
  const ALIASES = { elixir: ["iex"], x86asm: ["asm"], json: ["jsonc"], bash: ["shell-script"] };
  const hljs = window.hljs;
  for (const [languageName, aliases] of Object.entries(ALIASES)) hljs?.registerAliases(aliases, { languageName });

  for (const pre of document.querySelectorAll(".prose pre")) {
    const text = pre.textContent;
    const code = pre.querySelector("code[class^='language-']");
    const language = code?.className.slice("language-".length);
    if (language && hljs?.getLanguage(language) && text.length < LONGEST) {
      code.innerHTML = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
    }
    if (!navigator.clipboard) continue;

    const button = Object.assign(document.createElement("button"), { type: "button", className: "copy", textContent: "Copy", ariaLive: "polite" });
    button.addEventListener("click", async () => {
      button.textContent = await navigator.clipboard.writeText(text.replace(/\n$/, "")).then(() => "Copied", () => "Not copied");
      setTimeout(() => (button.textContent = "Copy"), 2000);
    });
    const frame = Object.assign(document.createElement("div"), { className: "code" });
    pre.replaceWith(frame);
    frame.append(pre, button);
  }
})();
