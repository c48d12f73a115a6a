options(blogdown.ext = '.md')
