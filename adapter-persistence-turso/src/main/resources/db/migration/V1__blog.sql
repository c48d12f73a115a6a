-- Every name starts with devlog_, so that these tables can lie beside an old blog's.
-- Times are milliseconds since 1970 in UTC. Lists are JSON arrays.

-- Each write raises the version. A restore also sets reset_version, which makes every instance read everything anew.
CREATE TABLE devlog_head (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  version INTEGER NOT NULL,
  reset_version INTEGER NOT NULL
);
INSERT INTO devlog_head VALUES (1, 0, 0);

-- The latest revision of each post. version is that of the write that made it.
CREATE TABLE devlog_posts (
  id INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  revision INTEGER NOT NULL,
  inserted_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  deleted INTEGER NOT NULL,
  slug TEXT NOT NULL,
  former_slugs TEXT NOT NULL,
  aliases TEXT NOT NULL,
  title TEXT NOT NULL,
  subtitle TEXT,
  excerpt TEXT,
  preview TEXT,
  tags TEXT NOT NULL,
  published INTEGER NOT NULL,
  published_at INTEGER,
  digest TEXT NOT NULL,
  bytes INTEGER NOT NULL,
  words INTEGER NOT NULL,
  opening TEXT NOT NULL,
  links TEXT NOT NULL,
  image_ids TEXT NOT NULL,
  images TEXT NOT NULL,
  extra_front_matter TEXT NOT NULL,
  origin TEXT
);
CREATE UNIQUE INDEX devlog_posts_slug ON devlog_posts (slug) WHERE NOT deleted;
CREATE INDEX devlog_posts_version ON devlog_posts (version);

-- Markdown, as the author wrote it, once for all the revisions that share it.
CREATE TABLE devlog_bodies (
  digest TEXT PRIMARY KEY ON CONFLICT IGNORE,
  markdown TEXT NOT NULL
);

-- post holds a row of devlog_posts as a JSON object.
CREATE TABLE devlog_revisions (
  post_id INTEGER NOT NULL,
  number INTEGER NOT NULL,
  action TEXT NOT NULL,
  author TEXT NOT NULL,
  series_id INTEGER,
  series_position INTEGER,
  post TEXT NOT NULL,
  PRIMARY KEY (post_id, number)
);

CREATE TABLE devlog_series (
  id INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  slug TEXT NOT NULL,
  title TEXT NOT NULL,
  description TEXT,
  parts TEXT NOT NULL,
  inserted_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  deleted INTEGER NOT NULL
);
CREATE UNIQUE INDEX devlog_series_slug ON devlog_series (slug) WHERE NOT deleted;

CREATE TABLE devlog_images (
  id TEXT PRIMARY KEY,
  version INTEGER NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  renditions TEXT NOT NULL
);

-- libSQL refuses a value of 5 MB, so images lie in pieces of 1 MiB, named image/rendition/number.
CREATE TABLE devlog_image_pieces (
  name TEXT PRIMARY KEY ON CONFLICT REPLACE,
  bytes BLOB NOT NULL
);

CREATE TABLE devlog_receipts (
  request_key TEXT PRIMARY KEY,
  request_digest TEXT NOT NULL,
  post_id INTEGER NOT NULL
);

CREATE TABLE devlog_records (
  name TEXT PRIMARY KEY,
  content TEXT NOT NULL
);

-- The rowid is the post's id. Words arrive folded and stemmed, so the tokenizer has only to split at spaces.
CREATE VIRTUAL TABLE devlog_search USING fts5(plain UNINDEXED, title, labels, body, tokenize = "ascii tokenchars '+#'");
