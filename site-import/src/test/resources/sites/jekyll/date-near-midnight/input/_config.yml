title: My blog
