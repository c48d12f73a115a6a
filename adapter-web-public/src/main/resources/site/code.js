// Highlights code, and gives each block a copy button. The console's preview sends "post-shown" for each new text.
(() => {
  const MAX_HIGHLIGHTED_CHARS = 100000;
  const ALIASES = { elixir: ["iex"], x86asm: ["asm"], json: ["jsonc"], bash: ["shell-script"] };
  const ENGLISH = { copy: "Copy", copied: "Copied", notCopied: "Not copied" };
  const words = document.querySelector(".masthead")?.dataset ?? ENGLISH;

  // The prompts of terminal sessions, by the language of the block.
  const PROMPTS = [
    // "me@host:~$ ", "# ", "% ", "> " or "PS C:\> "
    {
      languages: ["console", "shellsession", "shell-session", "terminal"],
      prompt: /^(?:[\w.@:~/-]*[$#]|[%❯>]|PS[^>\n]*>) /,
    },
    // The same without "# " and "> ", which in a script are a comment and a redirection
    {
      languages: ["", "sh", "bash", "zsh", "fish", "shell", "text", "powershell", "ps1"],
      prompt: /^(?:[\w.@:~/-]*\$|[%❯]|PS[^>\n]*>) /,
    },
    // ">>> " or "... "
    { languages: ["python", "pycon", "py"], prompt: /^(?:>>>|\.\.\.)(?: |$)/ },
    // "iex> " or "iex(1)> "
    { languages: ["iex", "elixir"], prompt: /^(?:iex|\.\.\.)(?:\(.*?\))?\d*> / },
  ];
  const CONTINUATION_PROMPT = /^> /; // "> "
  const CONTINUES = /(?:\\|&&|\|)$/; // "make &&"
  const HERE_DOCUMENT = /<<-?\s*['"]?([A-Z_]+)/; // "cat <<EOF"
  const SPAN_TAG = /<\/?span[^>]*>/g; // "<span class=a>" or "</span>"
  const LAST_LINE_BREAK = /\n$/;
  const SECOND_LINE = /\n./; // A line break with text after it

  // Each line is its own element. So a span that crosses a line break is closed there, and opened again after it.
  function fillLines(html, lines) {
    const openTags = [];
    html.split("\n").slice(0, lines.length).forEach((text, index) => {
      const reopened = openTags.join("");
      for (const [tag] of text.matchAll(SPAN_TAG)) {
        if (tag.startsWith("</")) openTags.pop();
        else openTags.push(tag);
      }
      lines[index].innerHTML = reopened + text + "</span>".repeat(openTags.length) + "\n";
    });
  }

  function highlight(code, language) {
    if (!window.hljs?.getLanguage?.(language) || code.textContent.length > MAX_HIGHLIGHTED_CHARS) return;
    const html = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
    const lines = code.querySelectorAll(":scope > .line");
    if (lines.length) fillLines(html, lines);
    else code.innerHTML = html;
  }

  // A block is a terminal session if it starts with a prompt. Blank lines and comments may come first.
  function isSession(lines, prompt) {
    const firstCommand = lines.find((line) => line.trim() && !line.startsWith("# ")) ?? "";
    return prompt.test(lines[0]) || prompt.test(firstCommand);
  }

  // Returns the lines that have a prompt, without it, and the lines that continue them.
  function commandsIn(lines, prompt) {
    const commands = [];
    let continued = false;
    let hereDocumentEnd;
    for (const line of lines) {
      const inCommand = continued || hereDocumentEnd;
      if (!inCommand && !prompt.test(line)) continue;
      const command = line.replace(inCommand ? CONTINUATION_PROMPT : prompt, "");
      commands.push(command);
      continued = CONTINUES.test(command);
      if (!hereDocumentEnd) hereDocumentEnd = command.match(HERE_DOCUMENT)?.[1];
      else if (command.trim() === hereDocumentEnd) hereDocumentEnd = undefined;
    }
    return commands;
  }

  // Leaves out the lines that are marked as removed, and the prompts and output of a terminal session.
  function textToCopy(pre, language) {
    const copy = pre.cloneNode(true);
    copy.querySelectorAll("del.line").forEach((line) => line.remove());
    const lines = copy.textContent.replace(LAST_LINE_BREAK, "").split("\n");
    const prompt = PROMPTS.find((entry) => entry.languages.includes(language))?.prompt;
    if (prompt && isSession(lines, prompt)) return commandsIn(lines, prompt).join("\n");
    return lines.join("\n");
  }

  function addCopyButton(pre, language) {
    const button = document.createElement("button");
    button.type = "button";
    button.className = "copy";
    button.textContent = words.copy;
    button.ariaLive = "polite";
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(textToCopy(pre, language));
        button.textContent = words.copied;
      } catch {
        button.textContent = words.notCopied;
      }
      setTimeout(() => (button.textContent = words.copy), 2000);
    });
    if (!pre.parentElement.matches(".code")) {
      const wrapper = document.createElement("div");
      wrapper.className = SECOND_LINE.test(pre.textContent) ? "code" : "code one-line";
      pre.replaceWith(wrapper);
      wrapper.append(pre);
    }
    pre.after(button);
  }

  function enhanceBlocks() {
    for (const [languageName, aliases] of Object.entries(ALIASES)) {
      window.hljs?.registerAliases?.(aliases, { languageName });
    }
    for (const pre of document.querySelectorAll(".prose pre:not(:has(+ .copy))")) {
      const code = pre.querySelector("code[class^='language-']");
      const language = code?.className.slice("language-".length) ?? "";
      if (language) highlight(code, language);
      if (navigator.clipboard) addCopyButton(pre, language);
    }
  }

  enhanceBlocks();
  document.addEventListener("post-shown", enhanceBlocks);
})();
