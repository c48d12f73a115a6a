<item><guid>{{ site.url }}/id{{ post.url }}</guid></item>
