title: My blog
exclude: [c
