permalink: /:year/:title/
