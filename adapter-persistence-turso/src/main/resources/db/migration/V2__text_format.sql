-- Format 2 has pages and attachments, which an earlier release would show wrongly, and reads Markdown further.
-- This record tells the application that the first words, links and search words are still those of format 1.
INSERT OR IGNORE INTO devlog_records (name, content) VALUES ('text-format', '1');
