url: https://old.example
exclude: [notes]
collections:
  talks: {output: true}
  people: {}
jekyll-archives:
  permalinks: {tag: /topic/:name/}
