openapi: 3.1.0
info:
  title: Devlog
  version: "1"
  description: >-
    The API of the author's listener. The public listener also has the five GET routes for posts, series and tags,
    but it shows only what readers may see. Null fields are left out, and times are ISO 8601 in UTC.
servers:
  - url: https://localhost:8443
security:
  - certificate: []
paths:
  /api/posts:
    get:
      summary: List posts, newest first. A search lists the best matches first
      parameters:
        - {name: page, in: query, schema: {type: integer, minimum: 1}}
        - {name: per_page, in: query, description: More than 100 is read as 100, schema: {type: integer, minimum: 1, default: 10}}
        - {name: search, in: query, schema: {type: string, maxLength: 200}}
        - {name: tags, in: query, description: "Tags, separated by commas. A post must have at least one of them", schema: {type: string}}
        - {name: series, in: query, description: A slug or an id, schema: {type: string}}
        - {name: allow_unpublished, in: query, schema: {type: boolean}}
        - {name: include_content, in: query, schema: {type: boolean}}
        - {name: include_timestamps, in: query, schema: {type: boolean}}
        - {name: include_preview, in: query, schema: {type: boolean}}
        - {name: include_images, in: query, schema: {type: boolean}}
        - {name: include_metadata, in: query, schema: {type: boolean, default: true}}
      responses:
        "200":
          description: One page of summaries
          content:
            application/json:
              schema:
                type: object
                properties:
                  posts: {type: array, items: {$ref: "#/components/schemas/Post"}}
                  page: {type: integer}
                  per_page: {type: integer}
                  total: {type: integer}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Create a post
      parameters:
        - {name: Idempotency-Key, in: header, description: A repeated request with the same key and body returns the first post and creates no other, schema: {type: string, maxLength: 255}}
      requestBody: {$ref: "#/components/requestBodies/Post"}
      responses:
        "201": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}:
    parameters: [{$ref: "#/components/parameters/Post"}]
    get:
      summary: Read a post, draft or not
      parameters: [{name: by, in: query, description: "With by=slug, a number in the path is read as a slug and never as an id", schema: {enum: [slug]}}]
      responses:
        "200": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Replace a post. Fields that are left out are cleared, except the slug, the aliases and the date
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody: {$ref: "#/components/requestBodies/Post"}
      responses:
        "200": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      summary: Change a post. Null and empty values are ignored. In a merge patch they clear the field
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody: {$ref: "#/components/requestBodies/Post"}
      responses:
        "200": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a post by its id or its current slug. Its revisions are kept
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/revisions:
    parameters: [{$ref: "#/components/parameters/Post"}]
    get:
      summary: List a post's revisions, oldest first
      responses:
        "200":
          description: The revisions
          content: {application/json: {schema: {type: object, properties: {revisions: {type: array, items: {$ref: "#/components/schemas/Revision"}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/revisions/{number}:
    parameters:
      - {$ref: "#/components/parameters/Post"}
      - {name: number, in: path, required: true, schema: {type: integer}}
    get:
      summary: Read a revision, with its Markdown and its diff
      responses:
        "200":
          description: The revision
          content: {application/json: {schema: {type: object, properties: {data: {$ref: "#/components/schemas/Revision"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/revert:
    parameters: [{$ref: "#/components/parameters/Post"}]
    post:
      summary: Revert to a revision, by default the one before the latest
      requestBody:
        content: {application/json: {schema: {type: object, properties: {revision: {type: integer}}}}}
      responses:
        "200": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/purge:
    parameters: [{$ref: "#/components/parameters/Post"}]
    post:
      summary: Erase a post permanently. If history is true, erase only its earlier revisions
      requestBody:
        content: {application/json: {schema: {type: object, properties: {history: {type: boolean}, dry_run: {type: boolean}}}}}
      responses:
        "200":
          description: What was erased, and where copies may still exist
          content: {application/json: {schema: {type: object, properties: {data: {type: object, properties: {id: {type: integer}, slug: {type: string}, title: {type: string}, revisions: {type: integer}, images: {type: integer}, out_of_reach: {$ref: "#/components/schemas/Texts"}}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/preview:
    parameters: [{$ref: "#/components/parameters/Post"}]
    post:
      summary: Make a signed link that shows the post until it expires
      requestBody:
        content: {application/json: {schema: {type: object, properties: {expires_in: {type: integer, description: Seconds, default: 604800, maximum: 7776000}}}}}
      responses:
        "201":
          description: The link
          content: {application/json: {schema: {type: object, properties: {data: {type: object, properties: {url: {type: string}, expires_at: {type: string, format: date-time}}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/images:
    parameters: [{$ref: "#/components/parameters/Post"}]
    post:
      summary: Add an image to a post. The post's text can then refer to the image by its file name or its url
      requestBody:
        content: {multipart/form-data: {schema: {type: object, required: [image], properties: {image: {type: string, format: binary}, alt_text: {type: string}}}}}
      responses:
        "201":
          description: The image, without the usual "data" wrapper
          content: {application/json: {schema: {$ref: "#/components/schemas/Image"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/posts/{post}/images/{image}:
    parameters:
      - {$ref: "#/components/parameters/Post"}
      - {name: image, in: path, required: true, description: Its id or its file's name, schema: {type: string}}
    delete:
      summary: Remove an image from a post. The post's history keeps the image
      responses:
        "200": {$ref: "#/components/responses/Post"}
        default: {$ref: "#/components/responses/Problem"}
  /api/images:
    post:
      summary: Store an image before sending the post that uses it
      requestBody:
        content: {application/octet-stream: {}}
      responses:
        "201":
          description: The image
          content: {application/json: {schema: {type: object, properties: {data: {type: object, properties: {id: {type: string}, url: {type: string}, width: {type: integer}, height: {type: integer}}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/files/{id}/{part}:
    put:
      summary: Send one part of an attachment. Every part but the last is 4 MiB
      parameters:
        - {name: id, in: path, required: true, description: The first 32 hex digits of the whole file's SHA-256, schema: {type: string}}
        - {name: part, in: path, required: true, description: Counted from 0, schema: {type: integer}}
      requestBody:
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        "204": {description: Stored}
        default: {$ref: "#/components/responses/Problem"}
  /api/files/{id}:
    post:
      summary: Complete an attachment after sending all its parts. A post file then lists it in its images field
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      requestBody:
        content: {application/json: {schema: {type: object, properties: {bytes: {type: integer}}}}}
      responses:
        "204": {description: Stored}
        default: {$ref: "#/components/responses/Problem"}
  /api/images/missing:
    post:
      summary: Ask which images are not stored. An id is the first 32 hex digits of the file's SHA-256
      requestBody:
        content: {application/json: {schema: {type: object, properties: {ids: {$ref: "#/components/schemas/Texts"}, fingerprints: {$ref: "#/components/schemas/Texts"}}}}}
      responses:
        "200":
          description: The ids of the images to upload, and the fingerprints of the files that were purged
          content: {application/json: {schema: {type: object, properties: {missing: {$ref: "#/components/schemas/Texts"}, purged: {$ref: "#/components/schemas/Texts"}, guards_private_files: {type: boolean, description: "The server does not publish a draft's private files with it"}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/images/{id}:
    get:
      summary: Download an image as it was sent, with all its metadata
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: The file, content: {image/*: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/series:
    get:
      summary: List every series
      responses:
        "200":
          description: The series, by title
          content: {application/json: {schema: {type: object, properties: {series: {type: array, items: {$ref: "#/components/schemas/Series"}}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Create a series
      requestBody: {$ref: "#/components/requestBodies/Series"}
      responses:
        "201": {$ref: "#/components/responses/Series"}
        default: {$ref: "#/components/responses/Problem"}
  /api/series/{series}:
    parameters: [{$ref: "#/components/parameters/Series"}]
    get:
      summary: Read a series and its parts
      responses:
        "200": {$ref: "#/components/responses/Series"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Replace a series' title and description
      requestBody: {$ref: "#/components/requestBodies/Series"}
      responses:
        "200": {$ref: "#/components/responses/Series"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      summary: Change a series
      requestBody: {$ref: "#/components/requestBodies/Series"}
      responses:
        "200": {$ref: "#/components/responses/Series"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a series. Its posts stay
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Problem"}
  /api/series/{series}/order:
    parameters: [{$ref: "#/components/parameters/Series"}]
    put:
      summary: Put the parts in order. Each must be named once, by id or slug
      requestBody:
        content: {application/json: {schema: {type: object, properties: {posts: {$ref: "#/components/schemas/Texts"}}}}}
      responses:
        "200": {$ref: "#/components/responses/Series"}
        default: {$ref: "#/components/responses/Problem"}
  /api/tags:
    get:
      summary: List the tags
      parameters: [{name: allow_unpublished, in: query, schema: {type: boolean}}]
      responses:
        "200":
          description: The tags, by slug
          content: {application/json: {schema: {type: object, properties: {tags: {type: array, items: {type: object, properties: {name: {type: string}, slug: {type: string}, count: {type: integer}}}}}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/links:
    get:
      summary: Report broken internal links, anchors and images
      parameters: [{name: posts, in: query, description: "Ids or slugs, separated by commas. By default, all posts", schema: {type: string}}]
      responses:
        "200":
          description: The posts that have broken links
          content:
            application/json:
              schema:
                type: object
                properties:
                  posts: {type: array, items: {type: object, properties: {id: {type: integer}, slug: {type: string}, file: {type: string}, broken_links: {$ref: "#/components/schemas/Warnings"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/sync:
    get:
      summary: List the files that posts came from
      parameters: [{name: folder, in: query, description: Lists only the files whose location starts with this text, schema: {type: string}}]
      responses:
        "200": {$ref: "#/components/responses/Files"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Create or update posts from files, in one transaction. If one file fails, the others are still stored
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                files: {type: array, maxItems: 200, items: {$ref: "#/components/schemas/File"}}
                folder: {type: string, description: "Set for a sync. A sync does not overwrite posts that were edited elsewhere"}
                gone: {$ref: "#/components/schemas/Texts", description: The locations of files that are no longer in the folder}
                alongside: {$ref: "#/components/schemas/Texts", description: "If no folder is set, the locations of the other files that the same command sends"}
                overrides: {$ref: "#/components/schemas/PostFields"}
                keep_owners: {type: boolean, description: A post stays with its file when a copy of that file is sent}
                force: {type: boolean}
                dry_run: {type: boolean}
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/sync/elsewhere:
    post:
      summary: List the files of other folders that have one of these names or fingerprints
      requestBody:
        content: {application/json: {schema: {type: object, properties: {folder: {type: string}, names: {$ref: "#/components/schemas/Texts"}, fingerprints: {$ref: "#/components/schemas/Texts"}}}}}
      responses:
        "200": {$ref: "#/components/responses/Files"}
        default: {$ref: "#/components/responses/Problem"}
  /api/sync/move:
    post:
      summary: Record that files have moved with their folder
      requestBody:
        content: {application/json: {schema: {type: object, properties: {from: {type: string}, to: {type: string}, paths: {$ref: "#/components/schemas/Texts"}, source: {type: string}, unchanged: {$ref: "#/components/schemas/Texts"}}}}}
      responses:
        "204": {description: Recorded}
        default: {$ref: "#/components/responses/Problem"}
  /api/pull:
    get:
      summary: List a folder's posts that were edited or deleted elsewhere, and the posts that have no file
      parameters: [{name: folder, in: query, schema: {type: string}}]
      responses:
        "200": {$ref: "#/components/responses/Files"}
        default: {$ref: "#/components/responses/Problem"}
  /api/pull/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      summary: Get a post as file text, in its current version and in the last version that its file had (the base)
      parameters:
        - {name: path, in: query, description: The file's path in its folder, schema: {type: string}}
        - {name: pulled, in: query, description: Whether the file holds what was last pulled, schema: {type: boolean}}
      responses:
        "200":
          description: Both versions, and image ids by path
          content: {application/json: {schema: {type: object, properties: {version: {type: string}, current: {type: string}, base: {type: string}, images: {type: object}, zone: {type: string}, up_to_date: {type: boolean}}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Record that a file now holds this version, so that its next sync may overwrite the post
      requestBody:
        content: {application/json: {schema: {type: object, properties: {version: {type: string}, location: {type: string}, path: {type: string}, source: {type: string}}}}}
      responses:
        "204": {description: Recorded}
        default: {$ref: "#/components/responses/Problem"}
  /api/sync/prune:
    post:
      summary: Unpublish the posts of files that are gone
      requestBody:
        content: {application/json: {schema: {type: object, properties: {gone: {$ref: "#/components/schemas/Texts"}, source: {type: string}, force: {type: boolean}, dry_run: {type: boolean}}}}}
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/site:
    get:
      summary: Describe the site's own files
      parameters: [{name: include_files, in: query, schema: {type: boolean}}]
      responses:
        "200": {description: The site, content: {application/json: {schema: {$ref: "#/components/schemas/Site"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Replace devlog.yml and the files of .site
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/Site"}}}
      responses:
        "200": {description: The site without its files, content: {application/json: {schema: {$ref: "#/components/schemas/Site"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/stats:
    get:
      summary: Get the statistics about readers, including the latest views
      parameters: [{name: days, in: query, schema: {type: integer, default: 30, minimum: 1, maximum: 1100}}]
      responses:
        "200": {description: The counts, content: {application/json: {schema: {$ref: "#/components/schemas/Stats"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/backup:
    get:
      summary: Download a backup
      responses:
        "200": {description: A file for devlog restore, content: {application/vnd.sqlite3: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/export:
    get:
      summary: Read the blog as files, a page at a time
      parameters: [{name: after, in: query, description: The value of next in the previous page, schema: {type: integer}}]
      responses:
        "200":
          description: Markdown and image ids, by path
          content:
            application/json:
              schema:
                type: object
                properties:
                  files: {type: object, additionalProperties: {type: string}}
                  images: {type: object, additionalProperties: {type: string}}
                  attachments: {$ref: "#/components/schemas/Texts", description: The ids in images that are of attachments}
                  next: {type: integer}
        default: {$ref: "#/components/responses/Problem"}
  /api/openapi.yml:
    get:
      summary: This description
      responses:
        "200": {description: OpenAPI 3.1, content: {application/yaml: {}}}
  /metrics:
    get:
      summary: Metrics for Prometheus
      responses:
        "200": {description: The text format, content: {text/plain: {}}}
components:
  securitySchemes:
    certificate: {type: mutualTLS}
  parameters:
    Post: {name: post, in: path, required: true, description: An id or a slug, schema: {type: string}}
    Series: {name: series, in: path, required: true, description: An id or a slug, schema: {type: string}}
    IfMatch: {name: If-Match, in: header, description: "The ETag of the version that was edited. If the post has changed since, the answer is 412", schema: {type: string}}
  requestBodies:
    Post:
      description: The fields may also come inside "post", or as JSON text in "metadata"
      content:
        application/json: {schema: {$ref: "#/components/schemas/PostFields"}}
        application/merge-patch+json: {schema: {$ref: "#/components/schemas/PostFields"}}
        text/markdown: {schema: {type: string, description: "A whole post file, published unless it says otherwise"}}
    Series:
      description: The fields may also come inside "series"
      content:
        application/json: {schema: {type: object, properties: {title: {type: string}, slug: {type: string}, description: {type: string}}}}
  responses:
    Problem:
      description: RFC 9457
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Post:
      description: The post
      headers: {ETag: {schema: {type: string}}}
      content: {application/json: {schema: {type: object, properties: {data: {$ref: "#/components/schemas/Post"}, warnings: {$ref: "#/components/schemas/Texts"}}}}}
    Series:
      description: The series
      content: {application/json: {schema: {type: object, properties: {data: {$ref: "#/components/schemas/Series"}}}}}
    Files:
      description: The files that posts came from
      content:
        application/json:
          schema:
            type: object
            properties:
              files:
                type: array
                items:
                  type: object
                  properties:
                    location: {type: string, description: Empty for a post that has no file}
                    fingerprint: {type: string}
                    edited: {type: boolean}
                    published: {type: boolean}
                    id: {type: integer}
                    slug: {type: string}
                    deleted: {type: boolean}
                    pulled: {type: boolean}
                    resend: {type: boolean, description: The file must be sent again although it has not changed}
                    source: {type: string}
                    updated_at: {type: string, format: date-time}
                    withdrawn: {type: boolean, description: "The post was deleted or hidden on the server, whatever its file says"}
                    marked: {type: boolean, description: "The file said publish: true"}
                    published_at: {type: string, format: date-time}
                    expires_at: {type: string, format: date-time}
              purged: {$ref: "#/components/schemas/Texts", description: "The digests of the files of purged posts, and of their locations"}
    Results:
      description: What became of each file
      content:
        application/json:
          schema:
            type: object
            properties:
              results:
                type: array
                items:
                  type: object
                  properties:
                    path: {type: string}
                    result: {enum: [created, updated, unchanged, conflict, failed]}
                    data: {$ref: "#/components/schemas/Post"}
                    error: {$ref: "#/components/schemas/Warning"}
                    slug_taken: {type: boolean}
                    warnings: {$ref: "#/components/schemas/Warnings"}
                    broken_links: {$ref: "#/components/schemas/Warnings"}
  schemas:
    Texts: {type: array, items: {type: string}}
    Warning: {type: object, properties: {line: {type: integer}, message: {type: string}}}
    Warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: object, additionalProperties: {$ref: "#/components/schemas/Texts"}}
    PostFields:
      type: object
      properties:
        title: {type: string, maxLength: 300}
        content: {type: string, description: "Markdown, at most 4 MiB"}
        chunks: {$ref: "#/components/schemas/Texts", description: "An alternative to content. The texts are joined in order"}
        slug: {type: string, maxLength: 200}
        subtitle: {type: string}
        excerpt: {type: string}
        preview: {type: string}
        tags: {oneOf: [{type: string}, {$ref: "#/components/schemas/Texts"}]}
        published: {type: boolean, default: false}
        published_at: {type: string}
        series_id: {type: integer}
        series: {type: string, description: A title or a slug. The series is made if it is new}
        series_position: {type: integer, minimum: 1}
        aliases: {$ref: "#/components/schemas/Texts"}
    Post:
      type: object
      required: [id, title, slug]
      properties:
        id: {type: integer}
        title: {type: string}
        slug: {type: string}
        subtitle: {type: string}
        tags: {type: string}
        published_at: {type: string, format: date-time}
        series_id: {type: integer}
        series_position: {type: integer}
        content: {type: string}
        excerpt: {type: string}
        preview: {type: string}
        published: {type: boolean}
        url: {type: string}
        inserted_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        images: {type: array, items: {$ref: "#/components/schemas/Image"}}
        status: {enum: [draft, scheduled, published, expired]}
        revision: {type: integer}
        aliases: {$ref: "#/components/schemas/Texts"}
        front_matter: {type: string, description: "The keys that Devlog does not use, as YAML"}
        file: {type: string}
    Image:
      type: object
      properties: {id: {type: string}, url: {type: string}, filename: {type: string}, alt_text: {type: string}, reference: {type: string}, uploaded: {type: boolean}}
    Series:
      type: object
      properties:
        id: {type: integer}
        title: {type: string}
        slug: {type: string}
        description: {type: string}
        url: {type: string}
        post_count: {type: integer}
        inserted_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        posts: {type: array, items: {$ref: "#/components/schemas/Post"}}
    Revision:
      type: object
      properties:
        revision: {type: integer}
        action: {type: string}
        author: {type: string, description: The name on the certificate}
        at: {type: string, format: date-time}
        post_id: {type: integer}
        title: {type: string}
        slug: {type: string}
        published: {type: boolean}
        deleted: {type: boolean}
        content: {type: string}
        diff: {type: string}
    Counts:
      type: array
      items: {type: object, properties: {name: {type: string}, count: {type: integer}}}
    Stats:
      type: object
      properties:
        counting: {type: boolean}
        views: {type: integer}
        bot_views: {type: integer}
        subscribers: {type: integer, description: The higher of today's count and yesterday's count}
        days:
          type: array
          items:
            type: object
            properties:
              date: {type: string, format: date}
              views: {type: integer}
              bot_views: {type: integer}
              subscribers: {type: integer}
              posts: {type: object, description: "Views by post id, for the day's 100 most read", additionalProperties: {type: integer}}
        posts:
          type: array
          items: {type: object, properties: {id: {type: integer}, slug: {type: string}, title: {type: string}, views: {type: integer}}}
        referrers: {$ref: "#/components/schemas/Counts"}
        empty_searches: {$ref: "#/components/schemas/Counts"}
        missing: {$ref: "#/components/schemas/Counts"}
        missing_for_bots: {$ref: "#/components/schemas/Counts"}
    Site:
      type: object
      properties:
        files: {type: object, additionalProperties: {type: string}, description: The bytes of each file in base64 by its path}
        inherited: {type: string, description: YAML that fills in what devlog.yml does not say}
        folder: {type: string, description: The location of the folder that the files come from}
        source: {type: string, description: The checkout and commit that the files are sent from}
        fingerprint: {type: string, readOnly: true}
        explicit: {type: boolean, readOnly: true, description: The folder itself holds settings or files for the site}
        overruled: {$ref: "#/components/schemas/Texts", description: The keys that are overridden by a setting on the server}
        zone: {type: string, readOnly: true, description: The time zone that the site has now}
    File:
      type: object
      required: [path, text]
      properties:
        path: {type: string, description: The file's path within its folder}
        location: {type: string, description: A name for the file that is the same on every machine. By default the path}
        fingerprint: {type: string, description: Any text that changes when the file does}
        text: {type: string}
        images: {type: array, items: {$ref: "#/components/schemas/Image"}}
        target: {type: string, description: The id or slug of an existing post. The file then only updates that post}
        content_only: {type: boolean}
        source: {type: string, description: "The checkout and commit that the file is sent from. The server keeps this, and lists it with the file"}
        has_pulled: {type: boolean, description: The file holds the version that was last pulled}
        hints:
          type: object
          properties:
            slug: {type: string, description: Replaces the slug that the file gives}
            written: {type: string, format: date-time, description: The date to give a new post that has none}
            lines: {type: string, description: "For a text that was translated from another syntax, pairs such as 9:7 (line 9 of the text is line 7 of the file)"}
            gate:
              type: object
              description: What the command decided about the files that the post uses
              properties:
                private_files: {$ref: "#/components/schemas/Texts", description: The ids of the private images and attachments that a draft uses}
                private_text: {$ref: "#/components/schemas/Texts", description: The paths of the private files whose text a draft includes}
                held_back: {$ref: "#/components/schemas/Texts", description: The references of the files that were not sent}
