// Highlights code, and gives each block a copy button. The console's preview sends "post-shown" for each new text.
(() => {
  const LONGEST = 100000;
  const ALIASES = { elixir: ["iex"], x86asm: ["asm"], json: ["jsonc"], bash: ["shell-script"] };
  const words = document.querySelector(".masthead")?.dataset ?? { copy: "Copy", copied: "Copied", notCopied: "Not copied" };
  const SHELL = /^(?:[\w.@:~/-]*\$|[%❯]|PS[^>\n]*>) /;
  const PROMPTS = [
    [/^(?:console|shell-?session|terminal)$/, /^(?:[\w.@:~/-]*[$#]|[%❯>]|PS[^>\n]*>) /],
    [/^(?:|sh|bash|zsh|fish|shell|text|powershell|ps1)$/, SHELL],
    [/^(?:python|pycon|py)$/, /^(?:>>>|\.\.\.)(?: |$)/],
    [/^(?:iex|elixir)$/, /^(?:iex|\.\.\.)(?:\(.*?\))?\d*> /],
  ];

  // Each line is an element of its own, so a span that runs over a line's end is closed there and opened again.
  function intoLines(html, lines) {
    const open = [];
    html.split("\n").slice(0, lines.length).forEach((text, index) => {
      const before = open.join("");
      for (const [tag] of text.matchAll(/<\/?span[^>]*>/g)) tag.startsWith("</") ? open.pop() : open.push(tag);
      lines[index].innerHTML = before + text + "</span>".repeat(open.length) + "\n";
    });
  }

  function highlight(code, language) {
    if (!window.hljs?.getLanguage?.(language) || code.textContent.length > LONGEST) return;
    const html = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
    const lines = code.querySelectorAll(":scope > .line");
    if (lines.length) intoLines(html, lines);
    else code.innerHTML = html;
  }

  // Of a session only the commands are copied: the lines after a prompt, and those that continue them.
  function toCopy(pre, language) {
    const kept = pre.cloneNode(true);
    kept.querySelectorAll("del.line").forEach((line) => line.remove());
    const lines = kept.textContent.replace(/\n$/, "").split("\n");
    const prompt = PROMPTS.find(([languages]) => languages.test(language))?.[1];
    if (!prompt?.test(lines.find((line) => line.trim() && !line.startsWith("# ")) ?? "") && !prompt?.test(lines[0])) return lines.join("\n");
    const commands = [];
    let continued = false;
    let hereDocument;
    for (const line of lines) {
      if (!continued && !hereDocument && !prompt.test(line)) continue;
      const command = line.replace(continued || hereDocument ? /^> / : prompt, "");
      commands.push(command);
      continued = /(?:\\|&&|\|)$/.test(command);
      if (!hereDocument) hereDocument = command.match(/<<-?\s*['"]?([A-Z_]+)/)?.[1];
      else if (command.trim() === hereDocument) hereDocument = undefined;
    }
    return commands.join("\n");
  }

  function addButton(pre, language) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "copy", textContent: words.copy, ariaLive: "polite" });
    button.addEventListener("click", async () => {
      button.textContent = await navigator.clipboard.writeText(toCopy(pre, language)).then(() => words.copied, () => words.notCopied);
      setTimeout(() => (button.textContent = words.copy), 2000);
    });
    if (!pre.parentElement.matches(".code")) {
      const frame = Object.assign(document.createElement("div"), { className: /\n./.test(pre.textContent) ? "code" : "code one-line" });
      pre.replaceWith(frame);
      frame.append(pre);
    }
    pre.after(button);
  }

  function show() {
    for (const [languageName, aliases] of Object.entries(ALIASES)) window.hljs?.registerAliases?.(aliases, { languageName });
    for (const pre of document.querySelectorAll(".prose pre:not(:has(+ .copy))")) {
      const code = pre.querySelector("code[class^='language-']");
      const language = code?.className.slice("language-".length) ?? "";
      if (language) highlight(code, language);
      if (navigator.clipboard) addButton(pre, language);
    }
  }

  show();
  document.addEventListener("post-shown", show);
})();
