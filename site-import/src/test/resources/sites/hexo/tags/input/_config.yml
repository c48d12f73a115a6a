permalink: :year/:title/
