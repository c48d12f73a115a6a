title: Write-Ahead
description: Notes on queues, logs and small databases. A Devlog demo.
intro: Every page here comes from the Markdown files in `docs/examples`. Start with [the queue series](/series/building-a-queue).
links:
  Feed: /feed.xml
  Tools: /uses
announce_next_part: true
