kramdown:
  smart_quotes: sbquo,lsquo,bdquo,8220
  gfm_quirks: [no_auto_typographic]
