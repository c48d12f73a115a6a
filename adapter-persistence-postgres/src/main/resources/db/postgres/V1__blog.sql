-- Every name starts with devlog_, so that these tables can lie beside others. Text is escaped as NulSafe describes.

-- Each write raises the version. A purge or a restore also sets reset_version, which makes every instance read everything anew.
CREATE TABLE devlog_head (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  version bigint NOT NULL DEFAULT 0,
  reset_version bigint NOT NULL DEFAULT 0
);
INSERT INTO devlog_head DEFAULT VALUES;

CREATE TABLE devlog_revisions (
  id bigint NOT NULL,
  revision integer NOT NULL,
  action text NOT NULL,
  author text NOT NULL,
  series_id bigint,
  series_position integer,
  inserted_at timestamptz NOT NULL,
  updated_at timestamptz NOT NULL,
  deleted boolean NOT NULL,
  slug text NOT NULL,
  former_slugs text[] NOT NULL,
  aliases text[] NOT NULL,
  title text NOT NULL,
  subtitle text,
  excerpt text,
  preview text,
  tags text[] NOT NULL,
  published boolean NOT NULL,
  published_at timestamptz,
  digest text NOT NULL,
  bytes integer NOT NULL,
  words integer NOT NULL,
  opening text NOT NULL,
  links text[] NOT NULL,
  image_ids text[] NOT NULL,
  images jsonb NOT NULL,
  extra_front_matter text NOT NULL,
  origin jsonb,
  PRIMARY KEY (id, revision)
);

-- Names each post's latest revision, and the version of the write that made it. Its plain text is for search results.
CREATE TABLE devlog_posts (
  id bigint PRIMARY KEY,
  revision integer NOT NULL,
  version bigint NOT NULL,
  plain text NOT NULL DEFAULT ''
);
CREATE INDEX ON devlog_posts (version);

-- Part 0 is the title, part 1 the subtitle and tags, and the rest the body, since one tsvector holds at most 1 MB.
CREATE TABLE devlog_words (
  post_id bigint NOT NULL REFERENCES devlog_posts ON DELETE CASCADE,
  part integer NOT NULL,
  words tsvector NOT NULL,
  PRIMARY KEY (post_id, part)
);
CREATE INDEX ON devlog_words USING gin (words);

CREATE TABLE devlog_bodies (
  digest text PRIMARY KEY,
  markdown text NOT NULL
);

CREATE TABLE devlog_series (
  id bigint PRIMARY KEY,
  version bigint NOT NULL,
  slug text NOT NULL,
  title text NOT NULL,
  description text,
  parts jsonb NOT NULL,
  inserted_at timestamptz NOT NULL,
  updated_at timestamptz NOT NULL,
  deleted boolean NOT NULL
);

CREATE TABLE devlog_images (
  id text PRIMARY KEY,
  version bigint NOT NULL,
  width integer NOT NULL,
  height integer NOT NULL,
  renditions jsonb NOT NULL
);
CREATE INDEX ON devlog_images (version);

CREATE TABLE devlog_pieces (
  image_id text NOT NULL,
  rendition text NOT NULL,
  number integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (image_id, rendition, number)
);
-- Images and videos are compressed already.
ALTER TABLE devlog_pieces ALTER bytes SET STORAGE EXTERNAL;

CREATE TABLE devlog_receipts (
  key text PRIMARY KEY,
  request_digest text NOT NULL,
  post_id bigint NOT NULL
);

CREATE TABLE devlog_records (
  name text PRIMARY KEY,
  content text NOT NULL
);
